import type { LodashModule } from './lodash/modules.ts';

export const OWN_PACKAGE = 'typed-unique';

/**
 * The specifier of one of our entries, written as the file writes lodash's: `npm:typed-unique` beside
 * `npm:lodash@4`. Beside a URL there is none, as a page that loads one may resolve no bare name.
 */
export function ownSpecifier(
  entry: '' | '/lodash',
  lodash?: Pick<LodashModule, 'via'>,
): string | undefined {
  return lodash?.via === 'url' ? undefined : `${lodash?.via ?? ''}${OWN_PACKAGE}${entry}`;
}

/** The entry that a specifier names, such as `''` or `'/lodash'`, if it is this package's. */
export function ownEntryOf(specifier: string): string | undefined {
  const match = /^(?:npm:\/?)?typed-unique(?:@[^/]+)?(\/.*)?$/.exec(specifier);
  return match ? (match[1] ?? '') : undefined;
}
