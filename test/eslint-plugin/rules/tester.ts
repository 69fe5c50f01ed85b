import { join } from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { ESLint } from 'eslint';
import { afterAll, describe, expect, it } from 'vitest';
import plugin from '../../../eslint-plugin/index.ts';
import { PROJECT, typedParser } from '../project.ts';

Object.assign(RuleTester, { afterAll, describe, it });

// Without types the rules run on ESLint's own parser, as they do in a JavaScript project.
const defaults = await new ESLint({ overrideConfigFile: true }).calculateConfigForFile('case.js');

const SETUPS = {
  untyped: { parser: defaults.languageOptions.parser, filename: 'case.js' },
  typed: { parser: typedParser, filename: join(PROJECT, 'case.ts') },
};

/**
 * Runs a rule's `typed` and `untyped` cases, and fails if they leave out one of its message ids.
 *
 * An invalid case has one report. «Guillemets» in its `code` mark the place, and `messageId`,
 * `data` and `suggestions` are RuleTester's, except that no `suggestions` means none. Code may be
 * indented with the test. Its globals, such as `users`, are in `fixtures/project/globals.d.ts`.
 * `variations` are further cases, which `cases/case.ts` generates in RuleTester's own form.
 */
export function testRule(name, cases, variations = {}) {
  const rule = plugin.rules[name];

  for (const [setup, { valid, invalid }] of [cases, variations].flatMap(Object.entries)) {
    const { parser, filename } = SETUPS[setup];
    new RuleTester({ languageOptions: { parser } }).run(setup, rule, {
      valid: valid.map((test) => ({ filename, ...validCase(test) })),
      invalid: invalid.map((test) => ({ filename, ...(test.errors ? test : invalidCase(test)) })),
    });
  }

  it('has a case for every message id', () => {
    const held = Object.values(cases)
      .flatMap(({ invalid }) => invalid)
      .flatMap((test) => [test, ...(test.suggestions ?? [])])
      .map(({ messageId }) => messageId);
    expect(Object.keys(rule.meta.messages).filter((id) => !held.includes(id))).toEqual([]);
  });
}

function validCase(test) {
  return typeof test === 'string' ? { code: dedent(test) } : { ...test, code: dedent(test.code) };
}

function invalidCase({ code, messageId, data, suggestions = [], output, ...rest }) {
  const [before, reported, after] = dedent(code).split(/[«»]/);
  const end = positionAfter(before + reported);
  const error = {
    messageId,
    ...(data && { data }),
    ...positionAfter(before),
    endLine: end.line,
    endColumn: end.column,
    suggestions: suggestions.map((one) => ({ ...one, output: dedent(one.output) })),
  };
  return {
    ...rest,
    code: before + reported + after,
    output: output === undefined ? null : dedent(output),
    errors: [error],
  };
}

function positionAfter(text) {
  const lines = text.split('\n');
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

function dedent(text) {
  const [indent] = /^\n */.exec(text) ?? [];
  return indent ? text.replaceAll(indent, '\n').slice(1) : text;
}
