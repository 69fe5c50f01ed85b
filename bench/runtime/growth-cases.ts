import { anyOf, lazyUniqueBy, uniqueBy, UniqueSet } from 'typed-unique';
import { makeRows, type Field } from './rows.ts';

/** Passes each item through. The memory measurement uses it to see when the last one is read. */
type Watch = <Item>(item: Item) => Item;

export interface GrowthCase {
  readonly name: string;
  /** The smaller of the two sizes. */
  readonly length: number;
  /** Builds an input of that many items. */
  readonly prepare: (length: number) => Runs;
}

export type Run = (watch: Watch) => unknown;

/** Our way to deduplicate an input, and a Map loop's, where a Map can do it in linear time. */
interface Runs {
  readonly ours: Run;
  readonly mapLoop?: Run;
}

function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

function mapLoopOver<Item>(items: readonly Item[], keyOf = (item: Item): unknown => item): Run {
  return (watch) => {
    const kept = new Map<unknown, Item>();
    for (const item of items) {
      const key = keyOf(watch(item));
      if (!kept.has(key)) kept.set(key, item);
    }
    return [...kept.values()];
  };
}

function byKey(makeKeys: (length: number) => unknown[], fitsMap = true): GrowthCase['prepare'] {
  return (length) => {
    const keys = makeKeys(length);
    const ours: Run = (watch) => uniqueBy(keys, watch);
    return fitsMap ? { ours, mapLoop: mapLoopOver(keys) } : { ours };
  };
}

function byTwoKeys(first: 'region' | 'id', second: 'seat' | 'region'): GrowthCase['prepare'] {
  return (length) => {
    const rows = makeRows([first, second], length, 0.5);
    return {
      ours: (watch) => uniqueBy(rows, [(row) => watch(row)[first], second]),
      mapLoop: mapLoopOver(rows, (row) => JSON.stringify([row[first], row[second]])),
    };
  };
}

function byEitherKey(make: (index: number) => [number, number]): GrowthCase['prepare'] {
  return (length) => {
    // The step is prime, so this shuffles the items.
    const pairs = times(length, (index) => make((index * 7919) % length));
    return {
      ours: (watch) =>
        uniqueBy(
          pairs,
          anyOf((pair) => watch(pair)[0], 1),
        ),
    };
  };
}

function queue(length: number): Runs {
  return {
    ours(watch) {
      const set = new UniqueSet(count(length));
      while (set.size > 0) {
        const [oldest = 0] = set;
        set.delete(watch(oldest));
      }
    },
  };
}

/** One field of that many rows, half of them duplicates. */
function column(field: Field): (length: number) => unknown[] {
  return (length) => makeRows([field], length, 0.5).map((row) => row[field]);
}

/** The first strings differ at the start, where the sample is taken. The rest differ in the middle. */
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
  return (length) => ({
    ours(watch) {
      const keys = lazyUniqueBy(count(length), watch, options);
      while (!keys.next().done);
    },
  });
}

export const GROWTH_CASES: readonly GrowthCase[] = [
  { name: 'Strings', length: 100_000, prepare: byKey(column('uuid')) },
  { name: 'Integers', length: 100_000, prepare: byKey(column('id')) },
  { name: 'Scattered integers', length: 100_000, prepare: byKey(column('scatteredId')) },
  {
    name: 'Integers, 1,000 distinct',
    length: 100_000,
    prepare: byKey((length) => times(length, (index) => index % 1000)),
  },
  {
    name: 'Strings, 1,100 distinct',
    length: 100_000,
    prepare: byKey((length) =>
      makeRows(['uuid'], length, 1 - 1100 / length).map((row) => row.uuid),
    ),
  },
  { name: 'Two keys', length: 100_000, prepare: byTwoKeys('region', 'seat') },
  { name: 'Two keys, the first unique', length: 100_000, prepare: byTwoKeys('id', 'region') },
  {
    name: 'Integers that share a slot',
    length: 3000,
    prepare: byKey((length) => times(length, (index) => index << 16)),
  },
  {
    name: 'Distinct strings that defeat the sample',
    length: 20_000,
    prepare: byKey(misleadingStrings),
  },
  {
    name: 'Strings of 17,000 characters that differ at the end',
    length: 200,
    prepare: byKey(
      (length) => times(length, (index) => String(index).padStart(17_000, 'x')),
      false,
    ),
  },
  {
    name: 'Bigints that differ above 64 bits',
    length: 2000,
    prepare: byKey((length) => times(length, (index) => BigInt(index) << 64n), false),
  },
  {
    name: "`position: 'last'`, with one hot key",
    length: 20_000,
    prepare(length: number): Runs {
      const keys = times(length, (index) => (index < length / 2 ? index : 0));
      return { ours: (watch) => uniqueBy(keys, watch, { position: 'last' }) };
    },
  },
  { name: 'A `UniqueSet` as a queue', length: 20_000, prepare: queue },
  {
    name: '`anyOf`, one long chain',
    length: 100_000,
    prepare: byEitherKey((index) => [index >> 1, (index + 1) >> 1]),
  },
  {
    name: '`anyOf`, one key shared by all',
    length: 100_000,
    prepare: byEitherKey((index) => [0, index]),
  },
  { name: 'New keys, `window: 1000`', length: 100_000, prepare: streamed({ window: 1000 }) },
  { name: 'New keys, `ttl: 1`', length: 100_000, prepare: streamed({ ttl: 1 }) },
];
