import type { Run } from '../../codemods/run.ts';
import { counted } from '../terminal.ts';

const MOST_FUNCTIONS_NAMED = 10;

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
export function breakdownOf({ sites, changes }: Run): string[] {
  const migrated = sites.filter(({ status }) => status === 'migrated');
  if (migrated.length === 0) return [];
  const repointed = migrated.filter((site) => site.repointed).length;
  const assumptions = migrated.flatMap(({ assumes }) => assumes ?? []);
  const sets = changes.reduce((sum, { possibleSets }) => sum + possibleSets, 0);
  return [
    `${migrated.length - repointed} rewritten, ${repointed} repointed to typed-unique/lodash, ${assumptions.length} assumed.`,
    ...[...new Set(assumptions)].map((assumption) => `Assumed: ${assumption}`),
    ...(assumptions.length > 0 ? ['Use --json to see where, or --exact to assume nothing.'] : []),
    ...(sets > 0
      ? [
          `With --prefer native, ${counted(sets, 'site')} with no key would use a Set, and no import.`,
        ]
      : []),
  ];
}

/** The lodash functions that are still used most, each with its count. */
export function functionsInUseOf({ functionsInUse }: Run): string[] {
  const named = [...functionsInUse]
    .sort(([a, usesOfA], [b, usesOfB]) => usesOfB - usesOfA || (a < b ? -1 : 1))
    .map(([name, uses]) => `${name} (${uses})`);
  return named.length > 0 ? [firstOf(named, MOST_FUNCTIONS_NAMED)] : [];
}

/** A list cut short, as `a, b and 3 more`. */
export function firstOf(names: readonly string[], most: number): string {
  const more = names.length - most;
  return names.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
