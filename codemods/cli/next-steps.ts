import { dirname } from 'node:path';
import { declaredRange, packageFolderOf } from '../files/manifests.ts';
import { installLine } from '../files/package-manager.ts';
import { displayPath } from '../files/paths.ts';
import { PACKAGE_NAME } from '../own-package.ts';
import type { Run } from '../run.ts';
import { lodashPackagesIn } from '../source/mentions.ts';

/** What the user has to do to package.json, which the command never edits. */
export async function nextSteps({ changes, packagesInUse }: Run): Promise<string[]> {
  const cwd = process.cwd();
  const steps: string[] = [];
  for (const folder of new Set(changes.map(({ path }) => packageFolderOf(dirname(path)) ?? cwd))) {
    if (declaredRange(folder, PACKAGE_NAME) !== undefined) continue;
    const where = folder === cwd ? '' : ` in ${displayPath(cwd, folder)}`;
    steps.push(`Install${where}: ${await installLine(folder, PACKAGE_NAME, 'production')}`);
  }
  for (const name of new Set(changes.flatMap(({ before }) => lodashPackagesIn(before)))) {
    if (packagesInUse.has(name)) continue;
    steps.push(
      `${name} is no longer imported by the files searched; remove it if nothing else needs it.`,
    );
  }
  return steps;
}
