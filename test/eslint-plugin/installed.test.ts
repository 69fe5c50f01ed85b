import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import plugin from '../../eslint-plugin/index.ts';
import { ONE_OF_EACH } from './cases/one-of-each.ts';
import { ROOT, tscPath, userProject } from '../user-project.ts';

const FAULT = 'use([...new Set([{ id: 1 }, { id: 1 }])]);';
const RULE = 'typed-unique/no-object-set-dedupe';

/** A project with the built package, the `packages` named, and no other in reach. */
function projectWith(packages, files) {
  const project = userProject(files, ['typed-unique']);
  for (const [name, installedAs] of Object.entries(packages)) project.add(name, installedAs);
  return project;
}

function reportsIn(project, file) {
  const script = `
    const { ESLint } = require('eslint');
    new ESLint().lintFiles(process.argv[1]).then((results) => console.log(JSON.stringify(results)));`;
  return JSON.parse(project.output('node', '-e', script, file))[0].messages;
}

it.each([
  ['ESLint 9 alone', { eslint: 'eslint-9' }],
  ['ESLint 10 and TypeScript 7', { eslint: 'eslint', typescript: 'typescript-7' }],
])('runs with %s, registered by a preset, by import and by require', (_, packages) => {
  const project = projectWith(packages, {
    'a.js': FAULT,
    'shared.cjs': `module.exports = require('typed-unique/eslint-plugin').configs.recommended;`,
    'eslint.config.mjs': `
      import plugin from 'typed-unique/eslint-plugin';
      import shared from './shared.cjs';
      export default [shared, plugin.configs.strict, { plugins: { 'typed-unique': plugin } }];`,
  });
  expect(reportsIn(project, 'a.js')).toMatchObject([{ ruleId: RULE, messageId: 'freshObjects' }]);
});

it('runs with ESLint 8.57 and a flat config, with suggestions', () => {
  const project = projectWith(
    { eslint: 'eslint-8' },
    {
      'a.js': ONE_OF_EACH,
      'eslint.config.cjs': `module.exports = [require('typed-unique/eslint-plugin').configs.strict];`,
    },
  );
  const { stdout } = project.run('node', 'node_modules/eslint/bin/eslint.js', '-f', 'json', 'a.js');
  const [{ messages }] = JSON.parse(stdout);
  expect(messages.map(({ ruleId }) => ruleId).sort()).toEqual(
    Object.keys(plugin.configs.strict.rules).sort(),
  );
  expect(messages.filter(({ suggestions }) => !suggestions?.length)).toEqual([]);
});

it('runs as a JS plugin of oxlint, with suggestions', () => {
  const config = {
    jsPlugins: ['typed-unique/eslint-plugin'],
    categories: { correctness: 'off' },
    rules: plugin.configs.strict.rules,
  };
  const project = projectWith(
    {},
    { 'a.ts': ONE_OF_EACH, '.oxlintrc.json': JSON.stringify(config) },
  );
  const oxlint = (...args) =>
    project.run('node', join(ROOT, 'node_modules/oxlint/bin/oxlint'), ...args, 'a.ts').stdout;
  const codes = JSON.parse(oxlint('-f', 'json')).diagnostics.map(
    ({ code, message }) => code ?? message,
  );
  expect(codes.sort()).toEqual(
    Object.keys(plugin.rules)
      .map((name) => `typed-unique(${name})`)
      .sort(),
  );
  oxlint('--fix-suggestions');
  expect(project.read('a.ts')).toContain(`from 'typed-unique';`);
});

it('names the ESLint that it needs, under one whose context has no source code', () => {
  for (const rule of Object.values(plugin.rules)) {
    expect(() => rule.create({ options: [], getSourceCode: () => ({}) })).toThrow(
      'ESLint 8.57 or later',
    );
  }
});

it('points each rule at its page in the package', () => {
  const project = projectWith({});
  const script = `Object.values(require('typed-unique/eslint-plugin').rules).map((rule) => rule.meta.docs.url).join()`;
  const pageOf = (name) =>
    pathToFileURL(join(project.cwd, `node_modules/typed-unique/docs/rules/${name}.md`)).href;
  expect(project.output('node', '-p', script).trim().split(',')).toEqual(
    Object.keys(plugin.rules).map(pageOf),
  );
});

it('uses types in a Vue script, where `typescript` is out of its reach', () => {
  const project = projectWith(
    {
      eslint: 'eslint-9',
      '@typescript-eslint/parser': '@typescript-eslint/parser',
      'vue-eslint-parser': 'vue-eslint-parser',
    },
    {
      'a.vue': `<script setup lang="ts">\ndeclare const days: Date[];\nconsole.log([...new Set(days)]);\n</script>`,
      'tsconfig.json': '{ "compilerOptions": { "lib": ["ES2022"] }, "include": ["*.vue"] }',
      'eslint.config.cjs': `
        const parserOptions = {
          parser: require('@typescript-eslint/parser'),
          project: true,
          extraFileExtensions: ['.vue'],
        };
        module.exports = [
          { files: ['*.vue'], languageOptions: { parser: require('vue-eslint-parser'), parserOptions } },
          require('typed-unique/eslint-plugin').configs.recommended,
        ];`,
    },
  );
  expect(reportsIn(project, 'a.vue')).toMatchObject([{ messageId: 'equalValues', line: 3 }]);
});

it.each([
  ['3.10.1', 0],
  ['4.17.21', 1],
])('knows whether lodash %s ignores a key given to uniq', (version, reports) => {
  const project = projectWith(
    { eslint: 'eslint' },
    {
      'node_modules/lodash/package.json': JSON.stringify({ version }),
      'a.js': `use(require('lodash').uniq(rows, 'id'));`,
      'eslint.config.cjs': `module.exports = [require('typed-unique/eslint-plugin').configs.strict];`,
    },
  );
  expect(reportsIn(project, 'a.js')).toHaveLength(reports);
});

it.each(['eslint-9', 'eslint'])('fits the defineConfig of %s with no cast', (eslint) => {
  const config = `
    import { defineConfig } from 'eslint/config';
    import plugin from 'typed-unique/eslint-plugin';
    export default defineConfig(plugin.configs.recommended, {
      plugins: { 'typed-unique': plugin },
      extends: [plugin.configs.strict],
    });
    // @ts-expect-error
    plugin.configs.recomended;`;
  const project = projectWith({ eslint }, { 'a.mts': config, 'b.cts': config });
  const flags = [
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    '--skipLibCheck',
  ];
  expect(project.output('node', tscPath(), ...flags, 'a.mts', 'b.cts')).toBe('');
});
