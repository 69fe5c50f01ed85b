#!/usr/bin/env node
import { command } from './command.ts';

// A reader such as `head` may close the pipe early, which is no fault of the migration.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await command(process.argv.slice(2));
