import { dirname } from 'node:path';
import type { Run } from '../../codemods/run.ts';
import { lodashPackagesIn } from '../../codemods/text/mentions.ts';
import { displayPath } from '../../tooling/files/paths.ts';
import { dependencyOf, majorVersion } from '../../tooling/manifests.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { installLine } from '../../tooling/package-manager.ts';
import { packageFolderOf } from './packages.ts';

const OLDEST_TYPESCRIPT = 5;

/** What the user has to do to package.json, which the command never edits. */
export async function nextSteps({ changes, errors, sites, packagesInUse }: Run): Promise<string[]> {
  const cwd = process.cwd();
  const steps: string[] = [];
  for (const folder of new Set(changes.map(({ path }) => packageFolderOf(dirname(path)) ?? cwd))) {
    if (dependencyOf(folder, OWN_PACKAGE)) continue;
    const where = folder === cwd ? '' : ` in ${displayPath(cwd, folder)}`;
    if ((majorVersion(folder, 'typescript') ?? Infinity) < OLDEST_TYPESCRIPT) {
      steps.push(
        `Upgrade${where} to TypeScript ${OLDEST_TYPESCRIPT} or later, which the types need.`,
      );
    }
    steps.push(`Install${where}: ${await installLine(folder, OWN_PACKAGE, 'production')}`);
  }
  for (const name of new Set(changes.flatMap(({ before }) => lodashPackagesIn(before)))) {
    // A file that could not be read may import anything.
    if (packagesInUse.has(name) || errors.length > 0) continue;
    // A global `_` that is left comes from somewhere, perhaps by way of a bundler.
    if (name === 'lodash' && sites.some(({ status }) => status === 'left')) continue;
    steps.push(
      `${name} is no longer imported by the files searched; remove it if nothing else needs it.`,
    );
  }
  return steps;
}
