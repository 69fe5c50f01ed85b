import { expect, it } from 'vitest';
import { HARD_INPUTS } from '../../bench/lint/hard-inputs.ts';
import { lint } from './lint.ts';

const reportsOn = (code) => lint(code, { filename: 'case.js' }).length;

it.each([
  ['methods that dedupe one field', 600],
  ['Sets in a file', 2000],
  ['calls of lodash', 2000],

  // In these, the fault lies beyond a bound, or nothing is wrong.
  ['parts of one key', 0],
  ['lines of v = c ? v.sort() : v', 0],
  ['helpers in a chain', 0],
  ['guarded appends in a function', 0],
])('gets through %s', (name, reports) => {
  const [size, write] = HARD_INPUTS[name];
  expect(reportsOn(write(size))).toBe(reports);
});

it.each([
  'var a = b, b = a; use([...new Set(a)], a(), a.length, a.uniq());',
  'var a = a.filter(Boolean).uniq(), b = [b]; use([...new Set(a)], JSON.stringify(b), new Set());',
  'var a = { a }; use(JSON.stringify(a), a.a.a.a.a.a.a.a.length, new Set());',
  'const f = (x) => g(x), g = (x) => f(x); use([...new Set(f(names))]);',
  'var seen = !seen; if (seen) kept.push(name); var c = c; c.create().json();',
])('ends on code that is defined by itself: %s', (code) => {
  expect(reportsOn(code)).toBe(0);
});
