import { deepStrictEqual } from 'node:assert';
import { DUPLICATE_SHARES, makeRows, scramble } from './rows.ts';
import { timeInTurns } from './timing.ts';
import { WORKLOADS, type Data, type Workload } from './workloads.ts';

export interface Result {
  readonly workload: string;
  readonly length: number;
  readonly duplicates: string;
  readonly nanosecondsPerItem: number;
  /** Each peer's time over ours. */
  readonly ratios: Readonly<Record<string, number>>;
}

/** Rounds by list length: fewer where one takes seconds. */
export const ROUNDS = new Map([
  [10, 31],
  [1000, 31],
  [100_000, 11],
  [1_000_000, 3],
]);

function makeData(length: number, duplicateShare: number): Data {
  const rows = makeRows(length, duplicateShare);
  const ids = rows.map((row) => row.id);
  return { rows, ids, scatteredIds: ids.map((id) => scramble(id) >>> 1) };
}

/** Real programs use many keys, so no contender is measured with only one in its caches. */
function warmUp(): void {
  for (const data of [makeData(10, 0.5), makeData(100, 0.5)]) {
    for (let round = 0; round < 300; round++) {
      for (const { ours, peers } of WORKLOADS) {
        for (const run of [ours, ...Object.values(peers)]) run(data);
      }
    }
  }
}

function checkAgreement({ name, ours, peers }: Workload, data: Data): void {
  const expected = ours(data);
  for (const [peer, run] of Object.entries(peers)) {
    const actual = run(data);
    const firstDifference = actual.findIndex((item, index) => item !== expected[index]);
    deepStrictEqual([actual.length, firstDifference], [expected.length, -1], `${name}: ${peer}`);
  }
}

export function* measureSpeed(): Generator<Result> {
  warmUp();
  for (const [length, rounds] of ROUNDS) {
    for (const [duplicates, share] of Object.entries(DUPLICATE_SHARES)) {
      console.error(`${length} items, ${duplicates} duplicates`);
      const data = makeData(length, share);
      for (const workload of WORKLOADS) {
        const { name, ours, peers, maxLength = Infinity } = workload;
        if (length > maxLength) continue;
        checkAgreement(workload, data);
        const [ourTime = NaN, ...peerTimes] = timeInTurns(
          [ours, ...Object.values(peers)].map((run) => () => run(data)),
          length === maxLength ? 5 : rounds,
        );
        const ratios = Object.keys(peers).map((peer, at): [string, number] => [
          peer,
          (peerTimes[at] ?? NaN) / ourTime,
        ]);
        yield {
          workload: name,
          length,
          duplicates,
          nanosecondsPerItem: (ourTime * 1e6) / length,
          ratios: Object.fromEntries(ratios),
        };
      }
    }
  }
}
