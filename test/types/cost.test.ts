/** Holds the compiler's work, which it counts exactly. `npm run bench:types` has every figure. */
import { expect, test } from 'vitest';
import { CALLS, LIMIT, SUBJECTS, USUAL_CALL, USUAL_LIMIT } from '../../bench/types/calls.ts';
import { firstCost, laterCost } from '../../bench/types/instantiations.ts';

test('the usual call is cheap', () => {
  expect(laterCost(USUAL_CALL, SUBJECTS.small)).toBeLessThan(USUAL_LIMIT);
});

test.each(CALLS)('%s stays within the limit on a DOM element and an ORM model', (call) => {
  for (const subject of [SUBJECTS.DOM, SUBJECTS.ORM]) {
    expect(firstCost(call, subject)).toBeLessThan(LIMIT);
  }
});
