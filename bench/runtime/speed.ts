import { ok } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { parseRows, rowsAsJson } from './rows.ts';
import { timeInTurns, timeOnFreshInputs } from './timing.ts';
import type { Workload } from './workload.ts';

/** One list to measure a workload on. */
export interface Setting {
  readonly length: number;
  /** The share of the items that repeat an earlier one. */
  readonly repeats: number;
  /** The engine remembers a string's hash, so a list that is used again is `'cached'`. */
  readonly strings: 'cached' | 'fresh';
  readonly rounds: number;
}

export interface Result {
  readonly nanosecondsPerItem: number;
  /** Each peer's time over ours. */
  readonly ratios: Readonly<Record<string, number>>;
}

/** Fewer would mostly measure the clock. */
const FRESH_ITEMS_PER_SAMPLE = 5000;

function inputMaker(workload: Workload, length: number, repeats: number): () => never {
  const json = rowsAsJson(workload, length, workload.repeats ?? repeats);
  const { prepare = (rows): unknown => rows } = workload;
  // A workload's contenders all take what its own `prepare` gives.
  return () => prepare(parseRows(json)) as never;
}

/** Real programs use many keys and options, so no contender is measured with only one in its caches. */
export function warmUp(workloads: readonly Workload[]): void {
  for (const length of [10, 100, 2000]) {
    const inputs = workloads.map((workload) => ({
      ...workload,
      input: inputMaker(workload, length, 0.5)(),
    }));
    for (let items = 0; items < 20_000; items += length) {
      for (const { ours, peers, input } of inputs) {
        for (const run of [ours, ...Object.values(peers)]) run(input);
      }
    }
  }
}

function checkAgreement({ name, ours, peers }: Workload, input: never): void {
  const expected = ours(input);
  for (const [peer, run] of Object.entries(peers)) {
    ok(isDeepStrictEqual(run(input), expected), `${name}: ${peer} gives another result`);
  }
}

export function measure(workload: Workload, { length, repeats, strings, rounds }: Setting): Result {
  const makeInput = inputMaker(workload, length, repeats);
  const runs = [workload.ours, ...Object.values(workload.peers)];
  let times: number[];
  if (strings === 'cached') {
    const input = makeInput();
    checkAgreement(workload, input);
    times = timeInTurns(
      runs.map((run) => () => run(input)),
      rounds,
    );
  } else {
    const batchSize = Math.ceil(FRESH_ITEMS_PER_SAMPLE / length);
    times = timeOnFreshInputs(runs, () => Array.from({ length: batchSize }, makeInput), rounds);
  }
  const [ourTime = NaN, ...peerTimes] = times;
  const ratios = Object.keys(workload.peers).map((peer, at): [string, number] => [
    peer,
    (peerTimes[at] ?? NaN) / ourTime,
  ]);
  return { nanosecondsPerItem: (ourTime * 1e6) / length, ratios: Object.fromEntries(ratios) };
}
