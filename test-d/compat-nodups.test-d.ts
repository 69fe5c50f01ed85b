import { expectType } from 'tsd';
import type { Path, Paths } from 'typed-unique';
import nodups, { nodups as named, polyfill } from 'typed-unique/nodups';
import installed from 'typed-unique/nodups/polyfill';

interface Row {
  id: number;
  owner?: { name: string; 'a.b': number };
  tags: string[];
}

declare const rows: readonly Row[];
declare const columns: Paths<Row>[];
declare const text: string;

expectType<typeof nodups>(named);
expectType<typeof nodups>(polyfill());
expectType<typeof nodups>(nodups.polyfill());
expectType<typeof nodups>(installed);

expectType<Row[]>(nodups(rows));
expectType<Row[]>(nodups(rows as readonly Row[] | undefined));
expectType<Row[]>(nodups(rows, { by: 'owner.name', strict: false, sorted: true }));
expectType<Row[]>(nodups(rows, { by: ['id', ['owner', 'a.b'], ['tags', 0]], skip: 'tags' }));
expectType<Row[]>(nodups(rows, { skip: ['owner.name', ['id']], by: null }));
expectType<Row[]>(nodups(rows, { by: columns }));
expectType<Row[]>(nodups<Row>(rows, { by: ['owner.name', ['tags', 0]] }));
expectType<[number, string][]>(nodups([] as [number, string][], { by: 0, inplace: true }));
nodups(JSON.parse(text), { by: ['any.path', ['any', 'keys']] });
nodups(rows, { compare: (kept, candidate) => kept.id === candidate.id });
nodups(rows, {
  by: 'id',
  onUnique(unique, duplicates, index, uniques) {
    expectType<[Row, Row[], number, Row[]]>([unique, duplicates, index, uniques]);
  },
});

// @ts-expect-error: a misspelt path
nodups(rows, { by: 'owner.nmae' });
// @ts-expect-error: a typo in a list
nodups(rows, { skip: ['id', 'owner.nmae'] });
// @ts-expect-error: a typo among keys
nodups(rows, { by: [['owner', 'nmae']] });
// @ts-expect-error: two paths, not two keys
nodups(rows, { by: ['owner', 'name'] });
// @ts-expect-error: a typo after an explicit type argument
nodups<Row>(rows, { by: 'di' });
// @ts-expect-error: unchecked text
nodups(rows, { by: text });
// @ts-expect-error: it takes no key function
nodups(rows, { by: (row: Row) => row.id });
// @ts-expect-error: no such comparison
nodups(rows, { compare: '=' });
// @ts-expect-error: a Set would give []
nodups(new Set(rows));

export function generic<T extends Row>(items: T[]): T[] {
  return nodups(items, { by: ['id', 'owner.name'] }).nodups({ skip: 'tags' });
}

expectType<Row[]>(rows.nodups({ by: ['id', ['owner', 'name']] }).nodups());
// @ts-expect-error: a misspelt path
rows.nodups({ skip: 'owner.nmae' });

export function wrapper<T, P extends string = never>(items: T[], by: Path<T, P>): T[] {
  return nodups(items, { by });
}
