/** Shows how the time of `nodups` grows with the number of rows, beside lodash comparing pairs. */
import assert from 'node:assert/strict';
import { isEqual, uniqWith } from 'lodash-es';
import { nodups } from '../../src/compat/nodups/index.ts';
import { printHeading, printRow } from './table.ts';

const SIZES = [1_000, 10_000, 100_000];
/** Comparing pairs takes minutes beyond this. */
const PEER_SIZE = 1_000;
const SAMPLES = 7;
/** Each sample handles this many rows, so that small inputs also pay for collecting garbage. */
const ROWS_PER_SAMPLE = 100_000;

interface Row {
  id: number;
  owner: { name: string; team: number };
  tags: string[];
  seen: { at: number };
}

type Dedupe = (rows: Row[]) => Row[];

interface Workload {
  readonly name: string;
  readonly run: Dedupe;
  readonly same: (a: Row, b: Row) => boolean;
}

const workloads: Workload[] = [
  { name: 'none', run: (rows) => nodups(rows), same: isEqual },
  {
    name: "`by: ['id', 'owner.name']`",
    run: (rows) => nodups(rows, { by: ['id', 'owner.name'] }),
    same: (a, b) => isEqual([a.id, a.owner.name], [b.id, b.owner.name]),
  },
  {
    name: "`skip: 'seen.at'`",
    run: (rows) => nodups(rows, { skip: 'seen.at' }),
    same: (a, b) => isEqual({ ...a, seen: 0 }, { ...b, seen: 0 }),
  },
  { name: '`strict: false`', run: (rows) => nodups(rows, { strict: false }), same: isEqual },
];

/** The second half repeats the first, in new objects. */
function createRows(size: number): Row[] {
  return Array.from({ length: size }, (_, index) => {
    const id = index % (size / 2);
    const owner = { name: `user ${id}`, team: id % 7 };
    return { id, owner, tags: ['new', `tag ${id % 50}`], seen: { at: id } };
  });
}

/** The median time of one call, in milliseconds. */
function time(dedupe: Dedupe, size: number, calls: number): number {
  const rows = createRows(size);
  assert.equal(dedupe(rows).length, size / 2);
  const samples = Array.from({ length: SAMPLES }, () => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) dedupe(rows);
    return (performance.now() - start) / calls;
  });
  return samples.sort((a, b) => a - b)[SAMPLES >> 1] ?? NaN;
}

const spread = (values: readonly number[]): number => Math.max(...values) / Math.min(...values);
const inMs = (duration: number): string => `${duration.toFixed(1)} ms`;
const inRows = (size: number): string => `${size.toLocaleString('en')} rows`;

export function benchmarkNodups(): void {
  printHeading(['Options', ...SIZES.map(inRows), 'Exponent', `\`uniqWith\`, ${inRows(PEER_SIZE)}`]);
  for (const { name, run, same } of workloads) {
    const times = SIZES.map((size) => time(run, size, ROWS_PER_SAMPLE / size));
    const exponent = Math.log(spread(times)) / Math.log(spread(SIZES));
    const peer = time((rows) => uniqWith(rows, same), PEER_SIZE, 1);
    printRow([name, ...times.map(inMs), exponent.toFixed(2), inMs(peer)]);
  }
}
