import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { GROWTH_CASES, type Watch } from './growth-cases.ts';
import { timeInTurns } from './timing.ts';

export interface Growth {
  readonly name: string;
  readonly length: number;
  /** Both at `length` and at ten times that. */
  readonly nanosecondsPerItem: readonly number[];
  readonly peakBytes: readonly number[];
}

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

export function* measureGrowth(): Generator<Growth> {
  for (const { name, length, prepare } of GROWTH_CASES) {
    const sizes = [length, length * 10].map((size) => ({ size, run: prepare(size) }));
    const times = timeInTurns(
      sizes.map(({ run }) => run.bind(undefined, (item) => item)),
      5,
    );
    yield {
      name,
      length,
      nanosecondsPerItem: sizes.map(({ size }, at) => ((times[at] ?? NaN) * 1e6) / size),
      peakBytes: sizes.map(({ size, run }) => peakBytesOf(run, size)),
    };
  }
}
