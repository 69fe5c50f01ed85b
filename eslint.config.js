import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typedUnique from 'typed-unique/eslint-plugin';
import tseslint from 'typescript-eslint';

const untyped = ['test/**', 'test-d/**', '*.js', 'vitest.config.ts'];

/**
 * The subfolders of each folder, in the order in which data flows through them. One may import those
 * before it, and none after it. Folders that share a place may not import each other.
 */
// prettier-ignore
const FOLDER_ORDER = {
  '': ['src', 'tooling', ['eslint-plugin', 'codemods'], 'cli'],
  'src/': ['types', 'runtime', 'compat'],
  'src/runtime/internal/': ['values', 'arguments', 'keys', ['canonical', 'deep'], 'survivors', 'streams'],
  'eslint-plugin/': ['ast', 'types', 'libraries', 'analysis', 'dedupes', 'rewrite', 'rules'],
  'cli/': ['arguments', 'tools', ['lint', 'migrate']],
  'codemods/': ['text', 'compiler', 'syntax', 'project', 'sites', 'rewrites', 'edits', 'verify'],
};

const barredImports = Object.entries(FOLDER_ORDER).flatMap(([parent, order]) =>
  order.flatMap((names, place) =>
    [names].flat().map((name) => ({
      folder: `${parent}${name}/`,
      barred: order
        .slice(place)
        .flat()
        .filter((other) => other !== name),
    })),
  ),
);

// What the two commands share belongs in tooling, so only `migrate` reaches the codemod.
for (const folder of ['cli/arguments/', 'cli/tools/', 'cli/lint/']) {
  barredImports.find((each) => each.folder === folder).barred.push('codemods');
}

const noPackages = { regex: '^[^.]', message: 'The runtime imports no package or Node module.' };

// A later setting of a rule replaces an earlier one, so each folder repeats what its parents bar.
const importOrder = barredImports.map(({ folder }) => {
  const barred = barredImports.flatMap((each) =>
    folder.startsWith(each.folder) ? each.barred : [],
  );
  const backwards = barred.map((name) => ({
    regex: `^(\\.\\./)+${name}/`,
    message: `${folder} may not import ${name}: see FOLDER_ORDER in eslint.config.js.`,
  }));
  const patterns = folder.startsWith('src/') ? [...backwards, noPackages] : backwards;
  return { files: [`${folder}**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  // The example has its own config and a faulty dedupe. The demo lints it, and expects one report.
  globalIgnores(['dist', 'examples', '**/fixtures/**']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  tseslint.configs.stylisticTypeChecked,
  {
    extends: [typedUnique.configs.strict],
    rules: {
      // A compiler makes one object for each node and each type, so identity is their equality.
      'typed-unique/no-object-set-dedupe': ['error', { check: 'all', allow: ['Node', 'Type'] }],
    },
  },
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  importOrder,
  {
    // These two rules walk every type that a value can reach, and ts-morph's nodes reach thousands.
    files: ['codemods/**'],
    rules: {
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
    },
  },
  {
    // Node types are compared as strings, which the compiler checks against the enum. Importing the
    // enum itself would load all of typescript-eslint with the plugin.
    files: ['eslint-plugin/**'],
    rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
  },
  {
    // Tests pass wrong arguments on purpose and are not type-checked.
    files: untyped,
    extends: [tseslint.configs.disableTypeChecked],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      // They call for the sake of a type error or a throw, and use getters as inputs.
      'typed-unique/no-discarded-dedupe': 'off',
      '@typescript-eslint/class-literal-property-style': 'off',
    },
  },
  {
    // Type tests hold faulty dedupes, to show what the compiler makes of them.
    files: ['test-d/**'],
    rules: Object.fromEntries(
      Object.keys(typedUnique.configs.strict.rules).map((id) => [id, 'off']),
    ),
  },
);
