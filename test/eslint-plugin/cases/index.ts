import { noMisusedUniq } from './no-misused-uniq.ts';
import { noObjectKey } from './no-object-key.ts';
import { noObjectSetDedupe } from './no-object-set-dedupe.ts';
import { preferUniqueBy } from './prefer-unique-by.ts';

/** The cases of each rule, with and without type information. */
export const cases = {
  'no-misused-uniq': noMisusedUniq,
  'no-object-key': noObjectKey,
  'no-object-set-dedupe': noObjectSetDedupe,
  'prefer-unique-by': preferUniqueBy,
};
