import type { ApparentType, AtCall, IsResolved } from './apparent-type.ts';
import type { IfFew } from './count.ts';
import type { ErrorMessage, IsNever } from './inference.ts';
import type { ItemOfList } from './items.ts';
import type { IsPath } from './path.ts';

/**
 * Gives `Accepted`, unless `By` names a path that only some of the `Lists` have and the option
 * `missing` is not set. All items of the other lists would share the key `undefined`.
 */
// As in `KeyOrOptions`, the first test always passes.
export type InEveryList<Lists, By, Missing, Accepted> = [By] extends [unknown]
  ? IsResolved<Lacking<Lists, By, Missing>, AtCall<Lists>> extends true
    ? IsNever<Lacking<Lists, By, Missing>> extends true
      ? Accepted
      : ErrorMessage<`One of the lists has no '${Lacking<Lists, By, Missing> & (string | number)}'. Use a key that all have, or set the option missing`>
    : Accepted
  : never;

/** Gives those paths in `By` that need the option `missing`. */
type Lacking<Lists, By, Missing> = [Missing] extends [undefined]
  ? InSomeLists<
      (Lists & readonly unknown[])[number],
      IfFew<[By] extends [readonly (infer Part)[]] ? Part : By>
    >
  : never;

/** Gives each path that one member of `List` has and another lacks: `'id'`, of `Post[] | number[]`. */
type InSomeLists<List, P> = P extends PropertyKey
  ? boolean extends (List extends unknown ? HasPath<ApparentType<ItemOfList<List>, P>, P> : never)
    ? P
    : never
  : never;

/** Gives `IsPath`, but no verdict on the items of an empty list. */
type HasPath<T, P> = [T] extends [never] ? never : IsPath<T, P>;
