/** Prints the tables of docs/performance.md. Name one of the parts below to run only that. */
import { cpus } from 'node:os';
import { reportGrowth } from './growth.ts';
import { reportSpeed, reportSpeedQuickly } from './speed-report.ts';

const PARTS = new Map([
  ['quick', [reportSpeedQuickly]],
  ['speed', [reportSpeed]],
  ['growth', [reportGrowth]],
  ['all', [reportSpeed, reportGrowth]],
]);

const part = process.argv[2] ?? 'all';
const reports = PARTS.get(part);
if (!reports) throw new Error(`Expected one of ${[...PARTS.keys()].join(', ')}, got ${part}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown'}`);
for (const report of reports) report();
