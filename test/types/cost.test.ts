/** Holds the compiler's work, which it counts exactly. `npm run bench:types` has every figure. */
import { expect, test } from 'vitest';
import { CALLS, KEY_TYPES, SUBJECTS, VARIABLE_CALLS } from '../../bench/types/calls.ts';
import { firstCost, laterCost, variableCost } from '../../bench/types/instantiations.ts';

test('the usual call is cheap', () => {
  expect(laterCost("uniqueBy(items, 'field')", SUBJECTS.small)).toBeLessThanOrEqual(412);
});

test.each(CALLS)('%s stays within the limit on a DOM element and an ORM model', (call) => {
  // These list the item's keys, or its paths down to those of an ORM model's relations.
  const limit = /<[TU]>\(|anyOf|keyof/.test(call) ? 10_000 : 5500;
  for (const subject of [SUBJECTS.DOM, SUBJECTS.ORM]) {
    expect(firstCost(call, subject)).toBeLessThan(limit);
  }
});

test.each(VARIABLE_CALLS)('%s does not walk each key of a wide type', (call) => {
  const [keys, paths] = KEY_TYPES;
  expect(variableCost(call, keys, SUBJECTS.DOM)).toBeLessThan(20_000);
  expect(variableCost(call, paths, SUBJECTS.ORM)).toBeLessThan(20_000);
});
