import _ from 'lodash';
import mongoose from 'mongoose';
import { deepEqual, uniqueAdjacent, uniqueBy, UniqueSet } from '../../src/index.ts';
import { printHeading, printRow } from '../compat/table.ts';
import { timeInTurns } from '../runtime/timing.ts';

interface Case {
  readonly name: string;
  /** The smaller of the two sizes. */
  readonly size: number;
  /** Makes that many different rows. */
  readonly make: (size: number) => unknown[];
  readonly dedupe?: (rows: unknown[]) => unknown[];
}

const options = { equals: deepEqual };

function orderWithLines(id: number, count: number): { lines: object[] } {
  const order = { id, lines: new Array<object>() };
  order.lines = _.times(count, (line) => ({ line, order }));
  return order;
}

function rowsSharingAnObject(size: number): object[] {
  const config = Object.fromEntries(_.times(size, (key) => [`key${key}`, key]));
  return _.times(size, (id) => ({ config, id }));
}

class Money {
  readonly currency = 'EUR';
  readonly #cents: number;

  constructor(cents: number) {
    this.#cents = cents;
  }

  toJSON(): number {
    return this.#cents;
  }
}

const Invoice = mongoose.model(
  'Invoice',
  new mongoose.Schema({ payer: new mongoose.Schema({ code: Number }, { _id: false }) }),
);

const CASES: readonly Case[] = [
  {
    name: 'Orders of 50 lines that point back to them',
    size: 100,
    make: (size) => _.times(size, (id) => orderWithLines(id, 50)),
  },
  {
    name: 'Rows whose parent lists them all',
    size: 1000,
    make: (size) => orderWithLines(0, size).lines,
  },
  { name: 'Rows that share an object with as many keys', size: 1000, make: rowsSharingAnObject },
  {
    name: 'The same, in `uniqueAdjacent`',
    size: 1000,
    make: rowsSharingAnObject,
    dedupe: (rows) => uniqueAdjacent(rows, options),
  },
  {
    name: 'The same, in `new UniqueSet(rows)`',
    size: 300,
    make: rowsSharingAnObject,
    dedupe: (rows) => [...new UniqueSet(rows, options)],
  },
  {
    name: 'Rows that differ only 20 levels down',
    size: 1000,
    make: (size) =>
      _.times(size, (id) => _.range(20).reduce<object>((inner) => ({ inner }), { id })),
  },
  {
    name: 'mongoose documents that differ only in a subdocument',
    size: 100,
    make: (size) =>
      _.times(size, (code) => Invoice.hydrate({ _id: '0'.repeat(24), payer: { code } })),
  },
  {
    name: 'Instances that differ only in a `#private` field',
    size: 300,
    make: (size) => _.times(size, (cents) => new Money(cents)),
  },
];

/** Each row is followed by a copy that shares no object with it. */
function toRun({ name, make, dedupe }: Case, size: number): () => void {
  const rows = _.zip(make(size), make(size)).flat();
  return () => {
    const survivors = dedupe ? dedupe(rows) : uniqueBy(rows, options);
    if (survivors.length !== size) throw new Error(`${name}: ${survivors.length} of ${size} rows`);
  };
}

export function printGrowth(): void {
  printHeading(['Input', 'Rows', 'Time, ms', 'Ten times the rows take']);
  for (const each of CASES) {
    const runs = [toRun(each, each.size), toRun(each, each.size * 10)];
    const [small = NaN, large = NaN] = timeInTurns(runs, 5);
    const rows = (each.size * 2).toLocaleString('en');
    printRow([each.name, rows, small.toFixed(0), `${(large / small).toFixed(1)}×`]);
  }
}
