import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typedUnique from 'typed-unique/eslint-plugin';
import tseslint from 'typescript-eslint';

const untyped = ['test/**', 'test-d/**', '*.js', 'vitest.config.ts'];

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
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
);
