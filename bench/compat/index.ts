/** Times the drop-in entries. Name an entry, `lodash` or `nodups`, to run only that one. */
import { cpus } from 'node:os';
import { benchmarkLodash } from './lodash.ts';
import { benchmarkNodups } from './nodups.ts';

const benchmarks = Object.entries({ lodash: benchmarkLodash, nodups: benchmarkNodups });
const wanted = process.argv[2];
const chosen = benchmarks.filter(([name]) => wanted === undefined || name === wanted);
if (chosen.length === 0) throw new Error(`Expected lodash or nodups, got ${String(wanted)}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown'}`);
for (const [, run] of chosen) run();
