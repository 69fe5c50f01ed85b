/** What a user reads: the error for a typo, the hover, and the signature help. */
import * as unique from 'typed-unique';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { editorVersions, openEditor } from './harness/editor.ts';

const PRELUDE = `
  /// <reference lib="dom" />
  import { ${Object.keys(unique).join(', ')} } from 'typed-unique';
  import type { AnyOf, Path, Paths, PathValue, UniqueOptions, UniqueSetConstructor } from 'typed-unique';
  interface Row { id: number; note: string; at: Date; user: { name: string }; userId: number }
  declare const rows: Row[];
  declare const stream: AsyncIterable<Row>;
  declare const links: NodeListOf<HTMLAnchorElement>;
  declare function wrapper<T, P extends string = never>(items: T[], path: Path<T, P>): void;`;

const refusal = (typo, expected) =>
  `Argument of type '"${typo}"' is not assignable to parameter of type '${expected}'.`;

const NAME = refusal('user.nme', '"user.name"');

const TYPOS = [
  ["uniqueBy(rows, 'user.nme')", NAME],
  ["uniqueBy(rows, 'user.nme', { keep: 'last' })", NAME],
  ["unionOf([rows, rows], 'user.nme')", NAME],
  ["const set: UniqueSet<Row> = new UniqueSet([], 'user.nme')", NAME],
  ["uniqueBy(rows, { equals: deepEqualExcept('user.nme') })", NAME],
  ["wrapper(rows, 'user.nme')", NAME],
  ["groupsBy(rows, anyOf('id', 'user.nme', (row) => row.note))", NAME],
  [
    "uniqueBy(rows, anyOf('id', ['note', 'user.nme']))",
    `Type '"user.nme"' is not assignable to type '"user.name"'.`,
  ],
  [
    "uniqueBy([{ lines: [{ id: 1 }] }], { equals: deepEqualExcept('lines[*].di') })",
    refusal('lines[*].di', '"lines[*].id"'),
  ],
  [
    "uniqueBy(rows, ['id', 'user.nme'])",
    `Type '"user.nme"' is not assignable to type '"user.name"'.`,
  ],
  [
    "lazyUniqueBy(stream, 'user.nme')",
    `No overload matches this call.\n  The last overload gave the following error.\n    ${NAME}`,
  ],
  ["uniqueBy(rows, 'nte')", refusal('nte', '"at" | "id" | "note" | "user" | "userId" | undefined')],
  ["uniqueBy(links, 'hrf')", refusal('hrf', '"href" | "hreflang" | undefined')],
  ["uniqueBy(links, 'herf')", refusal('herf', '"href"')],
  ["uniqueBy(links, 'style.zIndx')", refusal('style.zIndx', '"style.zIndex"')],
  [
    "<T extends Row>(items: T[]) => uniqueBy(items, 'user.nme')",
    refusal('user.nme', '"user.name" | PathOfConstraint<T, "user.nme"> | undefined'),
  ],
];

/** Where no path could be meant, the error says why. */
const REASONS = [
  ["uniqueBy([] as unknown[], 'id')", 'The items are unknown. Give them a type, or use atPath'],
  ["uniqueBy(['a'], 'id')", 'The items have no fields'],
  ['[rows].map(uniqueBy)', 'An index is no key'],
  ["differenceOf([rows, [1]], 'id')", "One of the lists has no 'id'"],
  ["differenceOf([rows], anyOf('id', 'note'))", 'it takes no anyOf'],
  ["lazyUniqueBy(rows, anyOf('id', 'note'))", 'it takes no anyOf'],
  ["new UniqueSet(rows, anyOf('id', (row) => row.note))", 'it takes no anyOf'],
  ["const same = anyOf('id', 'user.nme'); uniqueBy(rows, same)", '"user.name"'],
];

/** With an explicit type argument there is no text to compare with, so all paths are listed. */
const EXPLICIT_TYPOS = [
  "uniqueBy<Row>(rows, 'user.nme')",
  "new UniqueSet<Row>([], 'user.nme')",
  "wrapper<Row>(rows, 'user.nme')",
  "deepEqualExcept<Row>('user.nme')",
  "anyOf<Row>('id', 'user.nme')",
].map((code) => [code, /"user\.name"/]);

/** Here the list is longer, and the compiler may cut it short before the path that was meant. */
const GENERIC_TYPO = [
  "<T extends Row>(items: T[]) => uniqueBy<T>(items, 'user.nme')",
  /"id"|"user\.name"/,
];

/** The compilers put the members of a union in different orders. */
const withSortedUnions = (message) =>
  message.replace(/(?<=type ')[^']+/g, (union) => union.split(' | ').sort().join(' | '));

const KEYED = ['items', 'by', 'options'];
const OF_LISTS = ['lists', 'by', 'options'];

/** The start of a call of each export, and its parameters. */
const CALLS = {
  anyOf: ['anyOf<{ id: number }>(', ['parts']],
  atPath: ['atPath(', ['path']],
  deepEqual: ['deepEqual(', ['a', 'b']],
  // Where it infers the paths, the compiler spreads them into parameters that have no text.
  deepEqualExcept: ['deepEqualExcept<{ id: number }>(', ['paths']],
  differenceOf: ['differenceOf([rows], ', OF_LISTS],
  duplicatesBy: ['duplicatesBy(rows, ', KEYED],
  groupsBy: ['groupsBy(rows, ', KEYED],
  intersectionOf: ['intersectionOf([rows], ', OF_LISTS],
  isUniqueBy: ['isUniqueBy(rows, ', KEYED],
  lazyUniqueBy: ['lazyUniqueBy(stream, ', KEYED],
  symmetricDifferenceOf: ['symmetricDifferenceOf([rows], ', OF_LISTS],
  unionOf: ['unionOf([rows], ', OF_LISTS],
  uniqueAdjacent: ['uniqueAdjacent(rows, ', KEYED],
  uniqueBy: ['uniqueBy(rows, ', KEYED],
  uniqueInPlace: ['uniqueInPlace(rows, ', KEYED],
  UniqueSet: ['new UniqueSet(rows, ', KEYED],
};

const TYPES = [
  'AnyOf',
  'Path',
  'Paths',
  'PathValue',
  'UniqueOptions',
  'UniqueSet',
  'UniqueSetConstructor',
];
const SENTENCE_AND_EXAMPLE = /[A-Z][a-z]* [^]+\.\s[^]*@example/;

test('every export is asked about', () => {
  expect(Object.keys(CALLS).sort()).toEqual(Object.keys(unique).sort());
});

describe.each(editorVersions)('an editor on TypeScript %s', (version) => {
  let editor;
  beforeAll(async () => {
    editor = await openEditor(version, PRELUDE);
  });
  afterAll(() => editor.close());

  test.each(TYPOS)('words the error in %s', async (code, message) => {
    expect((await editor.errors(code)).map(withSortedUnions)).toEqual([withSortedUnions(message)]);
  });

  test.each(REASONS)('gives the reason in %s', async (code, reason) => {
    expect(await editor.errors(code)).toEqual([expect.stringContaining(reason)]);
  });

  test.each([...EXPLICIT_TYPOS, GENERIC_TYPO])(
    'lists the paths on one line for %s',
    async (code, path) => {
      const [message, ...others] = await editor.errors(code);
      expect(others).toEqual([]);
      expect(message).toMatch(path);
      expect(message).toMatch(/^.{1,300}$/);
    },
  );

  test.each(Object.keys(unique))('explains %s on hover', async (name) => {
    expect(await editor.hover(`‸${name}`)).toMatch(SENTENCE_AND_EXAMPLE);
  });

  test.each(TYPES)('explains the type %s on hover', async (name) => {
    expect(await editor.hover(`let value: ‸${name}`)).toMatch(SENTENCE_AND_EXAMPLE);
  });

  test.each(Object.entries(CALLS))('explains the parameters of %s', async (_, [call, names]) => {
    const { label, documentation, parameters } = await editor.signature(`${call}‸)`);
    expect(documentation).toMatch(/^[A-Z][^]+\./);
    expect(parameters).toEqual(names.map(() => expect.stringMatching(/\w.*\./)));
    expect(label.match(/\w+(?=\??: )/g).slice(0, names.length)).toEqual(names);
    // Neither an indexed access nor a conditional type shows through.
    expect(label).not.toMatch(/>\[[^\]]| \? /);
    expect(label.length).toBeLessThan(400);
  });

  test('shows a call in terms of its items', async () => {
    const hover = await editor.hover("‸uniqueBy(rows, 'user.name')");
    expect(hover).toContain('options?: UniqueOptions<Row, string> | undefined): Row[]');
  });
});
