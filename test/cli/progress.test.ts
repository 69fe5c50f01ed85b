import { expect, test, vi } from 'vitest';
import { ProgressLine } from '../../cli/progress.ts';

function linesShownOn({ isTTY }) {
  const lines = [];
  const line = new ProgressLine({
    isTTY,
    write: (text) => lines.push(text),
    cursorTo: () => true,
    clearLine: () => lines.push('(cleared)'),
  });
  line.show({ stage: 'reading', done: 1, total: 9 });
  line.show({ stage: 'checking', done: 0, total: 2 });
  line.clear();
  return lines;
}

test('progress is one line on a terminal, and is cleared at the end', () => {
  vi.stubEnv('TERM', 'xterm');
  expect(linesShownOn({ isTTY: true })).toEqual([
    'Reading files 1/9',
    '(cleared)',
    'Checking types 0/2',
    '(cleared)',
  ]);
});

test('a pipe gets no progress', () => {
  expect(linesShownOn({ isTTY: false })).toEqual([]);
});
