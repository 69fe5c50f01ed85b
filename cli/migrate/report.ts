import type { Run } from '../../codemods/run.ts';
import type { Invocation } from '../arguments/parse.ts';
import { printable, type Colors } from '../terminal.ts';
import { formatDiff } from './diff.ts';
import { nextSteps } from './next-steps.ts';
import { breakdownOf, functionsInUseOf, totalsOf } from './summary.ts';
import { warningsOf } from './warnings.ts';

/** What a person reads: the diff, the sites left, the totals, and what to mind and do next. */
export async function formatReport(
  run: Run,
  invocation: Invocation,
  colors: Colors,
): Promise<string> {
  const { 'dry-run': dryRun = false, check = false } = invocation.flags;
  const hasWritten = !dryRun && !check;
  const left = run.sites
    .filter(({ status }) => status === 'left')
    .map(({ file, line, column, name, reason = '' }) => {
      const place = colors.cyan(printable(`${file}:${line}:${column}`));
      return `  ${place}  ${printable(`${name}: ${reason}`)}`;
    });
  const changed = check && !dryRun ? run.changes.map(({ file }) => file) : [];

  const sections = [
    dryRun ? run.changes.flatMap((change) => formatDiff(change, colors)) : [],
    section(colors.bold('Would change:'), indented(changed)),
    section(colors.yellow('Left for you to decide:'), left),
    [colors.bold(totalsOf(run, hasWritten)), ...indented(breakdownOf(run))],
    section(colors.bold('Still used from lodash:'), indented(functionsInUseOf(run))),
    section(colors.yellow('Warnings:'), indented(warningsOf(run, hasWritten, check))),
    section(colors.bold('Next steps:'), indented(await nextSteps(run, invocation))),
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines] : [];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${printable(line)}`);
}
