import type { AnyOfArguments, AnyOfKey, InferredParts } from '../types/index.ts';
import { badArgument } from './internal/arguments/bad-argument.ts';
import { LINK, type Link } from './internal/arguments/input.ts';
import { toBy } from './internal/arguments/plan.ts';
import { linkItems } from './internal/survivors/link-items.ts';

/**
 * What `anyOf` gives: a key under which items of the type `T` match if any one of its `Parts` does.
 *
 * @example
 * ```ts
 * import type { AnyOf } from 'typed-unique';
 *
 * const samePerson: AnyOf<{ email?: string; phone?: string }> = anyOf('email', 'phone');
 * ```
 */
// Declared here, since TypeScript 5.0 cannot name a type from a chunk that the entries share.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- as explained above
export interface AnyOf<in T, out Parts = unknown> extends AnyOfKey<T, Parts> {}

/**
 * Makes a `by` under which items are duplicates if any one part matches, and so are the duplicates
 * of their duplicates. A nullish part links nothing, so an item with no part at all is kept.
 *
 * @param parts Each is a path, a function, or an array of those that must all match.
 * @example
 * ```ts
 * const contacts = [{ email: 'a', phone: 1 }, { email: 'b', phone: 1 }, { email: 'b', phone: 2 }];
 * uniqueBy(contacts, anyOf('email', 'phone')); // => [{ email: 'a', phone: 1 }]
 * ```
 */
export function anyOf<T = unknown, const Parts extends readonly unknown[] = never>(
  ...parts: AnyOfArguments<T, Parts>
): AnyOf<T, InferredParts<Parts>>;
export function anyOf(...parts: unknown[]): object {
  if (parts.length === 0) throw badArgument('anyOf', 'the number of parts', 'at least 1', 0);
  const checked = parts.map((part, at) => toBy('anyOf', part, `parts[${at}]`));
  const link: Link = (...input) => linkItems(checked, ...input);
  // The tag keeps it from being taken for options, and names it where a function refuses it.
  return Object.freeze({ [LINK]: link, [Symbol.toStringTag]: 'anyOf' });
}
