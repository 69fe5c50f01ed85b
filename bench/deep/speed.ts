import { isEqual, uniqWith } from 'es-toolkit';
import _ from 'lodash';
import { isDeepEqual, uniqueWith } from 'remeda';
import { deepEqual, uniqueBy } from '../../src/index.ts';
import { printHeading, printRow } from '../compat/table.ts';
import { timeInTurns } from '../runtime/timing.ts';

type Dedupe = (rows: object[]) => unknown[];

const ROUNDS = 11;

class Entity {
  readonly version = 1;
}

/** As rows that come from a request or a file, these share no object and no long string. */
function parsed(row: object): object {
  return JSON.parse(JSON.stringify(row)) as object; // An object went in.
}

const flatRow = (id: number): object =>
  parsed({ id, email: `user${id}@example.com`, region: `eu-${id % 7}`, seat: id % 90, paid: true });

const ROWS: Record<string, (id: number) => object> = {
  'Flat, 5 fields': flatRow,
  'Nested, with an array': (id) =>
    parsed({ id, owner: { id: id * 3, name: `user ${id}` }, tags: ['new', `t${id % 10}`] }),
  'Flat, with a Date': (id) => Object.assign(flatRow(id), { at: new Date(1.7e12 + id * 1000) }),
  'Class instances': (id) => Object.assign(new Entity(), flatRow(id)),
};

/** A prime step scatters the rows, and makes each of them twice. */
function listOf(makeRow: (id: number) => object, length: number): object[] {
  return _.times(length, (index) => makeRow((index * 7919) % (length / 2)));
}

const byValue: Dedupe = (rows) => uniqueBy(rows, { equals: deepEqual });

const byJsonKeys: Dedupe = (rows) => {
  const seen = new Set<string>();
  return rows.filter((row) => seen.size < seen.add(JSON.stringify(row)).size);
};

/* eslint-disable typed-unique/prefer-unique-by, @typescript-eslint/unbound-method -- the peers, as people write them */
const PAIRWISE: readonly Dedupe[] = [
  (rows) => _.uniqWith(rows, _.isEqual),
  (rows) => uniqWith(rows, isEqual),
  (rows) => uniqueWith(rows, isDeepEqual),
];
/* eslint-enable */

/** Gives the fastest peer's time over ours. */
function speedup(rows: object[], peers: readonly Dedupe[], rounds: number): number {
  const contenders = [byValue, ...peers];
  if (contenders.some((dedupe) => dedupe(rows).length !== rows.length / 2)) {
    throw new Error('The contenders disagree');
  }
  const runs = contenders.map((dedupe) => () => dedupe(rows));
  const [ours = NaN, ...theirs] = timeInTurns(runs, rounds);
  return Math.min(...theirs) / ours;
}

export function printSpeed(): void {
  printHeading(['Rows', 'JSON keys, 1,000', 'JSON keys, 100,000', 'Fastest `uniqWith`, 1,000']);
  for (const [name, makeRow] of Object.entries(ROWS)) {
    printRow([
      name,
      speedup(listOf(makeRow, 1000), [byJsonKeys], ROUNDS * 5).toFixed(1),
      speedup(listOf(makeRow, 100_000), [byJsonKeys], ROUNDS).toFixed(1),
      speedup(listOf(makeRow, 1000), PAIRWISE, 5).toFixed(0),
    ]);
  }
}
