import { displayPath } from '../../tooling/files/paths.ts';
import { dependencyOf, foldersUpFrom, readManifest } from '../../tooling/manifests.ts';

const DEVELOPMENT_FOLDER =
  /(?:^|\/)(?:tests?|specs?|e2e|cypress|stories|__\w+__|\.[^/.][^/]*)\/|^(?:scripts|tools|bench(?:marks?)?|examples?|docs)\//i;
const DEVELOPMENT_FILE =
  /[.-](?:test|spec|test-d|cy|stories|bench)\.\w+$|^(?:[^/]+\.conf(?:ig)?|\.[^/]+|(?:gulp|grunt)file)\.\w+$/i;

/** The nearest folder with a package.json that does more than set the module type. */
export function packageFolderOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((above) =>
    Object.keys(readManifest(above)).some((field) => field !== 'type'),
  );
}

/** Whether an install for production would lack a package that this folder, or its workspace, lists. */
export function isOnlyDevDependency(folder: string, name: string): boolean {
  const nearest = foldersUpFrom(folder)
    .map((above) => dependencyOf(above, name))
    .find((dependency) => dependency !== undefined);
  return nearest?.field === 'devDependencies';
}

/** Whether a file may run in production. Its place in its package tells tests, scripts and configs. */
export function isShippedCode(path: string, packageFolder: string): boolean {
  const name = displayPath(packageFolder, path);
  return !DEVELOPMENT_FOLDER.test(name) && !DEVELOPMENT_FILE.test(name);
}
