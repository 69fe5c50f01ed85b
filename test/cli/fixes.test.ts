import { expect, test } from 'vitest';
import { withSafeEdits } from '../../cli/lint/check-files.ts';
import { applyFixes } from '../../cli/lint/fix-files.ts';

const edit = (start, end, text) => ({ fix: { range: [start, end], text } });

test('a fix that touches an earlier one waits for the next pass', () => {
  const messages = [edit(5, 6, 'F'), {}, edit(0, 2, 'X'), edit(1, 3, 'Y'), edit(2, 3, 'Z')];
  expect(applyFixes('abcdefg', messages)).toBe('XcdeFg');
});

test('an edit that reaches over blanked-out markup is dropped', () => {
  const [inside, across] = [edit(0, 1, 'x'), edit(0, 5, 'x   y')];
  const safe = (message) => withSafeEdits(message, 'a   b', 'a<p>b');
  expect(safe({ ...across, suggestions: [inside, across] })).toEqual({ suggestions: [inside] });
  expect(safe(inside)).toEqual(inside);
});
