import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

const strictAndBare = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: true,
};

/** A user's project in a temporary folder, with a copy of the built package installed. */
export function createProject(files: Record<string, string> = {}, compilerOptions = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'typed-unique-types-')));
  const install = (from: string, name: string) =>
    cpSync(join(root, from), join(directory, 'node_modules', name), { recursive: true });
  install('package.json', 'typed-unique/package.json');
  install('dist', 'typed-unique/dist');

  const write = (name: string, text: string) => writeFileSync(join(directory, name), text);
  write('package.json', JSON.stringify({ type: 'module' }));
  write(
    'tsconfig.json',
    JSON.stringify({ compilerOptions: { ...strictAndBare, ...compilerOptions } }),
  );
  for (const [name, text] of Object.entries(files)) write(name, text);

  return { directory, install, remove: () => rmSync(directory, { recursive: true }) };
}
