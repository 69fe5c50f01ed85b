import * as noMisusedUniq from './no-misused-uniq.ts';
import * as noObjectKey from './no-object-key.ts';
import * as noObjectSetDedupe from './no-object-set-dedupe.ts';
import * as preferUniqueBy from './prefer-unique-by.ts';

/** The cases of each rule, with and without type information. */
export const cases = {
  'no-misused-uniq': noMisusedUniq,
  'no-object-key': noObjectKey,
  'no-object-set-dedupe': noObjectSetDedupe,
  'prefer-unique-by': preferUniqueBy,
};
