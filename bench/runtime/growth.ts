import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { GROWTH_CASES, type GrowthCase, type Watch } from './growth-cases.ts';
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
function peakBytesOf(run: (watch: Watch) => unknown, length: number): number {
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
  const sizes = [length, length * 10].map((size) => ({ size, run: prepare(size) }));
  const times = timeInTurns(
    sizes.map(({ run }) => run.bind(undefined, (item) => item)),
    5,
  );
  const nanosecondsPerItem = sizes.map(({ size }, at) => ((times[at] ?? NaN) * 1e6) / size);
  const [small = NaN, large = NaN] = nanosecondsPerItem;
  const kilobytes = sizes.map(({ size, run }) => Math.round(peakBytesOf(run, size) / 1000));
  return [
    name,
    length.toLocaleString('en'),
    nanosecondsPerItem.map(formatNumber).join(' → '),
    formatNumber(large / small),
    kilobytes.map((peak) => peak.toLocaleString('en')).join(' → '),
  ];
}

export function reportGrowth(): void {
  printTable('Growth from n to 10n items', [
    ['Input', 'n', 'ns per item', 'Growth', 'Peak kB'],
    ...GROWTH_CASES.map(measureGrowth),
  ]);
}
