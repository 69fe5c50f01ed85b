import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const FAULT = '[...new Set([{ id: 1 }, { id: 1 }])];';
const RULE = 'typed-unique/no-object-set-dedupe';

/** A folder with the built package, the `packages` named, and no other in reach. */
function projectWith(packages, files) {
  const folder = mkdtempSync(join(tmpdir(), 'typed-unique-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const place = (path) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  for (const path of ['package.json', 'dist']) {
    cpSync(join(ROOT, path), place(`node_modules/typed-unique/${path}`), { recursive: true });
  }
  for (const [name, installedAs] of Object.entries(packages)) {
    symlinkSync(join(ROOT, 'node_modules', installedAs), place(`node_modules/${name}`), 'junction');
  }
  for (const [path, text] of Object.entries(files)) writeFileSync(place(path), text);
  return folder;
}

function run(folder, ...args) {
  return execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

function reportsIn(folder, file) {
  const script = `
    const { ESLint } = require('eslint');
    new ESLint().lintFiles(process.argv[1]).then((results) => console.log(JSON.stringify(results)));`;
  return JSON.parse(run(folder, '-e', script, file))[0].messages;
}

it.each([
  ['ESLint 9 alone', { eslint: 'eslint-9' }],
  ['ESLint 10 and TypeScript 7', { eslint: 'eslint', typescript: 'typescript-7' }],
])('runs with %s, registered by a preset, by import and by require', (_, packages) => {
  const folder = projectWith(packages, {
    'a.js': FAULT,
    'shared.cjs': `module.exports = require('typed-unique/eslint-plugin').configs.recommended;`,
    'eslint.config.mjs': `
      import plugin from 'typed-unique/eslint-plugin';
      import shared from './shared.cjs';
      export default [shared, plugin.configs.strict, { plugins: { 'typed-unique': plugin } }];`,
  });
  expect(reportsIn(folder, 'a.js')).toMatchObject([{ ruleId: RULE, messageId: 'freshObjects' }]);
});

it('uses types in a Vue script, where `typescript` is out of its reach', () => {
  const folder = projectWith(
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
  expect(reportsIn(folder, 'a.vue')).toMatchObject([{ messageId: 'equalValues', line: 3 }]);
});

it.each([
  ['3.10.1', 0],
  ['4.17.21', 1],
])('knows whether lodash %s ignores a key given to uniq', (version, reports) => {
  const folder = projectWith(
    { eslint: 'eslint' },
    {
      'node_modules/lodash/package.json': JSON.stringify({ version }),
      'a.js': `require('lodash').uniq(rows, 'id');`,
      'eslint.config.cjs': `module.exports = [require('typed-unique/eslint-plugin').configs.strict];`,
    },
  );
  expect(reportsIn(folder, 'a.js')).toHaveLength(reports);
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
  const folder = projectWith({ eslint }, { 'a.mts': config, 'b.cts': config });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = [
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    '--skipLibCheck',
  ];
  expect(run(folder, tsc, ...flags, 'a.mts', 'b.cts')).toBe('');
});
