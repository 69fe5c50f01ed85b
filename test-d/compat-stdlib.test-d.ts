import { expectType } from 'tsd';
import {
  array2iterator,
  iterAdd,
  iterator2arrayview,
  iterBartlettPulse,
  itercurange,
  iterDedupe,
  iterDedupeBy,
  iterForEach,
  iterIntersectionByHash,
  iterPipeline,
  iterPulse,
  iterReplicateBy,
  iterSawtoothWave,
  iterStridedBy,
  iterThunk,
  iterUnique,
  iterUniqueBy,
  iterUniqueByHash,
  type StdlibIterator,
} from 'typed-unique/stdlib';

interface Row {
  id: number;
}

type Rows = StdlibIterator<Row>;
type Numbers = StdlibIterator<number>;

declare const rows: Generator<Row, string>;
declare const bare: { next(): IteratorResult<Row> };
declare const loose: { next(): { done: boolean; value?: Row } };
declare const numbers: Iterator<number>;
const idOf = (row: Row) => row.id;

expectType<Rows>(iterUnique(rows));
expectType<Rows>(iterUnique(bare));
expectType<Rows>(iterUnique<Row>(loose));
expectType<Rows>(iterUniqueBy(rows, (kept, row) => kept.id !== row.id));
expectType<Rows>(iterUniqueByHash(rows, (row) => row.id));
expectType<Rows>(iterDedupe(rows, 2));
expectType<Rows>(iterDedupeBy(rows, (row) => row.id));
expectType<Rows>(iterDedupeBy(rows, 2, (row) => row.id));
expectType<Rows>(iterIntersectionByHash(rows, rows, bare, (row) => row.id));
expectType<Rows>(iterReplicateBy(rows, (row) => row.id));
expectType<Rows>(iterStridedBy(rows, (row) => row.id, 1, true));
expectType<Rows>(array2iterator([] as Row[]));
expectType<Numbers>(array2iterator([] as Row[], (row) => row.id));
expectType<Numbers>(array2iterator(new Float64Array(1)));
expectType<Numbers>(iterAdd(numbers, 1, iterPulse()));
expectType<Numbers>(itercurange(iterSawtoothWave({ amplitude: 2 })));
expectType<Numbers>(iterBartlettPulse({ duration: 3 }));
expectType<Row[]>(iterator2arrayview(rows, [] as Row[], 1, -1));
expectType<number[]>(iterator2arrayview(rows, [] as number[], 1, (row) => row.id));
export const iterable: IterableIterator<Row> = iterUnique(rows);

iterForEach(
  rows,
  function (row) {
    this.total += row.id;
  },
  { total: 0 },
);

// @ts-expect-error: an array is no iterator
iterUnique([1, 2]);
// @ts-expect-error: the destination cannot hold rows
iterator2arrayview(rows, new Float64Array(1));
// @ts-expect-error: one term is too few
iterAdd(numbers);
// @ts-expect-error: another wave's option
iterPulse({ amplitude: 1 });

const twice = iterThunk(iterDedupe, 2);
const byId = iterThunk(iterUniqueByHash, idOf);
expectType<Rows>(twice(rows));
expectType<Numbers>(twice(numbers));
expectType<Rows>(iterPipeline(iterThunk(iterDedupe, 2), iterUnique)(rows));
expectType<Rows>(iterPipeline(byId, iterUnique, twice)(rows));
expectType<Rows>(iterPipeline(iterUnique, byId)(rows));
expectType<Rows>(iterPipeline([iterUnique, twice])(rows));
expectType<Rows>(iterPipeline([iterUnique, byId])(rows));
expectType<Row[]>(iterPipeline(byId, twice, (unique) => [...unique])(rows));
expectType<Numbers>(iterPipeline(iterThunk(iterAdd, 1), iterUnique, itercurange)(numbers));
expectType<Numbers>(iterPipeline(iterUnique<Row>, byId, itercurange, twice)(rows));
expectType<Rows>(iterPipeline(twice, twice, twice, twice, twice, twice, twice, twice, byId)(rows));

// @ts-expect-error: the limit is a number
iterThunk(iterDedupe, '2');
// @ts-expect-error: the second stage needs rows
iterPipeline(itercurange, byId);
// @ts-expect-error: the pipeline needs rows
iterPipeline(byId, iterUnique)(numbers);
