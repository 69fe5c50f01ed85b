import type { WhileGeneric } from './inference.ts';
import type { Path } from './path.ts';
import type { Paths } from './paths.ts';

/**
 * A path in a call with an explicit type argument. The compiler then infers nothing, so there is no
 * text to walk and the paths have to be listed.
 */
export type ListedPath<T> =
  | Paths<T>
  | Unlisted
  | Exclude<keyof T, string>
  | (T extends string ? 'length' : never)
  | WhileGeneric<T, { accepts: keyof T | Path<T, string> | keyof ListedForConstraint<T> }>;

/** Forms that `Paths` leaves out. Refusing them would refuse valid paths, so they go unchecked. */
type Unlisted =
  `${string}.${string}.${string}.${string}` | `${string}[${string}` | `${string}.length`;

type ListedForConstraint<T> = T extends unknown ? Record<Paths<T> & string, 0> : never;
