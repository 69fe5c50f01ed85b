/** Prints the tables of docs/performance.md. Give `growth`, or `speed` and part of a name, for less. */
import { cpus } from 'node:os';
import { reportGrowth } from './growth.ts';
import { reportSpeed } from './speed-report.ts';

const [part = 'all', nameFilter] = process.argv.slice(2);
if (!['all', 'speed', 'growth'].includes(part)) {
  throw new Error(`Expected speed or growth, got ${part}`);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown'}`);
if (part !== 'growth') reportSpeed(nameFilter);
if (part !== 'speed') reportGrowth();
