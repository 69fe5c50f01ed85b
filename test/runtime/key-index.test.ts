import { describe, expect, test } from 'vitest';
import { uniqueBy } from '../../src/index.ts';
import { toPlan } from '../../src/runtime/internal/arguments/plan.ts';
import { addKey, createIndex } from '../../src/runtime/internal/key-index/key-index.ts';
import { createMatcher } from '../../src/runtime/internal/key-index/matcher.ts';

const COUNT = 20_000;

/** No search is longer than the longest stretch of taken slots, so this bounds the time. */
function longestSearch(keys, by) {
  const index = createIndex(createMatcher(toPlan('test', {}, by, undefined), undefined), 0);
  expect(keys.every((key, number) => addKey(index, key) === number)).toBe(true);
  let longest = 0;
  let stretch = 0;
  for (const content of index.slots) {
    stretch = content === 0 ? 0 : stretch + 1;
    longest = Math.max(longest, stretch);
  }
  return longest;
}

const times = (make) => Array.from({ length: COUNT }, (_, n) => make(n));
const padded = (n) => String(n).padStart(6, '0');
const withMark = (text, at, mark) => text.slice(0, at) + mark + text.slice(at + mark.length);
const BLANK_TEXT = '.'.repeat(300);

describe('keys are spread over the table', () => {
  test.each([
    [
      'strings that agree at both ends and wherever the first few differ',
      times((n) => withMark(BLANK_TEXT, n < 100 ? 10 : 150, padded(n))),
    ],
    [
      'strings that differ in a new place whenever the last was learnt',
      times((n) => withMark(BLANK_TEXT, Math.floor(Math.log2(n + 1)) * 16, padded(n))),
    ],
    [
      'strings that each differ in two places of their own',
      times((n) => withMark(withMark(BLANK_TEXT, n % 150, 'x'), 150 + Math.floor(n / 150), 'x')),
    ],
    ['strings of one wide character', times((n) => String.fromCharCode(0x4e00 + n))],
    ['evenly spaced integers', times((n) => n * 86_400)],
    ['powers of two apart', times((n) => n << 16)],
    ['fractions', times((n) => n + 0.5)],
    ['integers beyond 32 bits', times((n) => n * 2 ** 32)],
    ['bigints that differ above 64 bits', times((n) => BigInt(n) << 64n)],
    ['symbols of one description', times(() => Symbol('s'))],
    ['objects', times(() => ({}))],
  ])('%s', (_name, keys) => {
    expect(longestSearch(keys)).toBeLessThan(200);
    expect(uniqueBy([...keys, ...keys]).length).toBe(COUNT);
  });

  test('parts that each need their own sample', () => {
    const keys = times((n) => [
      `${padded(n % 100)}${BLANK_TEXT}`,
      `${BLANK_TEXT}${padded(n >> 6)}`,
    ]);
    expect(longestSearch(keys, ['a', 'b'])).toBeLessThan(200);
  });
});

test('more keys than a Set can hold', () => {
  const keys = [];
  for (let key = 0; key <= 2 ** 24; key++) keys.push(key);
  keys.push(1, 2 ** 24);
  expect(uniqueBy(keys).length).toBe(2 ** 24 + 1);
});
