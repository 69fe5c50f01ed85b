import { describe, expect, test } from 'vitest';
import { staleComments } from '../../tooling/imports/comments.ts';
import { moduleSystemOf } from '../../tooling/imports/module-system.ts';
import { placeImport } from '../../tooling/imports/placement.ts';
import { importStatement, joinImport } from '../../tooling/imports/statement.ts';
import { styleOf } from '../../tooling/imports/style.ts';
import { HEADERS } from './headers.ts';
import { outlineOf } from './outline-of.ts';

const inserted = (text, insertions) =>
  insertions
    .toSorted((a, b) => b.position - a.position)
    .reduce((all, { position, text }) => all.slice(0, position) + text + all.slice(position), text);

describe('placement', () => {
  function placed(text, { line = 'NEW', removesLodash = false } = {}) {
    const outline = outlineOf(text);
    const beside = outline.statements.find(({ specifier }) => specifier === 'lodash');
    const isRemoved = (statement) => removesLodash && statement === beside;
    const place = placeImport(outline, line, { firstUse: text.indexOf('use('), beside, isRemoved });
    if (!place.inPlaceOf) return inserted(text, [place]);
    return text.slice(0, place.inPlaceOf.start) + place.text + text.slice(place.inPlaceOf.end);
  }

  test.each(HEADERS)('in %j', (header) => {
    for (const newline of ['\n', '\r\n']) {
      const file = `${header}use();\n`.replaceAll('\n', newline);
      expect(placed(file.replace('§', ''))).toBe(file.replace('§', `NEW${newline}${newline}`));
    }
  });

  test.each([
    "import a from 'a'; // Why.«\nNEW»\nuse();",
    "import a from 'a' /* Why. */ // Really.«\nNEW»\n;[use()]",
    "import a from 'a';«\nNEW;»\n[use()];",
    "import a from 'a';«\nNEW»\n// @ts-ignore\nuse();\nimport b from 'b';",
    "  const a = require('a');«\n  NEW»\n  use();",
    "const a = require('a');« NEW;» use();",
    "const a = require('a')«; NEW;» /* Why,\n and how. */\nuse();",
    "«NEW\n\n»const a = require('a', use());",
    '«NEW;\n\n»(() => use())();',
    "setUp();\nconst _ = require('lodash');«\nNEW»\nconst z = require('z');\nuse();",
    "«NEW\n\n»use();\nconst _ = require('lodash');",
    "import _ from 'lodash';\nimport r from 'react';«\nNEW»\nimport z from 'zod';\nuse();",
    "import _ from 'lodash';«\nNEW»\nimport r from 'react';\nimport m from 'mobx';\nuse();",
    "import _ from 'lodash';«\nNEW»\n\nimport r from 'react';\nuse();",
  ])('in %j', (file) => {
    expect(placed(file.replace(/«.*»/s, ''))).toBe(file.replace(/[«»]/g, ''));
  });

  test('takes the place of an import that goes', () => {
    const options = { removesLodash: true };
    expect(placed("// Why.\nimport _ from 'lodash';\nuse();", options)).toBe(
      '// Why.\nNEW\nuse();',
    );
    expect(placed("import _ from 'lodash'; use();", options)).toBe('NEW; use();');
  });
});

test.each([
  ['// $FlowFixMe[untyped-import]', true, true],
  ['// @ts-expect-error no types', true, true],
  ['// @deno-types="npm:@types/lodash"', true, true],
  ['// eslint-disable-next-line global-require', true, false],
  ['/* eslint-disable no-var */', false, false],
  ['// Utilities.', false, false],
])('%s above an import that goes', (comment, ifRemoved, ifReplaced) => {
  const { text, statements } = outlineOf(`${comment}\nimport _ from 'lodash';`);
  expect(staleComments(text, statements[0], 'removed').length > 0).toBe(ifRemoved);
  expect(staleComments(text, statements[0], 'replaced').length > 0).toBe(ifReplaced);
});

test.each([
  ['', 'esm', "import { a, b as c } from 'x';"],
  ['import {q} from "q"\nf();\ng();', 'esm', 'import {a, b as c} from "x"'],
  ["import {\n  q,\n} from 'q'\n;[q].map(f)", 'esm', "import { a, b as c } from 'x'"],
  ["var q = require('q');", 'commonjs', "var { a, b: c } = require('x');"],
  ['function f() {\n  return g("it\'s")\n}', 'esm', 'import { a, b as c } from "x"'],
  ['// Say "hi"\nconst f = g\n  .h(<p id="a" />);', 'esm', "import { a, b as c } from 'x';"],
  ['f("q");', 'import-equals', 'import c = require("x");'],
])('an import follows the style of %j', (text, system, expected) => {
  const bindings = [
    { name: 'b', local: 'c' },
    { name: 'a', local: 'a' },
  ];
  expect(importStatement(bindings, 'x', system, styleOf(outlineOf(text)))).toBe(expected);
});

test('the habits of other code are read too', () => {
  expect(styleOf(outlineOf('f(\r\n\tx => x,\r\n);'))).toMatchObject({
    parenthesisesParameter: false,
    trailingComma: ',',
    indent: '\t',
    newline: '\r\n',
  });
});

test.each([
  '{ A, «b, d, »x }',
  '{ A«, b, d» }',
  '{ «b, »c, «d, »...rest }',
  '{\n  A«,\n  b,\n  d»,\n}',
  '{\n  «b,\n  d,\n  »A, // Why.\n}',
])('names join %j', (braces) => {
  const text = braces.replace(/«.*?»/gs, '');
  const entries = [...text.matchAll(/\.{3}rest|\b\w\b/g)].map(({ 0: entry, index }) => ({
    start: index,
    end: index + entry.length,
  }));
  const bindings = ['d', 'b'].map((name) => ({ name, local: name }));
  expect(inserted(text, joinImport(text, entries, bindings, 'esm'))).toBe(
    braces.replace(/[«»]/g, ''),
  );
});

test.each([
  ['a.js', '', undefined],
  ['a.js', 'hasEsmSyntax usesCommonJs', 'esm'],
  ['a.ts', 'hasImportEquals usesCommonJs', 'import-equals'],
  ['a.ts', 'hasTypeOnlySyntax usesCommonJs', 'commonjs'],
  ['a.ts', 'hasTypeOnlySyntax', 'esm'],
  ['a.mjs', 'usesCommonJs', 'esm'],
  ['a.cts', 'hasTypeOnlySyntax', 'import-equals'],
  ['a.vue', 'usesCommonJs', 'commonjs'],
  ['a.svelte', '', 'esm'],
])('%s with "%s" loads by %s', (fileName, signs, system) => {
  const given = Object.fromEntries(signs.split(' ').map((sign) => [sign, true]));
  expect(moduleSystemOf({ fileName, ...given })).toBe(system);
});
