import type { MigrateOptions } from '../../codemods/options.ts';
import type { Run } from '../../codemods/run.ts';
import { formatDiff } from './diff.ts';
import { nextSteps } from './next-steps.ts';
import { counted, printable, type Colors } from '../terminal.ts';

/** What a person reads: the diff, the sites left, the totals and what to do next. */
export async function formatReport(
  run: Run,
  { dryRun = false, check = false }: MigrateOptions,
  colors: Colors,
): Promise<string> {
  const left = run.sites.filter(({ status }) => status === 'left');
  const leftLines = left.map(({ file, line, column, name, reason = '' }) => {
    const place = colors.cyan(printable(`${file}:${line}:${column}`));
    return `  ${place}  ${printable(`${name}: ${reason}`)}`;
  });
  const changed = check && !dryRun ? run.changes.map(({ file }) => `  ${printable(file)}`) : [];
  const steps = (await nextSteps(run)).map((step) => `  ${printable(step)}`);

  const migrated = counted(run.sites.length - left.length, 'site');
  const totals = [
    `${dryRun || check ? 'Would migrate' : 'Migrated'} ${migrated} in ${counted(run.changes.length, 'file')}`,
    `${left.length} left`,
    ...(run.errors.length > 0 ? [counted(run.errors.length, 'error')] : []),
    `${counted(run.searched, 'file')} searched.`,
  ];

  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [title, ...lines] : [];
  const sections = [
    dryRun ? run.changes.flatMap((change) => formatDiff(change, colors)) : [],
    section(colors.bold('Would change:'), changed),
    section(colors.yellow('Left for you to decide:'), leftLines),
    [colors.bold(totals.join('; '))],
    section(colors.bold('Next steps:'), steps),
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
