import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installedFolder } from '../../tooling/installed-package.ts';
import { readManifest } from '../../tooling/manifests.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { installLine } from '../../tooling/package-manager.ts';
import { counted } from '../terminal.ts';
import type { CheckedFile } from './check-files.ts';
import { isFixed } from './scripts.ts';

/** The pages ship in the package. They are two folders up from this file, and from its bundle too. */
const RULE_PAGES = fileURLToPath(new URL('../../docs/rules', import.meta.url));

/** The lines for a person that follow the findings: what was done, and what to do next. */
export async function summary(files: readonly CheckedFile[]): Promise<string[]> {
  const cwd = process.cwd();
  const fixed = files.filter(isFixed);
  const isClean = files.every(({ messages }) => messages.length === 0);
  const rule = files.flatMap(({ messages }) => messages).find(({ ruleId }) => ruleId)?.ruleId;
  const totals = [
    `Checked ${counted(files.length, 'file')}`,
    ...(fixed.length > 0 ? [`fixed ${fixed.length}`] : []),
    ...(isClean ? [fixed.length > 0 ? 'nothing is left' : 'found nothing'] : []),
  ];
  const lines = [`${totals.join('; ')}.`];
  if (rule) {
    lines.push(
      `Each rule has a page in ${RULE_PAGES}`,
      `To keep code that is right as it is, put this above it: // eslint-disable-next-line ${rule}`,
    );
  }
  if (fixed.some(lacksOurPackage)) {
    lines.push(
      `The fixes import ${OWN_PACKAGE}: ${await installLine(cwd, OWN_PACKAGE, 'production')}`,
    );
  }
  if (hasNothingInstalled(cwd)) {
    lines.push("The project's dependencies are not installed. With their types, it may find more.");
  }
  return lines;
}

function lacksOurPackage({ source, text }: CheckedFile): boolean {
  return text.includes(OWN_PACKAGE) && !installedFolder(OWN_PACKAGE, dirname(source.path));
}

function hasNothingInstalled(folder: string): boolean {
  const { dependencies, devDependencies } = readManifest(folder);
  const names = [dependencies, devDependencies].flatMap((field) => Object.keys(field ?? {}));
  return names.length > 0 && !names.some((name) => installedFolder(name, folder));
}
