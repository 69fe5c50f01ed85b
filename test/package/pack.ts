import { cpSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT, userProject } from '../user-project.ts';

/** Packs a copy without scripts: npm 10 would run `prepare`, and rebuild under the other tests. */
export function packedTarball() {
  const copy = userProject();
  const filter = (path) => ![join(ROOT, 'node_modules'), join(ROOT, '.git')].includes(path);
  cpSync(ROOT, copy.cwd, { recursive: true, filter });
  copy.write('package.json', JSON.stringify({ ...manifest, scripts: {} }));
  // npm 12 prints an object by package name, and earlier versions an array.
  const [{ filename, files }] = Object.values(JSON.parse(copy.output('npm', 'pack', '--json')));
  return { path: join(copy.cwd, filename), files: files.map(({ path }) => path) };
}
