import { badArgument } from './internal/arguments/bad-argument.ts';
import { LINK, type Link } from './internal/arguments/input.ts';
import { toBy } from './internal/arguments/plan.ts';
import { linkItems } from './internal/survivors/link-items.ts';

/**
 * Makes a `by` under which items are duplicates if any one part matches, and so are the duplicates
 * of their duplicates. A nullish part links nothing, so an item with no part at all is kept.
 *
 * @param parts Each is a path, a function, or an array of those that must all match.
 */
export function anyOf(...parts: unknown[]): object {
  if (parts.length === 0) throw badArgument('anyOf', 'the number of parts', 'at least 1', 0);
  const checked = parts.map((part, at) => toBy('anyOf', part, `parts[${at}]`));
  const link: Link = (...input) => linkItems(checked, ...input);
  // The tag keeps it from being taken for options, and names it where a function refuses it.
  return Object.freeze({ [LINK]: link, [Symbol.toStringTag]: 'anyOf' });
}
