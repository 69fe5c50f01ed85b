import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as typedUnique from '../../src/index.ts';

const require = createRequire(import.meta.url);

/** The ES build and the per-method packages are the same functions in other files. */
const load = (name) =>
  name === 'typed-unique'
    ? typedUnique
    : require(name.replace('lodash-es', 'lodash').replace('lodash.uniqby', 'lodash/uniqBy'));

/** Runs a module with the real lodash and the real runtime, and gives what it logs. */
export function outputOf(file, source) {
  const loader = /\.[cm]?ts$/.test(file) ? 'ts' : 'js';
  const { code } = transformSync(source, { loader, format: 'cjs' });
  const logged = [];
  const console = { log: (...values) => logged.push(structuredClone(values)) };
  compileFunction(code, ['require', 'module', 'console'])(load, {}, console);
  return logged;
}
