import parser from '@typescript-eslint/parser';
import { describe, expect, it } from 'vitest';
import vueParser from 'vue-eslint-parser';
import { applyFix, lint } from './lint.ts';

const FAULT = 'use([...new Set([{ id: 1 }, { id: 1 }])])';
const CURED = `use(uniqueBy([{ id: 1 }, { id: 1 }], 'id'))`;
const IMPORT = `import { uniqueBy } from 'typed-unique'`;
const REQUIRE = `const { uniqueBy } = require('typed-unique')`;

/** `code` after the first suggestion of its one report. The result must lint clean. */
function edited(code, options) {
  const [message, ...others] = lint(code, { parser, ...options });
  expect(others).toEqual([]);
  const output = applyFix(code, message.suggestions[0].fix);
  expect(lint(output, { parser, ...options })).toEqual([]);
  return output;
}

describe('the new import', () => {
  it.each([
    ['a directive', `'use client';\n\n`],
    ['a directive with a comment', `'use client'; // Needs the browser.\n`],
    ['a shebang', '#!/usr/bin/env node\n'],
    ['a detached header', '// Helpers for lists.\n\n'],
    ['a licence', '/*! Copyright Example */\n'],
    ['a licence of several lines', '// Copyright Example\n// All rights reserved.\n'],
    ['a pragma', '// @ts-check\n'],
    ['a reference', '/// <reference types="node" />\n'],
    ['a JSX pragma', '/** @jsxImportSource preact */\n'],
  ])('goes below %s', (_, header) => {
    expect(edited(`${header}${FAULT};`)).toBe(`${header}${IMPORT};\n\n${CURED};`);
  });

  it.each(['/** Uses rows. */\n', '// @ts-expect-error\n', '// One.\n// Two.\n'])(
    'goes above %j, which belongs to the code',
    (comment) => {
      expect(edited(`${comment}${FAULT};`)).toBe(`${IMPORT};\n\n${comment}${CURED};`);
    },
  );

  it('follows the leading imports, with their quotes, semicolons and line ends', () => {
    const imports = 'import a from "a"\r\nimport b from "b" // Why.\r\n';
    const expected = `${imports}${IMPORT}\r\n\r\n${CURED}`.replaceAll("'", '"');
    expect(edited(`${imports}\r\n${FAULT}`)).toBe(expected);
  });

  it('leaves a guarding semicolon with its line', () => {
    expect(edited(`import 'a'\n;[].at(0)\n${FAULT}`)).toBe(
      `import 'a'\n${IMPORT}\n;[].at(0)\n${CURED}`,
    );
  });

  it('keeps a byte order mark first', () => {
    const [{ suggestions }] = lint(`\uFEFF${FAULT};`);
    expect(suggestions[0].fix.range[0]).toBe(0);
  });

  it.each([
    ['case.js', `'use strict';\nconst a = require('a');\n`, `${REQUIRE};\n`],
    ['case.cjs', '', `${REQUIRE};\n\n`],
    ['case.mjs', `const a = require('a');\n`, `${IMPORT};\n`],
    ['case.ts', `import type { A } from 'a';\n`, `${IMPORT};\n`],
  ])('is in the module system of %s with %j', (filename, header, added) => {
    expect(edited(`${header}${FAULT};`, { filename })).toBe(`${header}${added}${CURED};`);
  });

  it('is a require where the file assigns to module.exports', () => {
    expect(edited(`module.exports = ${FAULT};`, { filename: 'case.js' })).toBe(
      `${REQUIRE};\n\nmodule.exports = ${CURED};`,
    );
  });

  it('is an import assignment in CommonJS TypeScript', () => {
    expect(edited(`export = ${FAULT};`, { filename: 'case.cts' })).toBe(
      `import typedUnique = require('typed-unique');\n\nexport = ${CURED.replace('(', '(typedUnique.')};`,
    );
  });

  it('cannot be offered in a classic script', () => {
    const [message] = lint(FAULT, { filename: 'case.js', sourceType: 'script' });
    expect(message).toMatchObject({ messageId: 'freshObjects' });
    expect(message.suggestions).toBeUndefined();
  });

  it('stays inside the script of a Vue component', () => {
    const component = (script) =>
      `<template><p /></template>\n<!-- Note -->\n<script setup lang="ts">\n${script}\n</script>\n`;
    const options = { filename: 'case.vue', parser: vueParser, parserOptions: { parser } };
    expect(edited(component(`${FAULT};`), options)).toBe(component(`${IMPORT};\n\n${CURED};`));
  });
});

describe('an import that is there', () => {
  it.each([
    [`{ atPath }`, `{ atPath, uniqueBy }`, 'uniqueBy'],
    [`{\n  atPath, // Why.\n}`, `{\n  uniqueBy,\n  atPath, // Why.\n}`, 'uniqueBy'],
    [`{ uniqueBy as distinct }`, `{ uniqueBy as distinct }`, 'distinct'],
    [`* as unique`, `* as unique`, 'unique.uniqueBy'],
    [`{ type uniqueBy }`, `{ type uniqueBy, uniqueBy as typedUniqueBy }`, 'typedUniqueBy'],
  ])('is used or extended: %j', (before, after, callee) => {
    expect(edited(`import ${before} from 'typed-unique';\n${FAULT};`)).toBe(
      `import ${after} from 'typed-unique';\n${CURED.replace('uniqueBy', callee)};`,
    );
  });

  it('is extended if it is a require', () => {
    expect(edited(`const { atPath } = require('typed-unique');\n${FAULT};`)).toBe(
      `const { atPath, uniqueBy } = require('typed-unique');\n${CURED};`,
    );
  });

  it('is not extended if it holds only types', () => {
    const types = `import type { Paths } from 'typed-unique';\n`;
    expect(edited(`${types}${FAULT};`)).toBe(`${types}${IMPORT};\n${CURED};`);
  });

  it('is not used where a parameter shadows it', () => {
    expect(edited(`${IMPORT};\n(uniqueBy) => ${FAULT};`)).toBe(
      `import { uniqueBy, uniqueBy as typedUniqueBy } from 'typed-unique';\n` +
        `(uniqueBy) => ${CURED.replace('uniqueBy', 'typedUniqueBy')};`,
    );
  });
});

describe('a library import that loses its last use', () => {
  const call = `use(uniqWith(rows, isEqual));`;
  const result =
    `import { deepEqual, uniqueBy } from 'typed-unique';\n` +
    'use(uniqueBy(rows, { equals: deepEqual }));';

  it.each([
    ['{ isEqual, map, uniqWith }', '{ map }'],
    ['{ isEqual, uniqWith, map }', '{ map }'],
    ['{\n  map,\n  isEqual,\n  uniqWith,\n}', '{\n  map,\n}'],
    ['_, { isEqual, uniqWith }', '_, { }'],
  ])('goes from %j', (before, after) => {
    expect(edited(`import ${before} from 'lodash';\n${call}`)).toBe(
      `import ${after} from 'lodash';\n${result}`,
    );
  });

  it('takes its statement with it', () => {
    const imports = `import isEqual from 'lodash/isEqual';\nimport uniqWith from 'lodash/uniqWith';\n`;
    expect(edited(imports + call)).toBe(result);
  });

  it('stays while the template of a component uses it', () => {
    const code = `<template>{{ uniq(a) }}</template>\n<script setup>\nimport { uniq } from 'lodash';\nuse(uniq([{}, {}]));\n</script>`;
    expect(edited(code, { filename: 'case.vue', parser: vueParser })).toContain(`from 'lodash'`);
  });
});

describe('the replaced code', () => {
  const inFunction = (statement) => `${IMPORT};\nfunction f() {\n  ${statement}\n}`;

  it.each([
    [
      'return [/* a */ ...new Set([{ id /* b */ }, { id }] /* c */)];',
      `return uniqueBy(/* a */ [{ id /* b */ }, { id }], 'id' /* c */);`,
    ],
    [
      'return [ // a\n    ...new Set([{ id }, { id }]), // b\n  ];',
      `return uniqueBy(\n    // a\n    [{ id }, { id }], 'id'\n    // b\n  );`,
    ],
    ['return[...new Set([{ id }, { id }])];', `return uniqueBy([{ id }, { id }], 'id');`],
    [
      'return (log(), rows).filter((a, i, all) => all.indexOf(a) === i);',
      'return uniqueBy((log(), rows));',
    ],
  ])('keeps the comments and meaning of %j', (before, after) => {
    expect(edited(inFunction(before))).toBe(inFunction(after));
  });
});
