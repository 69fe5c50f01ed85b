import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import { parseLodashModule } from '../../tooling/lodash/modules.ts';

/** It has lodash's names, but is another library. Its sites are reported, and never migrated. */
export const ES_TOOLKIT = 'es-toolkit/compat';

// Case is ignored for the sake of `lodash.uniqby`.
const DEDUPE_NAME = new RegExp(`\\b(?:${Object.keys(DEDUPE_METHODS).join('|')})\\b`, 'i');
const LODASH_OR_GLOBAL = /lodash|(?<![\w$])_\s*[?!]?[.([]|=\s*(?:\w+\.)?_(?![\w$])/;
const QUOTED_SPECIFIER = /(?<=['"`])[^'"`\s]{0,100}?lodash[^'"`\s]{0,100}(?=['"`])/g;

/** Whether a text names both a dedupe function and lodash, or a global that may be lodash. */
export function mayHoldSites(text: string): boolean {
  return DEDUPE_NAME.test(text) && (LODASH_OR_GLOBAL.test(text) || text.includes(ES_TOOLKIT));
}

/** The lodash packages that a text names in quotes. One in a comment counts too. */
export function lodashPackagesIn(text: string): string[] {
  const specifiers = text.includes('lodash') ? (text.match(QUOTED_SPECIFIER) ?? []) : [];
  return specifiers.flatMap((specifier) => {
    // A file such as `lodash/package.json` needs its package like any other.
    const root = specifier.replace(/(lodash[^/]*)\/.*/, '$1');
    return parseLodashModule(root)?.packageName ?? [];
  });
}

/**
 * Whether a file is worth parsing, if only to see where lodash goes and what else of it is used.
 * This test on text alone spares most files of a project from being parsed.
 */
export function mayUseLodash(text: string): boolean {
  return mayHoldSites(text) || lodashPackagesIn(text).length > 0;
}
