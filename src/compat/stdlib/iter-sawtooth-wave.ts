import type { Rule } from './internal/arguments.ts';
import { periodic, type PeriodicOptions } from './internal/periodic.ts';
import type { StdlibIterator } from './internal/protocol.ts';

interface SawtoothOptions extends PeriodicOptions {
  /** The height of the peaks. Default: 1. */
  amplitude?: number;
}

const AMPLITUDE: Rule<number> = {
  expected: 'a nonnegative number',
  accepts: (value): value is number => typeof value === 'number' && value >= 0,
};

/**
 * Rises from 0 to `amplitude`, drops to its negative and rises on. The default `period` is 10.
 *
 * @example
 * ```ts
 * [...iterSawtoothWave({ period: 4, iter: 4 })].map(Math.sign); // => [0, 1, 1, -1]
 * ```
 */
export function iterSawtoothWave(
  ...given: [] | [options: SawtoothOptions]
): StdlibIterator<number> {
  return periodic('iterSawtoothWave', given, 10, (period, option) => {
    const scale = option('amplitude', AMPLITUDE, 1) / (Math.PI / 2);
    // A straight line would do, but this form rounds to the same side of the drop as stdlib does.
    return (phase) => scale * Math.atan(Math.tan((Math.PI / period) * phase));
  });
}
