import * as fs from 'node:fs';
import { join, relative } from 'node:path';

export const LODASH_PACKAGES = ['lodash', 'lodash-es', '@types/lodash', '@types/lodash-es'];

/** The standard library without the DOM, which halves the time of a small migration. */
export const tsconfig = (compilerOptions = {}, rest = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: 'Preserve', lib: ['ES2020'], ...compilerOptions },
    ...rest,
  });

export const BEFORE = "import { uniq } from 'lodash';\nexport const ids = uniq([1, 1]);\n";
export const AFTER =
  "import { uniqueBy } from 'typed-unique';\nexport const ids = uniqueBy([1, 1]);\n";

export function readFiles(folder) {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  return Object.fromEntries(
    entries
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path).replaceAll('\\', '/'), fs.readFileSync(path, 'utf8')]),
  );
}

export const migratedFiles = ({ sites }) => [
  ...new Set(sites.filter(({ status }) => status === 'migrated').map(({ file }) => file)),
];
