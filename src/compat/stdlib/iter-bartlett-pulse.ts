import { POSITIVE_INTEGER, type Rule } from './internal/arguments.ts';
import { periodic, type PeriodicOptions } from './internal/periodic.ts';
import type { StdlibIterator } from './internal/protocol.ts';

interface BartlettOptions extends PeriodicOptions {
  /** The length of a pulse, from 3 to the period. Default: the period. */
  duration?: number;
  /** The height of a pulse. Default: 1. */
  amplitude?: number;
}

const AMPLITUDE: Rule<number> = {
  expected: 'a positive number',
  accepts: (value): value is number => typeof value === 'number' && value > 0,
};

/**
 * Gives a triangle of `duration` values in each period, then zeros. The default `period` is 100.
 *
 * @example
 * ```ts
 * [...iterBartlettPulse({ period: 6, duration: 5, iter: 6 })]; // => [0, 0.5, 1, 0.5, 0, 0]
 * ```
 */
export function iterBartlettPulse(
  ...given: [] | [options: BartlettOptions]
): StdlibIterator<number> {
  return periodic('iterBartlettPulse', given, 100, (period, option) => {
    const duration = option('duration', POSITIVE_INTEGER, period);
    const amplitude = option('amplitude', AMPLITUDE, 1);
    if (duration <= 2 || duration > period) {
      throw new RangeError(
        `iterBartlettPulse: duration must be above 2 and at most the period, ${period}, got ${duration}`,
      );
    }
    const slope = 2 / (duration - 1);
    return (phase) => (phase < duration ? amplitude * (1 - Math.abs(slope * phase - 1)) : 0);
  });
}
