import { dirname } from 'node:path';
import type { Change, Run } from '../../codemods/run.ts';
import { displayPath } from '../../tooling/files/paths.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { counted } from '../terminal.ts';
import { isOnlyDevDependency, isShippedCode, packageFolderOf } from './packages.ts';
import { firstOf } from './summary.ts';

const MOST_FILES_NAMED = 5;

/** What may go wrong later, though nothing stands in the migration's way. */
export function warningsOf(
  { changes, uncommitted }: Run,
  hasWritten: boolean,
  isCheck: boolean,
): string[] {
  const mixed = changes.filter(({ path }) => !isCheck && uncommitted.has(path));
  return [
    ...(mixed.length > 0 ? [uncommittedWarning(mixed, hasWritten)] : []),
    ...devDependencyWarnings(changes),
  ];
}

function uncommittedWarning(changes: readonly Change[], hasWritten: boolean): string {
  const files = firstOf(
    changes.map(({ file }) => file),
    MOST_FILES_NAMED,
  );
  const effect = hasWritten ? 'are now mixed' : 'would be mixed';
  return `Uncommitted edits in ${counted(changes.length, 'file')} ${effect} with the migration's: ${files}.`;
}

/** One for each package whose shipped code would import what a production install leaves out. */
function devDependencyWarnings(changes: readonly Change[]): string[] {
  const warnings = new Map<string, string>();
  for (const { path, file } of changes.filter(({ needsPackage }) => needsPackage)) {
    const folder = packageFolderOf(dirname(path));
    if (folder === undefined || warnings.has(folder) || !isShippedCode(path, folder)) continue;
    if (!isOnlyDevDependency(folder, OWN_PACKAGE)) continue;
    const where = folder === process.cwd() ? '' : ` of ${displayPath(process.cwd(), folder)}`;
    warnings.set(
      folder,
      `${OWN_PACKAGE} is only a dev dependency${where}, and ${file} needs it at run time. Unless that is bundled, move it to "dependencies".`,
    );
  }
  return [...warnings.values()];
}
