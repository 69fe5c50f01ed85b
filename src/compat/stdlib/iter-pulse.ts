import { POSITIVE_INTEGER, type Rule } from './internal/arguments.ts';
import { periodic, type PeriodicOptions } from './internal/periodic.ts';
import type { StdlibIterator } from './internal/protocol.ts';

interface PulseOptions extends PeriodicOptions {
  /** The length of a pulse, less than the period. Default: half the period, rounded down. */
  duration?: number;
  /** The value between pulses. Default: 0. */
  min?: number;
  /** The value during a pulse. Default: 1. */
  max?: number;
}

const LEVEL: Rule<number> = {
  expected: 'a number',
  accepts: (value): value is number => typeof value === 'number' && !Number.isNaN(value),
};

/**
 * Gives `max` for the first `duration` values of each period, then `min`. The default `period` is 10.
 *
 * @example
 * ```ts
 * [...iterPulse({ period: 3, iter: 5 })]; // => [1, 0, 0, 1, 0]
 * ```
 */
export function iterPulse(...given: [] | [options: PulseOptions]): StdlibIterator<number> {
  return periodic('iterPulse', given, 10, (period, option) => {
    const duration = option('duration', POSITIVE_INTEGER, Math.floor(period / 2));
    const min = option('min', LEVEL, 0);
    const max = option('max', LEVEL, 1);
    if (duration >= period) {
      throw new RangeError(
        `iterPulse: duration must be below the period, ${period}, got ${duration}`,
      );
    }
    return (phase) => (phase < duration ? max : min);
  });
}
