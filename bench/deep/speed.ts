import { isEqual, uniqWith } from 'es-toolkit';
import _ from 'lodash';
import { isDeepEqual, uniqueWith } from 'remeda';
import { deepEqual, deepEqualExcept, uniqueBy } from '../../src/index.ts';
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

const order =
  (lines: number) =>
  (id: number): object =>
    parsed({
      id,
      total: id,
      lines: _.times(lines, (line) => ({ id: line, sku: `sku-${line}`, count: id % 9 })),
    });

const tagged = (id: number): object => ({ id, tags: new Set(['new', `t${id % 10}`]) });

/** A prime step scatters the rows, and makes each of them twice. */
function listOf(makeRow: (id: number) => object, length: number): object[] {
  return _.times(length, (index) => makeRow((index * 7919) % (length / 2)));
}

const byValue: Dedupe = (rows) => uniqueBy(rows, { equals: deepEqual });

const equalButIds = deepEqualExcept('id', 'lines[*].id');
const byValueButIds: Dedupe = (rows) => uniqueBy(rows, { equals: equalButIds });

const byJsonKeys =
  (replacer?: (key: string, value: unknown) => unknown): Dedupe =>
  (rows) => {
    const seen = new Set<string>();
    return rows.filter((row) => seen.size < seen.add(JSON.stringify(row, replacer)).size);
  };

const withoutIds = byJsonKeys((key, value) => (key === 'id' ? undefined : value));
const withSets = byJsonKeys((_key, value) => (value instanceof Set ? [...value].sort() : value));

/* eslint-disable typed-unique/prefer-unique-by, @typescript-eslint/unbound-method -- the peers, as people write them */
const PAIRWISE: readonly Dedupe[] = [
  (rows) => _.uniqWith(rows, _.isEqual),
  (rows) => uniqWith(rows, isEqual),
  (rows) => uniqueWith(rows, isDeepEqual),
];
/* eslint-enable */

/** Gives the fastest peer's time over ours. */
function speedup(
  rows: object[],
  peers: readonly Dedupe[],
  rounds: number,
  dedupe = byValue,
): number {
  const contenders = [dedupe, ...peers];
  if (contenders.some((each) => each(rows).length !== rows.length / 2)) {
    throw new Error('The contenders disagree');
  }
  const runs = contenders.map((each) => () => each(rows));
  const [ours = NaN, ...theirs] = timeInTurns(runs, rounds);
  return Math.min(...theirs) / ours;
}

export function printSpeed(): void {
  printHeading(['Rows', 'JSON keys, 1,000', 'JSON keys, 100,000', 'Fastest `uniqWith`, 1,000']);
  for (const [name, makeRow] of Object.entries(ROWS)) {
    printRow([
      name,
      speedup(listOf(makeRow, 1000), [byJsonKeys()], ROUNDS * 5).toFixed(1),
      speedup(listOf(makeRow, 100_000), [byJsonKeys()], ROUNDS).toFixed(1),
      speedup(listOf(makeRow, 1000), PAIRWISE, 5).toFixed(0),
    ]);
  }

  printHeading(['1,000 other rows', 'JSON keys']);
  const others = {
    'Orders of 100 lines': speedup(listOf(order(100), 1000), [byJsonKeys()], ROUNDS),
    "Orders of 5 lines, except `'lines[*].id'`": speedup(
      listOf(order(5), 1000),
      [withoutIds],
      ROUNDS * 5,
      byValueButIds,
    ),
    'With a Set, on the slow path': speedup(listOf(tagged, 1000), [withSets], ROUNDS * 5),
  };
  for (const [name, ratio] of Object.entries(others)) printRow([name, ratio.toFixed(1)]);
}
