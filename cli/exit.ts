import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';

export const EXIT = { clean: 0, found: 1, failed: 2 };

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SHELL_SIGNAL_BASE = 128;
/** Enough to reach the limit on depth, and less than the 8 MB that systems give Node. */
const LARGER_STACK = '--stack-size=6000';

/**
 * Runs `cleanUp` before a signal ends the process, until the returned function is called. Meanwhile
 * a signal waits for synchronous work to end, so this is not for a stretch that runs the compiler.
 */
export function onInterrupt(cleanUp: () => void): () => void {
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.exit(SHELL_SIGNAL_BASE + constants.signals[signal]);
  };
  for (const signal of INTERRUPTS) process.on(signal, stop);
  return () => {
    for (const signal of INTERRUPTS) process.off(signal, stop);
  };
}

/**
 * Runs the whole command again and exits as that run does, since a stack's size is fixed at the
 * start. It returns where that cannot help. Nothing may have been written yet.
 */
export function restartWithLargerStack(): void {
  const { execPath, execArgv, argv, versions } = process;
  if (versions.bun || versions.deno || execArgv.includes(LARGER_STACK)) return;
  const args = [...execArgv, LARGER_STACK, ...argv.slice(1)];
  const { status, signal } = spawnSync(execPath, args, { stdio: 'inherit' });
  process.exit(signal ? SHELL_SIGNAL_BASE + constants.signals[signal] : (status ?? EXIT.failed));
}
