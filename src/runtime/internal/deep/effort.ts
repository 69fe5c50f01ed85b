/**
 * Most values are small trees, for which a note of every object visited would cost more than the
 * visit. So comparing and hashing only take notes where one of these two limits is passed.
 */

/** Below this depth an object is noted on the way in, which is how a cycle is found. */
export const WATCHED_DEPTH = 8;

/** An object that took more steps is noted on the way out, so that sharing it costs nothing. */
export const MEMORABLE_STEPS = 256;

/** Notes are dropped between keys once there are this many. */
export const MAX_NOTES = 1_000_000;
