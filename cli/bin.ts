#!/usr/bin/env node
import satisfies from 'semver/functions/satisfies.js';
import { describeFailure, hasCode } from '../tooling/failure.ts';
import { EXIT } from './exit.ts';
import { printError } from './terminal.ts';

const OLDEST_NODE = '20.19';

process.stdout.on('error', (error) => {
  // A reader such as `head` may close the pipe early, which is no fault of the command.
  if (hasCode(error, 'EPIPE')) return;
  printError(`cannot write the report: ${describeFailure(error)}`);
  process.on('exit', () => (process.exitCode = EXIT.failed));
});
// There is nowhere left to tell of it, and a crash would exit as if something had been found.
process.stderr.on('error', () => undefined);

// The package installs on older versions for the runtime's sake, and there the rest may not load.
if (satisfies(process.versions.node, `>=${OLDEST_NODE}`, { includePrerelease: true })) {
  const { command } = await import('./command.ts');
  process.exitCode = await command(process.argv.slice(2));
} else {
  printError(`the command needs Node ${OLDEST_NODE} or later, and this is ${process.version}`);
  process.exitCode = EXIT.failed;
}
