import { expectType } from 'tsd';
import { deepEqual, deepEqualExcept, type Path } from 'typed-unique';
import 'typed-unique/polyfill';

interface Row {
  id: number;
  owner: { name: string };
}

declare const rows: Row[];
declare const frozen: readonly Row[];

expectType<Row[]>(rows.uniqueBy());
expectType<Row[]>(frozen.uniqueBy('owner.name', { keep: 'last' }));
expectType<Row[]>(rows.uniqueBy(['id', 'owner.name', (row) => row.id % 2]));
expectType<Row[]>(rows.uniqueBy('owner', { equals: deepEqual }));
expectType<Row[]>(rows.uniqueBy({ equals: deepEqualExcept('id') }));
rows.uniqueBy('owner.name', { equals: (a, b) => a.trim() === b.trim() });
// @ts-expect-error: a misspelt path
rows.uniqueBy('owner.nmae');
// @ts-expect-error: a typo in a list
frozen.uniqueBy(['id', 'onwer']);
// @ts-expect-error: an unknown option
rows.uniqueBy('id', { kept: 'last' });

declare const pair: [1, 'a'];
declare const either: Row[] | { id: string }[];
expectType<(1 | 'a')[]>(pair.uniqueBy());
expectType<(Row | { id: string })[]>(either.uniqueBy('id'));

export function generic<T extends Row>(items: T[]): T[] {
  return items.uniqueBy('owner.name').uniqueBy((item) => item.id);
}

const floats = new Float32Array(2);
const bigints = new BigInt64Array(2);
expectType<typeof floats>(floats.uniqueBy(Math.round));
expectType<typeof bigints>(bigints.uniqueBy((value) => value % 2n));
// @ts-expect-error: numbers have no paths
floats.uniqueBy('id');

// The new method leaves arrays and their subtypes as assignable as they were.
declare class Rows extends Array<Row> {}
declare const match: RegExpMatchArray;
export const wider: (readonly { id: number }[])[] = [rows, frozen, new Rows()];
export const mixed: (string | number)[][] = [match, pair];

export function wrapper<T, P extends string = never>(items: T[], path: Path<T, P>): T[] {
  return items.uniqueBy(path);
}

declare const drafts: { id: number; status: 'draft' | 'live'; email?: string }[];
drafts.uniqueBy('id', { keep: (kept) => ({ ...kept, status: 'live' }) });
drafts.uniqueBy('email', { missing: 'drop', hash: (email) => email.length });
