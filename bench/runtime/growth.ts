import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { GROWTH_CASES, type GrowthCase, type Run } from './growth-cases.ts';
import { formatNumber, printTable } from './table.ts';
import { timeInTurns } from './timing.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void; // The flag defines it.

function liveBytes(): number {
  // Buffers are only released by the collection after the one that finds them dead.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The most that a call holds beyond its input, its result included, sampled ten times. */
function peakBytesOf(run: Run, length: number): number {
  const before = liveBytes();
  let peak = before;
  let read = 0;
  run((item) => {
    if (++read % (length / 10) === 0) peak = Math.max(peak, liveBytes());
    return item;
  });
  return peak - before;
}

function measureGrowth({ name, length, prepare }: GrowthCase): string[] {
  const sizes = [length, length * 10].map((size) => ({ size, ...prepare(size) }));
  const times = timeInTurns(
    sizes.map(({ ours }) => ours.bind(undefined, (item) => item)),
    5,
  );
  const nanosecondsPerItem = sizes.map(({ size }, at) => ((times[at] ?? NaN) * 1e6) / size);
  const [small = NaN, large = NaN] = nanosecondsPerItem;
  const peaks = sizes.map(({ size, ours }) => peakBytesOf(ours, size));
  const overMapLoop = sizes.flatMap(({ size, mapLoop }, at) =>
    mapLoop ? [(peaks[at] ?? NaN) / peakBytesOf(mapLoop, size)] : [],
  );
  return [
    name,
    length.toLocaleString('en'),
    nanosecondsPerItem.map(formatNumber).join(' → '),
    formatNumber(large / small),
    peaks.map((peak) => Math.round(peak / 1000).toLocaleString('en')).join(' → '),
    overMapLoop.map(formatNumber).join(' → '),
  ];
}

export function reportGrowth(): void {
  printTable('Growth from n to 10n items', [
    ['Input', 'n', 'ns per item', 'Growth', 'Peak kB', "Over a Map loop's"],
    ...GROWTH_CASES.map(measureGrowth),
  ]);
}
