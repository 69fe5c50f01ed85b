import type { Dedupe } from '../dedupes/dedupe.ts';
import { itemsOf } from '../elements/items.ts';
import type { File } from '../syntax/file.ts';
import { soleResult } from '../syntax/functions.ts';
import { shortened } from '../types/type-name.ts';
import { arrowCode, DEEP_EQUAL } from './code.ts';
import { keysCode, keysLabel } from './key-code.ts';
import type { Criteria } from './rewrite.ts';
import type { Offer } from './suggestions.ts';

export const REPLACEMENT_MESSAGES = {
  useUniqueBy: 'Replace it with typed-unique, comparing {{what}}.',
};

type Replacement = Offer<keyof typeof REPLACEMENT_MESSAGES>;

export const DEEP_OFFER = comparing('the items by value', { equals: DEEP_EQUAL });

/** The offer to compare, with this package, just what a dedupe compares now. */
export function replacementOffer(file: File, dedupe: Dedupe): Replacement | undefined {
  const { comparison } = dedupe;
  switch (comparison.by) {
    case 'item':
      return comparing('the items themselves', {});
    case 'keys': {
      const { types } = itemsOf(file, dedupe);
      const { keys } = comparison;
      return comparing(keysLabel(file, keys, types), { by: keysCode(file, keys, types) });
    }
    case 'deep-equality':
      return DEEP_OFFER;
    case 'test': {
      const test = soleResult(comparison.fn);
      if (!test) return undefined;
      const what = `with \`${shortened(file.sourceCode.getText(test))}\``;
      return comparing(what, { equals: arrowCode(comparison.pair, test) });
    }
    default:
      return undefined;
  }
}

function comparing(what: string, criteria: Criteria): Replacement {
  return { messageId: 'useUniqueBy', data: { what }, ...criteria };
}
