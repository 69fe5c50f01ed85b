/** Times each function of `typed-unique/lodash` beside lodash's own, in one process. */
import assert from 'node:assert/strict';
import lodash from 'lodash';
import * as dropIn from '../../src/compat/lodash/index.ts';
import { makeRows, type Row } from '../runtime/rows.ts';
import { timeInTurns } from '../runtime/timing.ts';
import { printHeading, printRow } from './table.ts';

const SIZES = [1_000, 10_000, 100_000];
/** A comparator is called for pairs, which takes too long beyond this. */
const MAX_PAIRED_SIZE = 10_000;
const FIELDS = ['id', 'uuid', 'active', 'owner', 'tags'] as const;
const DUPLICATE_SHARE = 0.5;
const ROUNDS = 15;

type Library = typeof dropIn;

interface Workload {
  readonly name: string;
  readonly maxSize?: number;
  /** Does what is not to be timed, and gives the call. */
  readonly prepare: (rows: Row[]) => (library: Library) => unknown[];
}

function workload<Input>(
  name: string,
  toInput: (rows: Row[]) => Input,
  run: (library: Library, input: Input) => unknown[],
): Workload {
  const prepare: Workload['prepare'] = (rows) => {
    const input = toInput(rows);
    return (library) => run(library, input);
  };
  return { name, prepare };
}

const paired = (each: Workload): Workload => ({ ...each, maxSize: MAX_PAIRED_SIZE });

const all = (rows: Row[]): Row[] => rows;
const ids = (rows: Row[]): number[] => rows.map((row) => row.id);
const uuids = (rows: Row[]): string[] => rows.map((row) => row.uuid);
const sorted = (rows: Row[]): Row[] => rows.toSorted((a, b) => a.id - b.id);
const halves = <T>(list: T[]): T[][] => lodash.chunk(list, list.length / 2);
const sameId = (a: Row, b: Row): boolean => a.id === b.id;
const sameUuid = (a: Row, b: Row): boolean => a.uuid === b.uuid;

// prettier-ignore
const workloads = [
  workload('uniq(ids)', ids, (_, list) => _.uniq(list)),
  workload('uniq(uuids)', uuids, (_, list) => _.uniq(list)),
  workload('uniq(rows)', all, (_, list) => _.uniq(list)),
  workload("uniqBy(rows, 'id')", all, (_, rows) => _.uniqBy(rows, 'id')),
  workload("uniqBy(rows, 'uuid')", all, (_, rows) => _.uniqBy(rows, 'uuid')),
  workload("uniqBy(rows, 'owner.id')", all, (_, rows) => _.uniqBy(rows, 'owner.id')),
  workload('uniqBy(rows, (row) => row.id)', all, (_, rows) => _.uniqBy(rows, (row) => row.id)),
  workload('uniqBy(rows, { active: true })', all, (_, rows) => _.uniqBy(rows, { active: true })),
  workload("uniqBy(rows, { tags: ['t1'] })", all, (_, rows) => _.uniqBy(rows, { tags: ['t1'] })),
  paired(workload('uniqWith(rows, sameId)', all, (_, rows) => _.uniqWith(rows, sameId))),
  workload('sortedUniq(ids)', (rows) => ids(sorted(rows)), (_, list) => _.sortedUniq(list)),
  workload('sortedUniq(uuids)', (rows) => uuids(rows).sort(), (_, list) => _.sortedUniq(list)),
  workload("sortedUniqBy(rows, 'id')", sorted, (_, rows) => _.sortedUniqBy(rows, 'id')),
  workload('sortedUniqBy(rows, (row) => row.id)', sorted, (_, rows) => _.sortedUniqBy(rows, (row) => row.id)),
  workload('union(ids, ids)', (rows) => halves(ids(rows)), (_, [a, b]) => _.union(a, b)),
  workload('union(uuids, uuids)', (rows) => halves(uuids(rows)), (_, [a, b]) => _.union(a, b)),
  workload("unionBy(rows, rows, 'id')", halves, (_, [a, b]) => _.unionBy(a, b, 'id')),
  paired(workload('unionWith(rows, rows, sameUuid)', halves, (_, [a, b]) => _.unionWith(a, b, sameUuid))),
];

/** lodash's time over the drop-in's, so that above 1 is faster. */
function speedUp({ prepare }: Workload, rows: Row[]): number {
  const run = prepare(rows);
  assert.deepEqual(run(dropIn), run(lodash));
  const [ours = NaN, theirs = NaN] = timeInTurns([() => run(dropIn), () => run(lodash)], ROUNDS);
  return theirs / ours;
}

export function benchmarkLodash(): void {
  const inputs = SIZES.map((size) => makeRows(FIELDS, size, DUPLICATE_SHARE));
  // A real program makes many kinds of call, so neither library may be tuned to the first alone.
  for (const each of workloads) speedUp(each, makeRows(FIELDS, 300, DUPLICATE_SHARE));

  printHeading(['Call', ...SIZES.map((size) => `${size.toLocaleString('en')} rows`)]);
  for (const each of workloads) {
    const { name, maxSize = Infinity } = each;
    const cells = inputs.map((rows) =>
      rows.length > maxSize ? '' : speedUp(each, rows).toFixed(2),
    );
    printRow([`\`${name}\``, ...cells]);
  }
}
