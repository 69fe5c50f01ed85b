import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT, userProject } from '../user-project.ts';
import { packedTarball } from './pack.ts';

const ENTRIES = Object.keys(manifest.exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => entry.replace('.', manifest.name));

let tarball;
let packedFiles;

beforeAll(() => {
  ({ path: tarball, files: packedFiles } = packedTarball());
});

const install = (project, ...packages) =>
  project.output('npm', 'install', '--offline', '--no-audit', ...packages);

const packagesIn = ({ cwd }) =>
  readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'));

test('holds the build, the docs and the licence, and nothing else', () => {
  const forOldResolvers = ['lodash', 'nodups', 'nodups/polyfill', 'polyfill', 'stdlib'];
  expect(new Set(packedFiles.map((path) => path.replace(/^(dist|docs)\/.*/, '$1')))).toEqual(
    new Set([
      ...['LICENSE', 'README.md', 'dist', 'docs', 'package.json'],
      ...forOldResolvers.map((folder) => `${folder}/package.json`),
    ]),
  );
});

test('passes publint', async () => {
  const bytes = Uint8Array.from(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
  expect(messages).toEqual([]);
});

test('passes Are the Types Wrong, for every entry and resolution', () => {
  const project = userProject();
  const attw = join(ROOT, 'node_modules/@arethetypeswrong/cli/dist/index.js');
  // It exits before a pipe has taken a long report, so this asks for the short one.
  const report = project.output('node', attw, tarball, '--format', 'ascii', '--no-color');
  expect(report).toContain('No problems found');
  for (const name of [...ENTRIES, 'node10']) expect(report).toContain(name);
});

test('installs alone, loads every entry, and says how to get ts-morph', () => {
  const project = userProject({ 'package.json': '{}', 'a.js': `require('lodash').uniq([]);` });
  install(project, tarball);
  expect(packagesIn(project)).toEqual(['typed-unique']);

  const loadAll = `for (const entry of ${JSON.stringify(ENTRIES)}) { require(entry); import(entry); }`;
  expect(project.run('node', '-e', loadAll)).toEqual({ status: 0, stdout: '', stderr: '' });
  // This machine's own cache may hold a ts-morph that the command fetched earlier.
  const emptyCache = `XDG_CACHE_HOME=${userProject().cwd}`;
  expect(
    project.run('env', emptyCache, 'npx', '--offline', 'typed-unique', 'migrate'),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/npm install .*ts-morph/),
  });
});

describe('installed beside TypeScript 7', () => {
  const project = userProject({ 'package.json': '{}' });
  beforeAll(() => {
    // Installed from a folder, a package is linked, and its own dependencies are left alone.
    install(
      project,
      `typescript@file:${join(ROOT, 'node_modules/typescript-7')}`,
      tarball,
      '--ignore-scripts',
    );
    for (const name of ['eslint', 'lodash', 'ts-morph']) project.add(name);
  });

  describe.each([
    ['ESM', 'm', (names, from) => `import ${names} from '${from}';`, 'export default'],
    ['CommonJS', 'c', (names, from) => `const ${names} = require('${from}');`, 'module.exports ='],
  ])('from %s', (_system, prefix, load, exportDefault) => {
    test('uniqueBy checks its path and runs', () => {
      project.write(
        `runtime.${prefix}ts`,
        `import { uniqueBy } from 'typed-unique';
        const rows = [{ owner: { id: 1 } }, { owner: { id: 2 } }, { owner: { id: 1 } }];
        // @ts-expect-error
        () => uniqueBy(rows, 'owner.di');
        console.log(JSON.stringify(uniqueBy(rows, 'owner.id').map((row) => row.owner.id)));`,
      );
      const flags = ['--strict', '--module', 'nodenext', `runtime.${prefix}ts`];
      project.output('node', 'node_modules/typescript/bin/tsc', ...flags);
      expect(project.output('node', `runtime.${prefix}js`)).toBe('[1,2]\n');
    });

    test('the plugin reports a Set of objects', () => {
      const config = `lint.config.${prefix}js`;
      project.write('faulty.js', '[...new Set([{ id: 1 }, { id: 1 }])];');
      project.write(
        config,
        `${load('plugin', 'typed-unique/eslint-plugin')}
        ${exportDefault} [plugin.configs.recommended];`,
      );
      expect(
        project.run('node', 'node_modules/eslint/bin/eslint.js', '-c', config, 'faulty.js'),
      ).toMatchObject({ status: 1, stdout: expect.stringContaining('no-object-set-dedupe') });
    });

    test('migrate() rewrites a program, which prints what it did', () => {
      const program = `program.${prefix}js`;
      project.write(program, `${load('_', 'lodash')}\nconsole.log(_.uniq([1, 2, 1]).join());\n`);
      project.write(
        `migrate.${prefix}js`,
        `${load('{ migrate }', 'typed-unique/codemod')}
        migrate(['${program}']).then((result) => console.log(JSON.stringify(result)));`,
      );
      expect(JSON.parse(project.output('node', `migrate.${prefix}js`))).toMatchObject({
        sites: [{ name: 'uniq', status: 'migrated' }],
        errors: [],
      });
      expect(project.read(program)).toContain(load('{ uniqueBy }', 'typed-unique'));
      expect(project.output('node', program)).toBe('1,2\n');
    });
  });
});
