/** Runs generated programs before and after `--fix`, which must never change what they do. */
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import parser from '@typescript-eslint/parser';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import * as typedUnique from '../../src/index.ts';
import { applyFix, lint } from './lint.ts';
import { programOf, PROJECT, typedParser } from './project.ts';

const rules = { 'typed-unique/prefer-unique-by': 'error' };

/** A type of item, some values of it as code, and the keys that a search may compare. */
const ITEMS = [
  ['string', [`'a'`, `'b'`, `''`, `'A'`], ['', '.length']],
  ['number', ['0', '-0', 'NaN', '1'], ['']],
  ['bigint | boolean', ['0n', '1n', 'true', 'false'], ['']],
  ['string | null | undefined', [`'a'`, 'null', 'undefined'], ['']],
  ['string[]', [`['a', 'b']`, `['a']`, `['b', 'c']`], ['[0]']],
  ['[string, string]', [`['a', 'b']`, `['a', 'c']`, `['b', 'c']`], ['[0]', '[1]']],
  [
    '{ id: string; n: number; tag?: string | null; in: { id: string }; "in.id": string }',
    ['a', 'b'].flatMap((id) =>
      ['n: NaN', 'n: -0, tag: null', `n: 0, tag: 'a'`].map(
        (rest) => `{ id: '${id}', ${rest}, in: { id: 'a' }, 'in.id': '${id}' }`,
      ),
    ),
    ['.id', '.n', '.tag', '.in.id', `['in.id']`],
  ],
];

const LISTS = [
  ...Array.from({ length: 6 }, () => (type, items) => `const list: (${type})[] = [${items}];`),
  (type, items) => `const list: readonly (${type})[] = Object.freeze([${items}]);`,
  (type, items) => `const list = new Array<${type}>(2); list.push(${items});`,
  (type, items) => `const list: (${type})[] = [${items}]; list.length += 2;`,
  (type, items) => `const list: (${type})[] = [${items}]; delete list[0];`,
  (type, items) => `const list: (${type})[] = [${items}]; list[9] = list[0]!;`,
  (type, items) =>
    `class Bag extends Array<${type}> {} const list: (${type})[] = new Bag(); list.push(${items});`,
];

/** Ways to write a dedupe, given the test that `a` and `b` are equal and the key of an item. */
const DEDUPES = [
  (same) => `list.filter((a, i) => list.findIndex((b) => ${same}) === i)`,
  (same) => `list.filter((a, i, all) => i === all.findLastIndex((b) => ${same}))`,
  (same) => `list.filter((a, i) => !list.slice(0, i).some((b) => ${same}))`,
  (same) => `list.filter((a) => list.find((b) => ${same}) === a)`,
  (same) => `list.filter((a, i) => list.findIndex((b) => ${same}) === i, effects.push(1))`,
  (_, key) => `list.filter((a, i) => list.map((b) => b${key}).indexOf(a${key}) === i)`,
  () => 'list.filter((a, i, all) => all.indexOf(a) === i)',
  () => 'list.filter((a, i) => list.lastIndexOf(a) === i)',
  () => 'list.reduce<Item[]>((kept, a) => (kept.includes(a) ? kept : [...kept, a]), [])',
  (same) =>
    `list.reduce<Item[]>((kept, a) => (kept.some((b) => ${same}) ? kept : kept.concat(a as never)), [])`,
  (same) =>
    `list.reduce<Item[]>((kept, a) => (kept.some((b) => ${same}) ? kept : kept.concat(a)), [])`,
  (same) =>
    `list.reduce<Item[]>((kept, a) => { if (!kept.some((b) => ${same})) kept.push(a); return kept; }, [])`,
];

const PLACES = [
  ...Array.from({ length: 4 }, () => (dedupe) => dedupe),
  (dedupe) => `((uniqueBy) => ${dedupe})(1)`,
  (dedupe) => `page.evaluate((list: Item[]) => ${dedupe}, [...list])`,
];

const programs = fc.constantFrom(...ITEMS).chain(([type, values, keys]) =>
  fc
    .record({
      items: fc.array(fc.constantFrom(...values), { minLength: 2, maxLength: 6 }),
      parts: fc.uniqueArray(fc.constantFrom(...keys), { minLength: 1, maxLength: 2 }),
      operator: fc.constantFrom('===', '===', '===', '=='),
      declare: fc.constantFrom(...LISTS),
      dedupe: fc.constantFrom(...DEDUPES),
      place: fc.constantFrom(...PLACES),
    })
    .map(({ items, parts, operator, declare, dedupe, place }) => {
      const same = parts.map((key) => `a${key} ${operator} b${key}`).join(' && ');
      return `type Item = ${type};
        declare const page: { evaluate<T, R>(fn: (arg: T) => R, arg: T): R };
        export const effects: number[] = [];
        ${declare(type, items.join(', '))}
        export const result = ${place(dedupe(same, parts[0]))};
        export const sources = Array.from(result, (item) => list.indexOf(item));`;
    }),
);

/** What a program leaves behind. Its `page` runs a function from its text, as a browser would. */
function run(code) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const page = { evaluate: (fn, argument) => runInNewContext(`(${fn})`)(argument) };
  const exports = {};
  try {
    new Function('exports', 'require', 'page', ts.transpile(code, compilerOptions))(
      exports,
      () => typedUnique,
      page,
    );
  } catch (error) {
    return { error: error.name };
  }
  return { ...exports, result: [...exports.result], kind: exports.result.constructor.name };
}

it('leaves the behaviour of generated programs as it was', () => {
  const sources = fc.sample(programs, 600);
  const program = programOf(
    Object.fromEntries(sources.map((code, n) => [join(PROJECT, `${n}.ts`), code])),
  );
  const fixed = sources.flatMap((code, n) => {
    const [report] = lint(code, {
      filename: `${n}.ts`,
      rules,
      parser,
      parserOptions: { programs: [program] },
    });
    return report?.fix ? [[code, applyFix(code, report.fix)]] : [];
  });
  expect(fixed.length).toBeGreaterThan(20);
  for (const [before, after] of fixed) expect(run(after), before).toEqual(run(before));
});

describe('no automatic fix is made for', () => {
  const ONCE = 'filter((t, i, all) => all.indexOf(t) === i)';
  const isFixed = (code) =>
    lint(`${code}\nexport {};`, { parser: typedParser, rules }).some(({ fix }) => fix);

  it.each([
    ['a callback that is sent as text', `anything.evaluate((tags: string[]) => tags.${ONCE});`],
    [
      'a named function that is sent as text',
      `const once = (tags: string[]) => tags.${ONCE}; use(\`\${once}\`);`,
    ],
    [
      'a `concat` that flattens',
      `declare const pairs: [string, string][]; use(pairs.reduce<[string, string][]>((kept, a) => kept.some((b) => b[0] === a[0]) ? kept : kept.concat(a), []));`,
    ],
    [
      'two lists',
      `declare const g: Record<'a b' | 'ab', string[]>; use(g['a b'].filter((t, i) => g['ab'].indexOf(t) === i));`,
    ],
    ['a sparse list', `use(new Array<string>(3).${ONCE});`],
    [
      'a subclass',
      `class Tags extends Array<string> {} const tags: string[] = new Tags(); use(tags.${ONCE});`,
    ],
    ['a second argument', 'use(names.filter((t, i) => names.indexOf(t) === i, use()));'],
  ])('%s', (_, code) => {
    expect([isFixed(code), isFixed(`use(names.${ONCE});`)]).toEqual([false, true]);
  });
});
