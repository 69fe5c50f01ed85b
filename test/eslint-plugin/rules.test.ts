import { join } from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { ESLint } from 'eslint';
import { afterAll, describe, it } from 'vitest';
import plugin from '../../eslint-plugin/index.ts';
import { cases } from './cases/index.ts';
import { PROJECT, typedParser } from './project.ts';

Object.assign(RuleTester, { afterAll, describe, it });

// Without types the rules run on ESLint's own parser, as they do in a JavaScript project.
const defaults = await new ESLint({ overrideConfigFile: true }).calculateConfigForFile('case.js');
const plainParser = defaults.languageOptions.parser;

const inFile = (filename, { valid, invalid }) => ({
  valid: valid.map((test) => ({ filename, ...(typeof test === 'string' ? { code: test } : test) })),
  invalid: invalid.map((test) => ({ filename, ...test })),
});

for (const name of Object.keys(cases)) {
  const rule = plugin.rules[name];
  new RuleTester({ languageOptions: { parser: typedParser } }).run(
    `${name}, with types`,
    rule,
    inFile(join(PROJECT, 'case.ts'), cases[name].typed),
  );
  new RuleTester({ languageOptions: { parser: plainParser } }).run(
    `${name}, without types`,
    rule,
    inFile('case.js', cases[name].untyped),
  );
}
