import { expect, it } from 'vitest';
import { tscPath, userProject } from '../user-project.ts';

const FAULT = '[...new Set([{ id: 1 }, { id: 1 }])];';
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

it('uses types in a Vue script, where `typescript` is out of its reach', () => {
  const project = projectWith(
    {
      eslint: 'eslint-9',
      '@typescript-eslint/parser': '@typescript-eslint/parser',
      'vue-eslint-parser': 'vue-eslint-parser',
    },
    {
      'a.vue': `<script setup lang="ts">\ndeclare const days: Date[];\n[...new Set(days)];\n</script>`,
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
      'a.js': `require('lodash').uniq(rows, 'id');`,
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
