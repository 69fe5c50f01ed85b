/** Times dedupe by value. Name a table, `speed` or `growth`, to run only that. */
import { cpus } from 'node:os';
import { printGrowth } from './growth.ts';
import { printSpeed } from './speed.ts';

const part = process.argv[2];
if (part !== undefined && part !== 'speed' && part !== 'growth') {
  throw new Error(`Expected speed or growth, got ${part}`);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown'}`);
if (part !== 'growth') printSpeed();
if (part !== 'speed') printGrowth();
