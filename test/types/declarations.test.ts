/** A library that is built on ours emits declarations, and its own users keep the checked paths. */
import * as unique from 'typed-unique';
import { describe, expect, test } from 'vitest';
import { compile, compilers } from './harness/compilers.ts';
import { typedProject } from './harness/project.ts';

const NAMES = Object.keys(unique);

/** What each export gives, as an expression that is exported without an annotation. */
const RESULTS = {
  anyOf: "anyOf('id', ['user.name', (row: Row) => row.id])",
  atPath: "atPath('id')",
  deepEqual: '{ equals: deepEqual, hash: deepEqual.hash }',
  deepEqualExcept: "{ equals: deepEqualExcept('id') }",
  differenceOf: "differenceOf([rows, rows], 'id')",
  duplicatesBy: "duplicatesBy(rows, 'id')",
  groupsBy: "groupsBy(rows, anyOf('id', 'user.name'))",
  intersectionOf: "intersectionOf([rows, rows], 'id')",
  isUniqueBy: "isUniqueBy(rows, 'id')",
  lazyUniqueBy: "lazyUniqueBy(rows, 'id')",
  symmetricDifferenceOf: "symmetricDifferenceOf([rows, rows], 'id')",
  unionOf: "unionOf([rows, rows], 'id')",
  uniqueAdjacent: "uniqueAdjacent(rows, 'id')",
  uniqueBy: "uniqueBy(rows, 'id')",
  uniqueInPlace: "uniqueInPlace(rows, 'id')",
  UniqueSet: "new UniqueSet(rows, ['id', 'user.name'])",
};

const LIBRARY = `
  import { ${NAMES.join(', ')}, type Path } from 'typed-unique';
  export interface Row { id: number; user: { name: string } }
  declare const rows: Row[];

  export default { ${NAMES.join(', ')} };
  ${NAMES.map((name) => `export const ${name}Alias = ${name};`).join('\n')}
  ${NAMES.map((name) => `export const ${name}Result = ${RESULTS[name]};`).join('\n')}

  export const united = <T,>(list: T[], set: Set<T>) => unionOf([list, set]);
  export const ofList = <List extends readonly Row[]>(list: List) => uniqueBy(list, 'id');
  export const ofPartial = <T extends Row>(list: Partial<T>[]) => duplicatesBy(list, 'user.name');
  export const byId = <T extends Row>(list: T[]) => new UniqueSet(list, 'id');
  export const byKey = <T, K extends keyof T>(list: T[], key: K) => new UniqueSet(list, key);
  export const byPath = <T, P extends string = never>(list: T[], path: Path<T, P>) =>
    new UniqueSet(list, path);
  export const same = anyOf<Row>('id', 'user.name');
  export const sameBy = <T, K extends keyof T>(key: K) => anyOf<T>(key);
  export const grouped = <T extends Row>(list: T[]) => groupsBy(list, 'id');
  export const groupedBy = <T, K extends keyof T>(list: T[], key: K) => groupsBy(list, key);
  export const ofKey = <T, Key>(read: (item: T) => Key) => new UniqueSet<T, Key>([], read);
  export const iterated = UniqueSetResult.clone().values();
  export class Rows extends UniqueSet<Row> {}
  export class Store<T extends Row> {
    seen = new UniqueSet<T>([], 'id');
  }`;

const userOf = (library) => `
  import { uniqueBy, type UniqueSet } from 'typed-unique';
  import { anyOfResult, byPath, Rows, same, uniqueByAlias, UniqueSetResult, type Row } from '${library}';
  export const rows: Row[] = uniqueByAlias([...new Rows()], 'user.name');
  export const found: Row | undefined = UniqueSetResult.getByKey([1, 'a']);
  // @ts-expect-error
  uniqueByAlias(rows, 'user.nme');
  uniqueBy(rows, same);
  uniqueBy(rows, anyOfResult);
  export const set: UniqueSet<Row, readonly [number, string]> = UniqueSetResult;
  // @ts-expect-error
  uniqueBy([{ id: 1 }], anyOfResult);
  // @ts-expect-error
  byPath(rows, 'user.nme');
  // @ts-expect-error
  UniqueSetResult.getByKey(1);`;

test('the library exports a result of every export', () => {
  expect(Object.keys(RESULTS).sort()).toEqual([...NAMES].sort());
});

describe.each(Object.entries(compilers))('on TypeScript %s', (_, compiler) => {
  test('a library builds as ESM and CommonJS, and its declarations check paths', () => {
    const library = typedProject(
      { 'library.mts': LIBRARY, 'library.cts': LIBRARY },
      { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' },
    );
    expect(compile(compiler, library)).toEqual({ status: 0, output: '' });

    const declarations = Object.fromEntries(
      ['library.d.mts', 'library.d.cts'].map((name) => [name, library.read(`out/${name}`)]),
    );
    for (const text of Object.values(declarations)) {
      expect(text).not.toMatch(/\bany\b|node_modules/);
      // Our types are named, and not spelt out.
      expect(text.length).toBeLessThan(2 * LIBRARY.length);
    }

    const user = typedProject({
      ...declarations,
      'user.mts': userOf('./library.mjs'),
      'mixed.mts': userOf('./library.cjs'),
      'user.cts': userOf('./library.cjs'),
    });
    expect(compile(compiler, user)).toEqual({ status: 0, output: '' });
  });
});
