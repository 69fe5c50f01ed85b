import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import ts from 'typescript';
import { expect, it } from 'vitest';
import plugin from '../../eslint-plugin/index.ts';
import { cases } from './cases/index.ts';
import { lint } from './lint.ts';
import { programOf, PROJECT } from './project.ts';

// The tests in `rules` prove that these outputs are what the rules write.
const outputs = Object.entries(cases).flatMap(([rule, { typed }]) =>
  typed.invalid
    .flatMap(({ output, errors }) => output ?? errors[0].suggestions.map((edit) => edit.output))
    .map((code, index) => ({ code, filename: `${rule}-${index}.ts` })),
);

const program = programOf(
  Object.fromEntries(outputs.map(({ filename, code }) => [join(PROJECT, filename), code])),
  { noUnusedLocals: true },
);

it.each(outputs)('compiles, and satisfies every rule: $code', ({ filename, code }) => {
  const file = program.getSourceFile(join(PROJECT, filename));
  const errors = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([]);
  // The cases are bare statements, for short.
  const rules = { ...plugin.configs.strict.rules, 'typed-unique/no-discarded-dedupe': 'off' };
  expect(lint(code, { filename, rules, parser, parserOptions: { programs: [program] } })).toEqual(
    [],
  );
});
