import type { Reader } from '../keys/read-sites.ts';

/** What to do with the items of a list. Either callback can return `false` to stop the loop. */
export interface ItemHandler {
  readonly readKey: Reader;
  /** By key number: where the item that brings a new key goes. Without it, no key is stored. */
  readonly firstItems: unknown[] | undefined;
  /** Gets an item whose key is known. Without it, such an item is passed over. */
  readonly onKnown: ((number: number, item: unknown, key: unknown) => unknown) | undefined;
  /** Gets an item that the loop does not settle, and has to add or find its key. */
  readonly onUnusual: (item: unknown, key: unknown, place: number) => unknown;
}
