import { displayPath } from '../../../tooling/files/paths.ts';
import { printable } from '../../terminal.ts';
import type { CheckedFile } from '../check-files.ts';
import { sourceRoot } from './format.ts';

/** A workflow command for each finding, which GitHub shows as an annotation on its line. */
export function github(files: readonly CheckedFile[]): string {
  const root = sourceRoot();
  const lines = files.flatMap(({ source, messages }) =>
    messages.map(({ severity, ruleId, message, line, endLine = line, column, endColumn }) => {
      // GitHub takes columns only for an annotation of one line.
      const columns = line === endLine ? { col: column, endColumn } : {};
      const file = displayPath(root, source.path);
      const properties = Object.entries({ file, line, endLine, ...columns, title: ruleId })
        .filter(([, value]) => value)
        .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
      const level = severity === 2 ? 'error' : 'warning';
      return `::${level} ${properties.join(',')}::${escape(message, /[%\r\n]/g)}\n`;
    }),
  );
  return lines.join('');
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
