import { constants } from 'node:os';

export const EXIT = { clean: 0, found: 1, failed: 2 };

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SHELL_SIGNAL_BASE = 128;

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
