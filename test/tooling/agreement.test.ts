/** The plugin and the codemod parse with different tools, and must still come to the same answers. */
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { beforeAll, describe, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import plugin from '../../eslint-plugin/index.ts';
import { tsconfig } from '../codemod/project.ts';
import { applyFix } from '../eslint-plugin/lint.ts';
import { userProject } from '../user-project.ts';
import { HEADERS } from './headers.ts';

/** Gives each text a file in one project, which is migrated once, before the tests that follow. */
function bothTools(texts, extension, languageOptions = {}) {
  const fileOf = (text) => `case-${texts.indexOf(text)}.${extension}`;
  const files = Object.fromEntries(texts.map((text) => [fileOf(text), text]));
  const { cwd, pathOf, read } = userProject({ ...files, 'tsconfig.json': tsconfig() }, ['lodash']);
  let sites;
  beforeAll(async () => {
    const result = await migrate('.', { cwd });
    expect(result.errors).toEqual([]);
    sites = result.sites;
  });

  return {
    sitesIn: (text) => sites.filter(({ file }) => file === fileOf(text)),
    migrated: (text) => read(fileOf(text)),
    lint(text, rule) {
      const config = {
        files: [`**/*.${extension}`],
        languageOptions,
        linterOptions: { reportUnusedDisableDirectives: false },
        plugins: { 'typed-unique': plugin },
        rules: { [`typed-unique/${rule}`]: 'error' },
      };
      return new Linter({ cwd }).verify(text, config, pathOf(`case.${extension}`));
    },
  };
}

function withFirstOffer(text, [{ fix, suggestions }]) {
  return applyFix(text, fix ?? suggestions[0].fix);
}

describe('what a call means', () => {
  const bugs = [
    "_.uniq(rows, 'id')",
    '_.uniq(rows, (row) => row.id)',
    "_.union(rows, more, 'id')",
    "_.uniqBy('id', [{ id: 1 }])",
    "_.uniqBy(rows, ['id', 'team'])",
    "const keys = ['id', 'team']; _.uniqBy(rows, keys)",
    '_.uniqBy(rows, { id: true })',
    '_.uniqBy(rows, true)',
    "_.uniqBy(rows, 'id', 'team')",
    "_.unionBy(rows, more, ['id', 'team'])",
    '_.uniqBy(rows, _.isEqual)',
    '_.uniqBy(rows, Object.is)',
    '_.uniqBy(rows, (a, b) => a.id === b.id)',
    'function same(a, b) { return a.id === b.id; } _.uniqBy(rows, same)',
    '_.uniqBy(rows, (row, index) => row.id + index)',
    '_.uniqWith(rows, (row) => row.id)',
    '_.uniqWith(rows, (a, b) => a.id === a.id)',
    "_(rows).uniq('id').value()",
    "_.chain(rows).first().uniq('id').value()",
    "const chain = _(rows).compact(); chain.uniq('id').value()",
    "const { uniq: dedupe } = _; dedupe(rows, 'id')",
    "fp.uniqBy(['id', 'team'])(rows)",
    'fp.uniqWith((row) => row.id, rows)',
  ];
  const sound = [
    '_.uniq(rows, undefined)',
    '_.uniq(rows, null)',
    '_.uniq(rows, ...more)',
    '_.uniqBy(rows, undefined)',
    '_.uniqBy(rows, more)',
    '_.uniqBy(rows, (row, index) => row.id)',
    '_.uniqBy(rows, (row, fallback = 0) => row.id ?? fallback)',
    'function label(row, prefix) { return `${prefix}${row.id}`; } _.uniqBy(rows, label)',
    '_.uniqWith(rows, (...pair) => pair[0].id === pair[1].id)',
    '_.uniqWith(rows, () => false)',
    "_.union(rows, ['id', 'team'])",
    '_.unionBy(rows, more)',
    'const chain = _(rows).compact(); chain.uniq().value()',
    "fp.uniqBy('id')(rows)",
    'rows.map(_.uniq)',
  ];
  const others = ["_(rows).first().uniq('id')", "((_) => _.uniq(rows, 'id'))(more)"];
  const programOf = (code) =>
    `import _ from 'lodash';\nimport fp from 'lodash/fp';\nexport function run(rows, more) { ${code}; }\n`;
  const setAsList = '_.uniq(new Set(rows))';
  const programs = [...bugs, ...sound, ...others, setAsList].map(programOf);
  const { sitesIn, lint } = bothTools(programs, 'js');
  const messagesOn = (code) => lint(programOf(code), 'no-misused-uniq').map((one) => one.message);

  test.each(bugs)('%s is a likely bug, in the same words', (code) => {
    const messages = messagesOn(code);
    expect(messages).toHaveLength(1);
    // The plugin may go on to name the function that was meant.
    const [diagnosis] = messages[0].split(/ `\w+` would use it/);
    expect(sitesIn(programOf(code))).toMatchObject([
      { status: 'left', reason: expect.stringContaining(diagnosis) },
    ]);
  });

  test.each(sound)('%s is none', (code) => {
    expect(messagesOn(code)).toEqual([]);
    expect(sitesIn(programOf(code))).toMatchObject([{ status: 'migrated' }]);
  });

  test('a Set is no list', () => {
    expect(lint(programOf(setAsList), 'no-set-as-array')).toHaveLength(1);
    expect(sitesIn(programOf(setAsList))).toMatchObject([
      { status: 'left', reason: expect.stringContaining('likely bug') },
    ]);
  });

  test.each(others)('%s does not call lodash', (code) => {
    expect(messagesOn(code)).toEqual([]);
    expect(sitesIn(programOf(code))).toEqual([]);
  });
});

describe('where the first import goes', () => {
  const LODASH = "require('lodash').uniq(ids)";
  const BY_HAND = 'ids.filter((id, index) => ids.indexOf(id) === index)';
  const programOf = (header, dedupe, imports = '') =>
    `${header.replace('§', imports)}const ids = [1, 1];\nmodule.exports = ${dedupe};\n`;
  const programs = HEADERS.map((header) => programOf(header, LODASH));
  const { migrated, lint } = bothTools(programs, 'cjs');

  test.each(HEADERS)('%j', (header) => {
    const imports = "const { uniqueBy } = require('typed-unique');\n\n";
    const expected = programOf(header, 'uniqueBy(ids)', imports);
    const byHand = programOf(header, BY_HAND);
    expect(withFirstOffer(byHand, lint(byHand, 'prefer-unique-by'))).toBe(expected);
    expect(migrated(programOf(header, LODASH))).toBe(expected);
  });
});

describe('the place and style of an import beside others', () => {
  const call = '_.uniqWith([{ id: 1 }], _.isEqual).concat(_.range(2))';
  const programs = [
    `import _ from 'lodash';\n\nexport default ${call};\n`,
    `import _ from "lodash"\nimport { h } from "preact"\n\nexport default ${call}\n`,
    `import _ from 'lodash'\r\nimport { z } from 'zod'\r\n\r\nexport default ${call}\r\n`,
    `import _ from 'lodash'; // Soon to go.\nimport a from './a';\nexport default ${call};\n`,
    `import _ from 'lodash';\nimport { atPath } from 'typed-unique';\nexport default ${call};\n`,
    `import _ from 'lodash';\nimport {\n\tunionOf,\n} from 'typed-unique';\nexport default ${call};\n`,
    `import _ from 'npm:lodash@4';\nexport default ${call};\n`,
    `import _ from 'lodash';\nexport const uniqueBy = () => ${call};\n`,
    `import _ = require('lodash');\nexport = ${call};\n`,
    `// @ts-nocheck\n'use strict';\nvar _ = require("lodash");\nvar a = require("./a");\nmodule.exports = ${call};\n`,
  ];
  const { migrated, lint } = bothTools(programs, 'ts', { parser });

  test.each(programs)('%j', (text) => {
    expect(migrated(text)).toContain('deepEqual');
    expect(withFirstOffer(text, lint(text, 'prefer-unique-by'))).toBe(migrated(text));
  });
});
