import type { MigrationSite } from '../../codemods/result.ts';
import type { Run } from '../../codemods/run.ts';
import { counted } from '../terminal.ts';

const LINE_WIDTH = 100;

export function totalsOf({ sites, changes, errors, searched }: Run, hasWritten: boolean): string {
  const migrated = sites.filter(({ status }) => status === 'migrated').length;
  return [
    `${hasWritten ? 'Migrated' : 'Would migrate'} ${counted(migrated, 'site')} in ${counted(changes.length, 'file')}`,
    `${sites.length - migrated} left`,
    ...(errors.length > 0 ? [counted(errors.length, 'error')] : []),
    `${counted(searched, 'file')} searched.`,
  ].join('; ');
}

/** How the migrated sites divide up, and what some of them take for granted. */
export function breakdownOf(sites: readonly MigrationSite[]): string[] {
  const migrated = sites.filter(({ status }) => status === 'migrated');
  if (migrated.length === 0) return [];
  const repointed = migrated.filter((site) => site.repointed).length;
  const assumptions = migrated.flatMap(({ assumes }) => assumes ?? []);
  const counts = `${migrated.length - repointed} rewritten, ${repointed} repointed to typed-unique/lodash, ${assumptions.length} assumed.`;
  if (assumptions.length === 0) return [counts];
  return [
    counts,
    ...[...new Set(assumptions)].map((assumption) => `Assumed: ${assumption}`),
    'Use --json to see where, or --exact to assume nothing.',
  ];
}

/** Each lodash function that is still used with its count, most used first, wrapped into lines. */
export function functionsInUseOf({ functionsInUse }: Run): string[] {
  const entries = [...functionsInUse]
    .sort(([a, usesOfA], [b, usesOfB]) => usesOfB - usesOfA || (a < b ? -1 : 1))
    .map(([name, uses], index) => `${name} (${uses})${index < functionsInUse.size - 1 ? ',' : ''}`);
  const lines: string[] = [];
  for (const entry of entries) {
    const last = lines.at(-1);
    const fits = last !== undefined && last.length + entry.length < LINE_WIDTH;
    if (fits) lines[lines.length - 1] = `${last} ${entry}`;
    else lines.push(entry);
  }
  return lines;
}
