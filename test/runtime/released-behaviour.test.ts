import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as runtime from '../../src/index.ts';
import { runReleasedProgram } from './released-program.ts';

// It is not a snapshot, so that `--update` cannot bless a break.
const recorded = readFileSync(new URL('released-results.txt', import.meta.url), 'utf8');

test('a program gets what version 0.1.0 gave it', () => {
  expect(runReleasedProgram(runtime)).toEqual(recorded.trimEnd().split('\n'));
});
