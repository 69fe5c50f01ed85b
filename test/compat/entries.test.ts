import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import * as stdlib from '../../src/compat/stdlib/index.ts';
import { userProject } from '../user-project.ts';

const project = userProject({}, ['typed-unique']);

/** Runs a script that ends by printing a value, in a process of its own. */
function run(type, script) {
  const flags = [
    `--input-type=${type}`,
    '-e',
    `const print = (v) => console.log(JSON.stringify(v)); ${script}`,
  ];
  return JSON.parse(project.output('node', ...flags));
}

function bundle(contents) {
  const stdin = { contents, resolveDir: project.cwd };
  return buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].text;
}

test('require gives nodups itself, with the exports on it', () => {
  const script = `const nodups = require('typed-unique/nodups');
    const same = [nodups.nodups, nodups.default, nodups.polyfill(), require('typed-unique/nodups/polyfill')];
    print([nodups([1, 1]), same.map((each) => each === nodups)]);`;
  expect(run('commonjs', script)).toEqual([[1], [true, true, true, true]]);
});

test('import gives nodups as the default and by name', () => {
  const script = `import first, { nodups, polyfill } from 'typed-unique/nodups';
    import installed from 'typed-unique/nodups/polyfill';
    print([first, installed, polyfill(), nodups.polyfill()].map((each) => each === nodups));`;
  expect(run('module', script)).toEqual([true, true, true, true]);
});

test.each([
  ['commonjs', 'require'],
  ['module', 'await import'],
])('only the polyfills have side effects (%s)', (type, load) => {
  const script = `const methods = () => ['uniqueBy', 'nodups'].filter((name) => name in []);
    ${load}('typed-unique');
    ${load}('typed-unique/nodups');
    ${load}('typed-unique/lodash');
    const names = Object.keys(${load}('typed-unique/stdlib')).sort();
    const before = methods();
    ${load}('typed-unique/polyfill');
    ${load}('typed-unique/nodups/polyfill');
    print([names, before, methods()]);`;
  expect(run(type, script)).toEqual([Object.keys(stdlib).sort(), [], ['uniqueBy', 'nodups']]);
});

describe('a bundler', () => {
  test.each([
    ['polyfill', `[{ a: 1 }, { a: 1 }].uniqueBy('a').length`],
    ['nodups/polyfill', `[{ a: 1 }, { a: 1 }].nodups().length`],
  ])('keeps an import of %s', (entry, expression) => {
    expect(runInNewContext(`${bundle(`import 'typed-unique/${entry}';`)}${expression}`)).toBe(1);
  });

  const names = Object.keys(stdlib);

  // Each export has its name in its error messages, which survive minifying.
  test.each(names)('drops every stdlib export but %s', (name) => {
    const code = bundle(`import { ${name} } from 'typed-unique/stdlib'; use(${name});`);
    expect(names.filter((each) => code.includes(`"${each}"`))).toEqual([name]);
  });

  test.each(['nodups', 'stdlib', 'lodash'])('drops an unused import of %s', (entry) => {
    expect(bundle(`import * as unused from 'typed-unique/${entry}';`)).toBe(bundle(''));
  });

  test('adds no drop-in to the main entry', () => {
    const code = bundle(`import * as all from 'typed-unique'; use(all);`);
    expect(code).toContain('uniqueBy');
    expect(code).not.toMatch(/nodups|"iter|Array\.prototype,/);
  });
});
