import { dirname, resolve } from 'node:path';
import type { DoneFile, Run } from '../../codemods/run.ts';
import { lodashPackagesIn } from '../../codemods/text/mentions.ts';
import { isInside } from '../../tooling/files/paths.ts';
import { groupBy } from '../../tooling/group-by.ts';
import { dependencyOf, foldersUpFrom, majorVersion } from '../../tooling/manifests.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { installLine } from '../../tooling/package-manager.ts';
import type { Invocation } from '../arguments/parse.ts';
import { fromHere } from '../terminal.ts';
import { isShippedCode, packageFolderOf } from './packages.ts';

const OLDEST_TYPESCRIPT = 5;

/** What the user has to do, since the command never edits a package.json or wraps a line. */
export async function nextSteps(run: Run, invocation: Invocation): Promise<string[]> {
  if (run.changes.length === 0) return [];
  return [
    ...(await installSteps(run.changes.filter(({ needsPackage }) => needsPackage))),
    ...unusedPackages(run, invocation).map(
      (name) => `${name} is no longer imported; remove it if nothing else needs it.`,
    ),
    'Run your formatter, since new code is not wrapped and imports are not sorted.',
  ];
}

/** Packages that need the same step share a line. */
async function installSteps(changes: readonly DoneFile[]): Promise<string[]> {
  const outdated: string[] = [];
  const byCommand = new Map<string, string[]>();
  for (const [folder, files] of groupBy(changes, packageOf)) {
    if (dependencyOf(folder, OWN_PACKAGE)) continue;
    if ((majorVersion(folder, 'typescript') ?? Infinity) < OLDEST_TYPESCRIPT) outdated.push(folder);
    const kind = files.some(({ path }) => isShippedCode(path, folder)) ? 'production' : 'dev';
    const command = await installLine(folder, OWN_PACKAGE, kind);
    byCommand.set(command, [...(byCommand.get(command) ?? []), folder]);
  }
  const upgrade = `Upgrade${where(outdated)} to TypeScript ${OLDEST_TYPESCRIPT} or later, which the types need.`;
  return [
    ...(outdated.length > 0 ? [upgrade] : []),
    ...[...byCommand].map(([command, places]) => `Install${where(places)}: ${command}`),
  ];
}

/** The lodash packages that no file imports any more, wherever all that could was searched. */
function unusedPackages(run: Run, { paths, flags }: Invocation): string[] {
  // A file that was ignored, or could not be read, may import anything.
  if (flags.ignore || run.errors.length > 0) return [];
  const inUse = new Set(run.done.flatMap(({ after }) => lodashPackagesIn(after)));
  // A global `_` that is left comes from somewhere, perhaps by way of a bundler.
  if (run.sites.some(({ status }) => status === 'left')) inUse.add('lodash');
  const imported = new Set<string>();
  for (const change of run.changes) {
    for (const name of lodashPackagesIn(change.text)) {
      const own = packageOf(change);
      const dependent = foldersUpFrom(own).find((folder) => dependencyOf(folder, name)) ?? own;
      imported.add(name);
      if (!paths.some((path) => isInside(resolve(path), dependent))) inUse.add(name);
    }
  }
  return [...imported].filter((name) => !inUse.has(name));
}

function packageOf({ path }: DoneFile): string {
  return packageFolderOf(dirname(path)) ?? process.cwd();
}

function where(folders: readonly string[]): string {
  const names = folders.map(fromHere);
  if (names.length > 1) return ` in each of ${names.join(', ')}`;
  return names[0] === '.' ? '' : ` in ${names.join()}`;
}
