import { defineConfig } from 'eslint/config';
import typedUnique from 'typed-unique/eslint-plugin';
import tseslint from 'typescript-eslint';

export default defineConfig(tseslint.configs.recommended, typedUnique.configs.recommended, {
  files: ['src/**/*.ts'],
  languageOptions: { parserOptions: { projectService: true } },
});
