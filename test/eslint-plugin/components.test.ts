import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import * as svelteParser from 'svelte-eslint-parser';
import { describe, expect, it } from 'vitest';
import vueParser from 'vue-eslint-parser';
import { faults } from './cases/faults.ts';
import { sound } from './cases/sound.ts';
import { ONE_OF_EACH } from './cases/one-of-each.ts';
import { applyFix, lint } from './lint.ts';
import { PROJECT, typedParser } from './project.ts';

const vue = { filename: 'Case.vue', parser: vueParser, parserOptions: { parser } };
const svelte = { filename: 'Case.svelte', parser: svelteParser, parserOptions: { parser } };

/** Each report of a file, with the whole text after each of its suggestions. */
const outcomes = (code, options) =>
  lint(code, options).map(({ ruleId, suggestions = [] }) => [
    ruleId,
    suggestions.map(({ fix }) => applyFix(code, fix)),
  ]);

const FRAMEWORKS = [
  [
    'Vue',
    vue,
    (script) => `<template><p /></template>\n<script lang="ts">\n${script}\n</script>\n`,
  ],
  ['Svelte', svelte, (script) => `<script module lang="ts">\n${script}\n</script>\n<p>Text</p>\n`],
];

describe.each(FRAMEWORKS)('the script of a %s component', (_, options, component) => {
  const scripts = [
    ONE_OF_EACH,
    ...Object.values(faults).flatMap(({ always }) => always),
    ...sound.always,
  ];

  it.each(scripts)('gets the reports and suggestions of a plain file: %s', (script) => {
    const expected = outcomes(script, { parser }).map(([rule, outputs]) => [
      rule,
      outputs.map(component),
    ]);
    expect(outcomes(component(script), options)).toEqual(expected);
  });
});

/** A component's parser hands on only its script, which the compiler must take for TypeScript. */
const typedScriptParser = {
  parseForESLint: (code, options) =>
    typedParser.parseForESLint(code, { ...options, filePath: join(PROJECT, 'case.ts') }),
};

describe.each(FRAMEWORKS)('with types, the script of a %s component', (_, options, component) => {
  const scripts = [...Object.values(faults).flatMap(({ typed }) => typed), ...sound.typed];

  it.each(scripts)('gets the reports and suggestions of a plain file: %s', (script) => {
    const expected = outcomes(script, { parser: typedParser }).map(([rule, outputs]) => [
      rule,
      outputs.map(component),
    ]);
    const typed = { ...options, parserOptions: { parser: typedScriptParser } };
    expect(outcomes(component(script), typed)).toEqual(expected);
  });
});

describe('a Svelte component', () => {
  const FAULT = '[...new Set(names.map((id) => ({ id })))]';

  it('gets the import in the script that needs it, and indented like that', () => {
    const first = `<script module>\n  import a from 'a';\n</script>\n`;
    const [[, [output]]] = outcomes(
      `${first}<script>\n  const rows = $derived(${FAULT});\n</script>`,
      svelte,
    );
    expect(output).toBe(
      `${first}<script>\n  import { uniqueBy } from 'typed-unique';\n\n` +
        `  const rows = $derived(uniqueBy(names.map((id) => ({ id })), 'id'));\n</script>`,
    );
  });

  it('gets a report in its markup, where no import can go', () => {
    expect(outcomes(`{#each ${FAULT} as row}{row.id}{/each}`, svelte)).toEqual([
      ['typed-unique/no-object-set-dedupe', []],
    ]);
  });

  it('has its Sets followed through runes into the markup', () => {
    const [[rule]] = outcomes(
      '<script>const tags = $derived(new Set(names));</script>{tags.length}',
      svelte,
    );
    expect(rule).toBe('typed-unique/no-set-as-array');
  });
});
