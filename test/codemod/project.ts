import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterAll } from 'vitest';

export const REPOSITORY = join(import.meta.dirname, '../..');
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

const folders = [];
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true });
});

/** Writes files into a temporary folder, and links the given packages of this repository there. */
export function createProject(files, packages = []) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'typed-unique-')));
  folders.push(cwd);
  const pathOf = (file) => {
    fs.mkdirSync(dirname(join(cwd, file)), { recursive: true });
    return join(cwd, file);
  };
  for (const [file, content] of Object.entries(files)) fs.writeFileSync(pathOf(file), content);
  for (const name of packages) {
    const target = name === 'typed-unique' ? REPOSITORY : join(REPOSITORY, 'node_modules', name);
    fs.symlinkSync(target, pathOf(`node_modules/${name}`), 'junction');
  }
  return { cwd, pathOf, read: (file) => fs.readFileSync(join(cwd, file), 'utf8') };
}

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
