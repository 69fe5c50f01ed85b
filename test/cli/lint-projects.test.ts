/** `lint` gets the types of each kind of project, with no config of its own. */
import { expect, test } from 'vitest';
import { userProject } from '../user-project.ts';
import { findingsIn } from './run.ts';
import { DAYS, dedupesDaysFrom, FAULTY, RULE, tsconfig } from './sources.ts';

function expectFaultsAt(project, places, args = []) {
  const findings = places.map((place) => `${place} ${RULE}`);
  expect(findingsIn(project, args)).toEqual({ status: 1, findings, stderr: '' });
}

test('with no tsconfig, in TypeScript, ES modules, CommonJS and Flow', () => {
  const project = userProject({
    'days.ts': DAYS,
    'a.ts': dedupesDaysFrom('./days'),
    'b.mjs': dedupesDaysFrom('./days.js'),
    'c.jsx': `${dedupesDaysFrom('./days')}export default <ul />;`,
    'dates.cjs':
      '/** @returns {Date[]} */\nexports.dates = () => load();\nfs.chmodSync(".", 0755);',
    'd.cjs': `const { dates } = require('./dates.cjs');\nexports.all = [...new Set(dates())];\nreturn;`,
    'e.js': `${dedupesDaysFrom('./days')}export type A = {| +a: ?string |};`,
  });
  expectFaultsAt(project, ['a.ts:2', 'b.mjs:2', 'c.jsx:2', 'd.cjs:2', 'e.js:2']);
});

test('two loose scripts do not share their names', () => {
  const script = (list) => `var list = ${list};\nconsole.log([...new Set(list)]);`;
  const project = userProject({
    'tsconfig.json': tsconfig({}, { files: [] }),
    'a.js': script('[0, 0].map((time) => new Date(time))'),
    'b.js': script('process.argv'),
  });
  expectFaultsAt(project, ['a.js:2']);
});

test('in a monorepo that is neither installed nor built', () => {
  const project = userProject({
    'package.json': JSON.stringify({ workspaces: ['packages/*'] }),
    'packages/time/package.json': JSON.stringify({ name: '@acme/time', types: 'dist/index.d.ts' }),
    'packages/time/tsconfig.json': tsconfig({ paths: { '~/*': ['./src/*'] } }),
    'packages/time/src/index.ts': "export * from '~/days';",
    'packages/time/src/days.ts': DAYS,
    'packages/web/tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'app.json' }] }),
    'packages/web/app.json': tsconfig({ paths: { '~/*': ['./app/*'] } }, { include: ['app'] }),
    'packages/web/app/globals.d.ts': 'declare const holidays: Date[];',
    'packages/web/app/days.ts': "export { days } from '@acme/time';",
    'packages/web/app/a.ts': dedupesDaysFrom('~/days'),
    'packages/web/app/b.ts': 'export const distinct = [...new Set(holidays)];',
    'packages/web/not-included.ts': dedupesDaysFrom('@acme/time'),
  });
  const places = ['app/a.ts:2', 'app/b.ts:1', 'not-included.ts:2'];
  expectFaultsAt(
    project,
    places.map((place) => `packages/web/${place}`),
  );
});

test("under moduleResolution 'node', from a package whose exports hide its types", () => {
  const project = userProject({
    'tsconfig.json': tsconfig({ module: 'commonjs', moduleResolution: 'node' }),
    'node_modules/time/package.json': JSON.stringify({ types: 'time.d.ts', exports: './index.js' }),
    'node_modules/time/index.js': '',
    'node_modules/time/time.d.ts': 'export declare const days: () => Date[];',
    'a.ts': dedupesDaysFrom('time'),
  });
  expectFaultsAt(project, ['a.ts:2']);
});

test('in a component that two projects load, each with its own JSX settings', () => {
  const project = userProject({
    'app/tsconfig.json': tsconfig({ jsx: 'preserve' }),
    'app/a.ts': "export * from '../ui/list';",
    'ui/tsconfig.json': tsconfig({ jsx: 'react-jsx' }),
    'ui/days.ts': DAYS,
    'ui/list.tsx': `import { days } from './days';
      export const distinct = [...new Set(days().map((day) => ({ day, view: <p /> })))];`,
  });
  expectFaultsAt(project, ['ui/list.tsx:2']);
});

test.each([[[]], [['vue', 'svelte']]])('in components, with %j installed', (packages) => {
  const setup = (code) =>
    `<template><p /></template>\n<script setup lang="ts">\n${code}\n</script>`;
  const project = userProject(
    {
      'tsconfig.json': tsconfig(),
      'Days.vue': `<script lang="ts">${DAYS}</script>`,
      'a.ts': dedupesDaysFrom('./Days.vue'),
      'b.vue': setup('const p = defineProps<{ days: Date[] }>(), all = [...new Set(p.days)];'),
      'c.vue': setup('const days = ref<Date[]>([]), all = () => [...new Set(days.value)];'),
      'd.svelte': `<script lang="ts">\nlet days = $state<Date[]>(load());\nshow([...new Set(days)]);\n</script>`,
      'e.astro': `---\n${dedupesDaysFrom('./Days.vue')}---\n<script>\n${FAULTY}</script>`,
    },
    packages,
  );
  expectFaultsAt(project, ['a.ts:2', 'b.vue:3', 'c.vue:3', 'd.svelte:3', 'e.astro:3', 'e.astro:6']);
});

test('beside TypeScript 7, an old ESLint, and configs that it must not read', () => {
  const project = userProject({
    'tsconfig.json': tsconfig({ optionOfTheFuture: true }, { extends: '@acme/not-installed' }),
    'eslint.config.js': 'throw new Error("the config was read");',
    '.eslintignore': '*',
    'days.ts': DAYS,
    'a.ts': dedupesDaysFrom('./days'),
  });
  project.add('typescript', 'typescript-7');
  project.add('eslint', 'eslint-8');
  expectFaultsAt(project, ['a.ts:2']);
});

test('--tsconfig serves every file, and a path may lie outside the working directory', () => {
  const project = userProject({
    'config/lint.json': tsconfig({ paths: { days: ['../src/days.ts'] } }),
    'src/days.ts': DAYS,
    'src/a.ts': dedupesDaysFrom('days'),
  });
  const inConfig = { cwd: project.pathOf('config') };
  expectFaultsAt(inConfig, ['../src/a.ts:2'], ['../src', '--tsconfig', 'lint.json']);
});

test('a file or tsconfig that cannot be parsed is named, and the rest is checked', () => {
  const project = userProject({
    'tsconfig.json': tsconfig(),
    'a.ts': FAULTY,
    'broken.ts': 'const = ;',
    'deep.js': `${'('.repeat(20_000)}1${')'.repeat(20_000)}`,
    'long.js': `builder${'.step()'.repeat(20_000)};`,
    'odd/tsconfig.json': '{ "compilerOptions": ',
    'odd/b.ts': FAULTY,
  });
  const { status, findings, stderr } = findingsIn(project);
  expect(status).toBe(2);
  expect(findings).toEqual([`a.ts:1 ${RULE}`, 'broken.ts:1 syntax', `odd/b.ts:1 ${RULE}`]);
  expect(stderr).toContain('odd/tsconfig.json cannot be parsed');
  expect(stderr).toContain('error broken.ts: cannot be parsed');
  expect(stderr).toContain('error deep.js: the source is nested too deeply');
  expect(stderr).toContain('error long.js: the source is nested too deeply');
  expect(stderr).toContain('3 files could not be checked. To skip a file, use --ignore <glob>.');
});
