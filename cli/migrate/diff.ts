import { structuredPatch } from 'diff';
import type { DoneFile } from '../../codemods/run.ts';
import { colors, fromHere, printable } from '../terminal.ts';

/** A unified diff of one file. */
export function formatDiff({ path, text: before, after }: DoneFile): string[] {
  const file = fromHere(path);
  // A diff knows only the line feed, and would show a file with bare returns as one line.
  const [old, edited] = [before, after].map((text) => text.replace(/\r(?!\n)/g, '\n'));
  const { hunks } = structuredPatch(file, file, old ?? '', edited ?? '', '', '', { context: 3 });
  const paint = (line: string): string => {
    const shown = printable(line.replace(/\r$/, ''));
    const color = { '+': colors.green, '-': colors.red }[line.charAt(0)] ?? String;
    return color(shown) + (line.endsWith('\r') ? '\r' : '');
  };
  return [
    colors.bold(`--- a/${printable(file)}`),
    colors.bold(`+++ b/${printable(file)}`),
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      colors.cyan(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
      ...lines.map(paint),
    ]),
  ];
}
