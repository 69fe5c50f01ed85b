import type { Key } from '../../analysis/comparisons.ts';
import type { Node } from '../../ast/tree.ts';
import type { Replacing } from '../../rewrite/rewrite.ts';

/** The ways in which a key, or a test of two items, fails to tell different items apart. */
export const LOSS_MESSAGES = {
  noResult: 'This function returns nothing, so every key is `undefined` and one item survives.',
  constant: 'This key does not depend on the item, so all items are equal and one survives.',
  absentField:
    'The items are built without this field, so every key is `undefined` and one item survives.',
  uncalledMethod:
    'This key is a method that is never called, so all items share it and one survives.',
  droppedPart:
    '`{{key}}` gives only one of its parts, so items that differ in `{{part}}` alone are taken for duplicates.',
  sum: 'This key adds its parts up, so items with 1 and 2 are taken for duplicates of those with 2 and 1.',
  objectText:
    'As text, {{subject}} is `[object Object]`, so items that differ in it are taken for duplicates.',
  noSeparator:
    "This key joins its parts with nothing in between, so 'ab' and 'c' are taken for a duplicate of 'a' and 'bc'.",
  keyOrder:
    'JSON keeps the order of properties, so equal objects that were built in another order are both kept.',
  inheritedKey:
    "A plain object has 'constructor' and 'toString' from the start, so an item with such a key is taken for a duplicate. Use a Set.",
  optionalKey:
    'This key may be missing, and all items without it are taken for duplicates. Say what `missing` should do.',
  noAnswer: 'This function returns nothing, so `{{name}}` never finds two items equal.',
  difference:
    '`{{name}}` asks whether two items are equal, but this says whether they differ, so it keeps the duplicates and drops the rest.',
  selfComparison:
    'This compares `{{part}}` with itself, so items that differ in it are taken for duplicates.',
  assignment:
    'This assigns where it should compare, so items are changed and taken for duplicates.',
  callbackAsValue:
    'This function is looked for among the items and never called, so nothing is found. `findIndex` and `some` take a function.',
  keyWithItem: 'This compares `{{part}}` with whole items, so it never finds one.',
};

/** These take unlucky data to go wrong, and are reported only with `{ text: true }`. */
export const ON_SOME_DATA: readonly Loss['kind'][] = [
  'noSeparator',
  'keyOrder',
  'inheritedKey',
  'optionalKey',
];

export interface Loss {
  readonly kind: keyof typeof LOSS_MESSAGES;
  readonly node: Node;
  /** The key of the dedupe in which the loss lies. */
  readonly key?: Key;
  /** The piece of `node` that the message speaks of, where that is not all of it. */
  readonly culprit?: Node;
  /** The keys that were evidently meant, each of which counts on its own. */
  readonly parts?: readonly Key[];
  /** The code that was evidently meant. */
  readonly meant?: Replacing | undefined;
}
