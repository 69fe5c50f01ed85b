import type { KeyOfAnyMember, KeyToString } from './children.ts';
import type { AreFew, CrowdedInitials, NotAKey } from './count.ts';
import type { IsNever, NotNullish } from './inference.ts';

/**
 * Gives how to treat a union of over 24 paths, such as `Paths<T>`, which may have thousands. Their
 * first steps are checked all at once, and the paths are walked only if they are few for each.
 */
export type LargeUnionVerdict<T, P> = [P, FirstSteps<P>] extends Plausible<KeyOfAnyMember<T>>[]
  ? [IsNever<FirstSteps<P>>, AreFew<FirstSteps<P>>] extends [false, true]
    ? IsNever<CrowdedInitials<P>> extends true
      ? 'eachPath'
      : 'anyKey'
    : 'anyKey'
  : 'names';

/** Matches the `Keys` of the item, the start of one that has a dot in it, and any nested path. */
type Plausible<Keys> =
  Keys | KeyToString<Keys> | FirstSteps<Keys> | `${string}${'.' | '['}${string}` | NotAKey;

/** Gives the first steps of the nested paths, without visiting them: `'a.b' | 'c'` gives `'a'`. */
type FirstSteps<P> = [P] extends [`${infer First}.${string}` | NotNullish | null | undefined]
  ? string extends First
    ? never
    : First
  : never;
