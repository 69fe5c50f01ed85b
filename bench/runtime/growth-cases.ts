import { lazyUniqueBy, uniqueBy } from 'typed-unique';
import { makeRows, type Field } from './rows.ts';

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

function byKey(makeKeys: (length: number) => unknown[]): GrowthCase['prepare'] {
  return (length) => {
    const keys = makeKeys(length);
    return (watch) => uniqueBy(keys, watch);
  };
}

/** One field of that many rows, half of them duplicates. */
function column(field: Field): (length: number) => unknown[] {
  return (length) => makeRows([field], length, 0.5).map((row) => row[field]);
}

/** The first strings differ at the start, which the sample learns. The rest differ in the middle. */
function misleadingStrings(length: number): string[] {
  const filler = 'x'.repeat(40);
  return times(length, (index) => {
    const digits = String(index).padStart(8, '0');
    return (index < 100 ? [digits, filler, filler] : [filler, digits, filler]).join('');
  });
}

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
    name: 'Strings in a `Map` loop, for comparison',
    length: 100_000,
    prepare(length: number) {
      const keys = column('uuid')(length);
      return (watch) => {
        const kept = new Map<unknown, unknown>();
        for (const key of keys) if (!kept.has(watch(key))) kept.set(key, key);
        return [...kept.values()];
      };
    },
  },
  { name: 'Strings', length: 100_000, prepare: byKey(column('uuid')) },
  { name: 'Integers', length: 100_000, prepare: byKey(column('id')) },
  { name: 'Scattered integers', length: 100_000, prepare: byKey(column('scatteredId')) },
  {
    name: 'Integers, 1,000 distinct',
    length: 100_000,
    prepare: byKey((length) => times(length, (index) => index % 1000)),
  },
  {
    name: 'Two keys',
    length: 100_000,
    prepare(length: number) {
      const rows = makeRows(['region', 'seat'], length, 0.5);
      return (watch) => uniqueBy(rows, [(row) => watch(row).region, 'seat']);
    },
  },
  {
    name: 'Distinct strings that defeat the sample',
    length: 20_000,
    prepare: byKey(misleadingStrings),
  },
  {
    name: 'Strings of 17,000 characters that differ at the end',
    length: 200,
    prepare: byKey((length) => times(length, (index) => String(index).padStart(17_000, 'x'))),
  },
  {
    name: 'Bigints that differ above 64 bits',
    length: 2000,
    prepare: byKey((length) => times(length, (index) => BigInt(index) << 64n)),
  },
  { name: 'New keys, `window: 1000`', length: 100_000, prepare: streamed({ window: 1000 }) },
  { name: 'New keys, `ttl: 1`', length: 100_000, prepare: streamed({ ttl: 1 }) },
];
