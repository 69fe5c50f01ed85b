/** Each import leads to the file that the project's own compiler finds. */
import { basename, relative } from 'node:path';
import typescript6 from 'typescript';
import typescript5 from 'typescript-5.9';
import { describe, expect, test, vi } from 'vitest';
import { Programs } from '../../cli/lint/programs.ts';
import { ModuleResolver } from '../../tooling/compiler/module-resolver.ts';
import { Tsconfigs } from '../../tooling/compiler/tsconfigs.ts';
import { workspaceGlobs } from '../../tooling/manifests.ts';
import { userProject } from '../user-project.ts';

const json = JSON.stringify;
const NAMES = ['dual', 'dual/sub', 'hidden', 'sibling', './sibling.js', '#own', '~/sibling'];
const IMPORTS = NAMES.map((name) => `import '${name}';`).join('\n');
const OTHER_FORMS = `import a = require('dual'); import('dual/sub');
  import type {} from 'hidden' with { 'resolution-mode': 'require' };`;
const IMPORTERS = ['src/a.ts', 'src/b.mts', 'src/c.cts', 'esm/d.ts', 'src/forms.mts', 'src/e.cts'];

const conditions = (name) => ({ import: `./${name}-import.mjs`, require: `./${name}-require.cjs` });
const declarations = (folder, names) => names.map((name) => [`${folder}/${name}`, 'export {};']);
const FILES = {
  'package.json': json({ imports: { '#own': './src/sibling.js' } }),
  'esm/package.json': json({ type: 'module' }),
  'node_modules/dual/package.json': json({
    types: 'legacy.d.ts',
    exports: { '.': conditions('main'), './sub': conditions('sub') },
  }),
  'node_modules/hidden/package.json': json({ types: 'types.d.ts', exports: './code.js' }),
  ...Object.fromEntries([
    ...declarations('node_modules/dual', [
      'legacy.d.ts',
      'main-import.d.mts',
      'main-require.d.cts',
    ]),
    ...declarations('node_modules/dual', ['sub.d.ts', 'sub-import.d.mts', 'sub-require.d.cts']),
    ...declarations('node_modules/hidden', ['types.d.ts', 'code.js']),
    ['src/sibling.ts', 'export {};'],
    ...IMPORTERS.map((file, index) => [file, index < 4 ? IMPORTS : OTHER_FORMS]),
  ]),
};

/** What each import of each importer resolves to in a program, by a readable name. */
function resolutionsIn(program, { cwd, pathOf }) {
  return IMPORTERS.flatMap((importer) => {
    const file = program.getSourceFile(pathOf(importer));
    return file.imports.flatMap((literal) => {
      const { resolvedModule } = program.getResolvedModuleFromModuleSpecifier(literal, file) ?? {};
      const target = resolvedModule && relative(cwd, resolvedModule.resolvedFileName);
      return target ? `${importer}: ${literal.text} -> ${target}` : [];
    });
  });
}

describe.each([
  ['5', '5', typescript5, typescript5],
  ['5', '6', typescript5, typescript6],
  ['6', '6', typescript6, typescript6],
])('a project on TypeScript %s, read with %s', (_own, _ours, own, ours) => {
  const project = userProject({
    ...FILES,
    'node_modules/typescript/package.json': json({ version: own.version }),
  });

  test.each([
    {},
    { target: 'es2020' },
    { module: 'commonjs' },
    { module: 'esnext' },
    { module: 'preserve' },
    { module: 'node16' },
    { module: 'nodenext' },
    { module: 'esnext', moduleResolution: 'classic' },
    { module: 'esnext', moduleResolution: 'node' },
    { module: 'commonjs', moduleResolution: 'node10' },
    { module: 'node16', moduleResolution: 'node16' },
    { module: 'nodenext', moduleResolution: 'nodenext' },
    { module: 'esnext', moduleResolution: 'bundler' },
    { module: 'commonjs', moduleResolution: 'bundler' },
  ])('%j', (settings) => {
    const compilerOptions = { ...settings, noLib: true, types: [], paths: { '~/*': ['./src/*'] } };
    project.write('tsconfig.json', json({ compilerOptions }));
    const path = project.pathOf('tsconfig.json');
    const { fileNames, options } = own.getParsedCommandLineOfConfigFile(path, {}, own.sys);
    const expected = resolutionsIn(own.createProgram(fileNames, options), project);
    expect(expected.length).toBeGreaterThan(8);

    const tsconfig = new Tsconfigs(ours, path).for(fileNames[0]);
    const inputs = {
      compiler: ours,
      code: new Map(),
      tsconfigOf: () => tsconfig,
      onParse: vi.fn(),
    };
    const program = new Programs(inputs).create(tsconfig, fileNames);
    expect(resolutionsIn(program, project)).toEqual(expect.arrayContaining(expected));
  });
});

test('a JavaScript package of a workspace resolves to its source before it is built', () => {
  const { pathOf } = userProject({
    'pnpm-workspace.yaml': "packages: ['packages/*']",
    'packages/time/package.json': json({ name: 'time', main: 'dist/index.cjs' }),
    'packages/time/src/index.js': '',
  });
  const resolver = new ModuleResolver(typescript6, new Tsconfigs(typescript6).none);
  const { resolvedFileName } = resolver.resolveModule('time', pathOf('packages/web/a.js'));
  expect(basename(resolvedFileName)).toBe('index.js');
});

test.each([
  "packages: ['apps/*', \"libs/{a,b}\"] # both\nonlyBuiltDependencies: ['esbuild']",
  "catalog:\n  - x\npackages:\n  [\n    apps/*,\n    'libs/{a,b}',\n  ]\n",
  '\uFEFFpackages:\r\n  # - old/*\r\n  - apps/*/\r\n\r\n  - libs/{a,b} # two\r\n',
  "packages:\n- 'apps/*'\n- libs/{a,b}\nignoredBuiltDependencies:\n- esbuild",
])('the packages of a pnpm workspace are read from %j', (yaml) => {
  const { cwd } = userProject({ 'pnpm-workspace.yaml': yaml });
  expect(workspaceGlobs(cwd)).toEqual(['apps/*', 'libs/{a,b}']);
});

test.each([
  [{ compilerOptions: { paths: { a: null } } }],
  [{ compilerOptions: { paths: { a: [null] } } }],
  [{ references: [null] }],
])('the tsconfig %j is named', (config) => {
  const { pathOf } = userProject({ 'tsconfig.json': json(config) });
  const load = () => new Tsconfigs(typescript6).for(pathOf('a.ts'));
  expect(load).toThrow(/tsconfig\.json cannot be parsed: .*"(?:paths|references)"/);
});
