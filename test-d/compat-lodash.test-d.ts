import { expectType } from 'tsd';
import {
  sortedUniq,
  sortedUniqBy,
  union,
  unionBy,
  unionWith,
  uniq,
  uniqBy,
  uniqWith,
} from 'typed-unique/lodash';

interface Row {
  id: number;
  owner: { name: string };
}

declare const rows: Row[];
declare const maybe: readonly Row[] | null | undefined;

expectType<string[]>(uniq('text'));
expectType<number[]>(sortedUniq(new Uint8Array(2)));
expectType<Row[]>(uniqBy(maybe, 'any.path'));
expectType<Row[]>(uniqBy<Row>(rows, { owner: {} }));
expectType<Row[]>(sortedUniqBy(rows, ['id', 1]));
expectType<Row[]>(uniqWith(rows, (a, b) => a.id === b.id));
expectType<Row[]>(union(rows, maybe, null));
expectType<Row[]>(unionBy(rows, maybe, (row) => row.owner.name));
expectType<Row[]>(unionWith(rows, maybe, rows, rows, (a, b) => a.id === b.id));

// @ts-expect-error: lodash gives [] for a Set
uniq(new Set(rows));
// @ts-expect-error: the callback's parameter is typed
uniqBy(rows, (row) => row.di);
