import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as dropIn from '../../src/compat/lodash/index.ts';
import * as typedUnique from '../../src/index.ts';

const require = createRequire(import.meta.url);
const OWN_ENTRIES = { 'typed-unique': typedUnique, 'typed-unique/lodash': dropIn };

/** The ES build and the per-method packages are the same functions in other files. */
const load = (name) =>
  OWN_ENTRIES[name] ??
  require(name.replace('lodash-es', 'lodash').replace('lodash.uniqby', 'lodash/uniqBy'));

/** Runs a module with the real lodash and the real runtime, and gives its exports. */
export function exportsOf(file, source, console) {
  const loader = /\.[cm]?ts$/.test(file) ? 'ts' : 'js';
  const { code } = transformSync(source, { loader, format: 'cjs' });
  const module = {};
  compileFunction(code, ['require', 'module', 'console'])(load, module, console);
  return module.exports;
}

/** What a module logs. */
export function outputOf(file, source) {
  const logged = [];
  exportsOf(file, source, { log: (...values) => logged.push(structuredClone(values)) });
  return logged;
}
