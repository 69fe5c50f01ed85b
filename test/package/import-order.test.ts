import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
  // The files are made up, so no tsconfig has them.
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === 'no-restricted-imports',
});

test.each([
  ['src/types/a.ts', '../runtime/b.ts', 1],
  ['src/runtime/a.ts', '../compat/b.ts', 1],
  ['src/runtime/a.ts', 'node:util', 1],
  ['src/runtime/internal/keys/a.ts', '../survivors/b.ts', 1],
  ['src/runtime/internal/keys/a.ts', '../../../../tooling/b.ts', 1],
  ['src/runtime/internal/survivors/a.ts', '../keys/b.ts', 0],
  ['tooling/lodash/a.ts', '../../codemods/b.ts', 1],
  ['codemods/sites/a.ts', '../../eslint-plugin/b.ts', 1],
  ['codemods/sites/a.ts', '../verify/b.ts', 1],
  ['codemods/text/a.ts', '../../tooling/compiler/b.ts', 0],
  ['eslint-plugin/dedupes/a.ts', '../rewrite/b.ts', 1],
  ['eslint-plugin/index.ts', '../cli/b.ts', 1],
  ['cli/lint/a.ts', '../../eslint-plugin/b.ts', 0],
  ['cli/lint/a.ts', '../../codemods/b.ts', 1],
  ['cli/lint/a.ts', '../migrate/b.ts', 1],
  ['cli/tools/a.ts', '../../codemods/b.ts', 1],
  ['cli/migrate/a.ts', '../../codemods/b.ts', 0],
])('%s importing %s gets %i reports', async (filePath, specifier, count) => {
  const [{ messages }] = await eslint.lintText(`import '${specifier}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill('no-restricted-imports'));
});
