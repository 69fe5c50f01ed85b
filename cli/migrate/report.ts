import { dirname } from 'node:path';
import type { DoneFile, Run } from '../../codemods/run.ts';
import { groupBy } from '../../tooling/group-by.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import type { Invocation } from '../arguments/parse.ts';
import { colors, counted, fromHere, printable } from '../terminal.ts';
import { formatDiff } from './diff.ts';
import { nextSteps } from './next-steps.ts';
import { isOnlyDevDependency, isShippedCode, packageFolderOf } from './packages.ts';

const MOST_FUNCTIONS_NAMED = 10;

const MOST_FILES_NAMED = 5;

/** What a person reads: the diff, the sites left, the totals, and what to mind and do next. */
export async function formatReport(run: Run, invocation: Invocation): Promise<string> {
  const { 'dry-run': dryRun = false, check = false } = invocation.flags;
  const hasWritten = !dryRun && !check;
  const left = run.sites
    .filter(({ status }) => status === 'left')
    .map(({ file, line, column, name, reason = '' }) => {
      const place = colors.cyan(printable(`${file}:${line}:${column}`));
      return `  ${place}  ${printable(`${name}: ${reason}`)}`;
    });
  const changed = check && !dryRun ? run.changes.map(({ path }) => fromHere(path)) : [];
  const warnings = [
    ...(check ? [] : uncommittedWarnings(run, hasWritten)),
    ...devDependencyWarnings(run.changes),
  ];

  const sections = [
    dryRun ? run.changes.flatMap(formatDiff) : [],
    section(colors.bold('Would change:'), indented(changed)),
    section(colors.yellow('Left for you to decide:'), left),
    [colors.bold(totalsOf(run, hasWritten)), ...indented(breakdownOf(run))],
    section(colors.bold('Still used from lodash:'), indented(functionsInUseOf(run))),
    section(colors.yellow('Warnings:'), indented(warnings)),
    section(colors.bold('Next steps:'), indented(await nextSteps(run, invocation))),
  ].filter((lines) => lines.length > 0);
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines] : [];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${printable(line)}`);
}

function totalsOf({ sites, changes, errors, searched }: Run, hasWritten: boolean): string {
  const migrated = sites.filter(({ status }) => status === 'migrated').length;
  return [
    `${hasWritten ? 'Migrated' : 'Would migrate'} ${counted(migrated, 'site')} in ${counted(changes.length, 'file')}`,
    `${sites.length - migrated} left`,
    ...(errors.length > 0 ? [counted(errors.length, 'error')] : []),
    `${counted(searched, 'file')} searched.`,
  ].join('; ');
}

/** How the migrated sites divide up, and what some of them take for granted. */
function breakdownOf({ sites, changes }: Run): string[] {
  const migrated = sites.filter(({ status }) => status === 'migrated');
  if (migrated.length === 0) return [];
  const repointed = migrated.filter((site) => site.repointed).length;
  const assumptions = migrated.flatMap(({ assumes }) => assumes ?? []);
  const sets = changes.reduce((sum, { possibleSets }) => sum + possibleSets, 0);
  const asSets = `With --prefer native, ${counted(sets, 'site')} with no key would use a Set, and no import.`;
  return [
    `${migrated.length - repointed} rewritten, ${repointed} repointed to typed-unique/lodash, ${assumptions.length} assumed.`,
    ...[...new Set(assumptions)].map((assumption) => `Assumed: ${assumption}`),
    ...(assumptions.length > 0 ? ['Use --json to see where, or --exact to assume nothing.'] : []),
    ...(sets > 0 ? [asSets] : []),
  ];
}

/** The lodash functions that are still used most, each with its count. */
function functionsInUseOf({ done }: Run): string[] {
  const uses = done.flatMap(({ stillUsed }) => stillUsed);
  const named = [...groupBy(uses, (name) => name)]
    .sort(([a, usesOfA], [b, usesOfB]) => usesOfB.length - usesOfA.length || (a < b ? -1 : 1))
    .map(([name, { length }]) => `${name} (${length})`);
  return named.length > 0 ? [firstOf(named, MOST_FUNCTIONS_NAMED)] : [];
}

/** A list cut short, as `a, b and 3 more`. */
function firstOf(names: readonly string[], most: number): string {
  const more = names.length - most;
  return names.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function uncommittedWarnings({ changes, uncommitted }: Run, hasWritten: boolean): string[] {
  const files = changes.flatMap(({ path }) => (uncommitted.has(path) ? fromHere(path) : []));
  const effect = hasWritten ? 'are now mixed' : 'would be mixed';
  const warning = `Uncommitted edits in ${counted(files.length, 'file')} ${effect} with the migration's`;
  return files.length > 0 ? [`${warning}: ${firstOf(files, MOST_FILES_NAMED)}.`] : [];
}

/** One for each package whose shipped code would import what a production install leaves out. */
function devDependencyWarnings(changes: readonly DoneFile[]): string[] {
  const warnings = new Map<string, string>();
  for (const { path } of changes.filter(({ needsPackage }) => needsPackage)) {
    const folder = packageFolderOf(dirname(path));
    if (folder === undefined || warnings.has(folder) || !isShippedCode(path, folder)) continue;
    if (!isOnlyDevDependency(folder, OWN_PACKAGE)) continue;
    const where = folder === process.cwd() ? '' : ` of ${fromHere(folder)}`;
    warnings.set(
      folder,
      `${OWN_PACKAGE} is only a dev dependency${where}, and ${fromHere(path)} needs it at run time. Unless that is bundled, move it to "dependencies".`,
    );
  }
  return [...warnings.values()];
}
