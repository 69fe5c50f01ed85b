import { deepEqual, lazyUniqueBy, uniqueBy } from 'typed-unique';
import { makeRows, scramble } from './rows.ts';

/** Passes each item through. The memory measurement uses it to see when the last one is read. */
export type Watch = <Item>(item: Item) => Item;

export interface GrowthCase {
  readonly name: string;
  /** The smaller of the two sizes. */
  readonly length: number;
  /** Builds an input of that many items, and gives the function that deduplicates it. */
  readonly prepare: (length: number) => (watch: Watch) => unknown;
}

function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

function nest(depth: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown {
  return depth === 0 ? leaf : wrap(nest(depth - 1, leaf, wrap));
}

function byKey(makeKeys: (length: number) => unknown[]): GrowthCase['prepare'] {
  return (length) => {
    const keys = makeKeys(length);
    return (watch) => uniqueBy(keys, watch);
  };
}

/** Each value comes twice, separately built, so that the comparison is measured as well. */
function byValue(makeValues: (length: number) => unknown[]): GrowthCase['prepare'] {
  return (length) => {
    const values = [...makeValues(length / 2), ...makeValues(length / 2)];
    return (watch) => uniqueBy(values, watch, { equals: deepEqual });
  };
}

const ids = (length: number): number[] => makeRows(length, 0.5).map((row) => row.id);

function* count(length: number): Generator<number> {
  for (let next = 0; next < length; next++) yield next;
}

function streamed(options: { window: number } | { ttl: number }): GrowthCase['prepare'] {
  return (length) => (watch) => {
    const keys = lazyUniqueBy(count(length), watch, options);
    while (!keys.next().done);
  };
}

export const GROWTH_CASES: readonly GrowthCase[] = [
  {
    name: 'integers in a Set loop, for comparison',
    length: 100_000,
    prepare(length: number) {
      const keys = ids(length);
      return (watch) => {
        const seen = new Set<number>();
        return keys.filter((key) => seen.size < seen.add(watch(key)).size);
      };
    },
  },
  { name: 'integers', length: 100_000, prepare: byKey(ids) },
  {
    name: 'scattered integers',
    length: 100_000,
    prepare: byKey((length) => ids(length).map((id) => scramble(id) >>> 1)),
  },
  {
    name: 'integers, 1,000 distinct',
    length: 100_000,
    prepare: byKey((length) => times(length, (index) => index % 1000)),
  },
  {
    name: 'strings',
    length: 100_000,
    prepare: byKey((length) => makeRows(length, 0.5).map((row) => row.uuid)),
  },
  {
    name: 'two keys',
    length: 100_000,
    prepare(length: number) {
      const rows = makeRows(length, 0.5);
      return (watch) => uniqueBy(rows, [(row) => watch(row).region, 'seat']);
    },
  },
  { name: 'rows by value', length: 20_000, prepare: byValue((length) => makeRows(length, 0)) },
  {
    name: 'strings of 17,000 characters that differ at the end',
    length: 200,
    prepare: byKey((length) => times(length, (index) => String(index).padStart(17_000, 'x'))),
  },
  {
    name: 'bigints that differ above 64 bits',
    length: 2000,
    prepare: byKey((length) => times(length, (index) => BigInt(index) << 64n)),
  },
  {
    name: 'rows that differ at depth 20',
    length: 2000,
    prepare: byValue((length) => times(length, (id) => nest(20, id, (next) => ({ next })))),
  },
  {
    name: 'rows that differ in the last of 1,000 elements',
    length: 200,
    prepare: byValue((length) => times(length, (id) => [...times(999, Number), id])),
  },
  {
    name: 'rows with one parent that lists them all',
    length: 2000,
    prepare: byValue((length) => {
      const parent = { rows: new Array<unknown>() };
      return (parent.rows = times(length, (id) => ({ id, parent })));
    }),
  },
  {
    name: 'rows over a 40-level diamond',
    length: 200,
    prepare: byValue((length) => times(length, (id) => nest(40, id, (next) => [next, next]))),
  },
  { name: 'new keys, `window: 1000`', length: 100_000, prepare: streamed({ window: 1000 }) },
  { name: 'new keys, `ttl: 1`', length: 100_000, prepare: streamed({ ttl: 1 }) },
];
