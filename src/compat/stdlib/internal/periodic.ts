import { isObject } from '../../../runtime/internal/values/kind-of-value.ts';
import { check, COUNT, INTEGER, POSITIVE_INTEGER, type Rule } from './arguments.ts';
import { createIterator, done, type StdlibIterator } from './protocol.ts';

export interface PeriodicOptions {
  /** The number of values after which the wave repeats. */
  period?: number;
  /** Moves the wave this many values later, or earlier if negative. Default: 0. */
  offset?: number;
  /** The number of values to give. Default: no end. */
  iter?: number;
}

type ReadOption = (name: string, rule: Rule<number>, fallback: number) => number;

/** Reads a wave's own options, and gives its value at each phase from 0 to `period - 1`. */
type Shape = (period: number, option: ReadOption) => (phase: number) => number;

const PLAIN_OBJECT: Rule<Record<string, unknown>> = {
  expected: 'a plain object',
  // Comparing with `Object.prototype` would refuse another realm's objects.
  accepts: (value): value is Record<string, unknown> =>
    isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype),
};

export function periodic(
  caller: string,
  given: readonly unknown[],
  defaultPeriod: number,
  shape: Shape,
): StdlibIterator<number> {
  const options = given.length > 0 ? given[0] : {};
  check(caller, 'options', PLAIN_OBJECT, options);
  const option: ReadOption = (name, rule, fallback) => {
    if (!Object.prototype.hasOwnProperty.call(options, name)) return fallback;
    const value = options[name];
    check(caller, name, rule, value);
    return value;
  };
  const period = option('period', POSITIVE_INTEGER, defaultPeriod);
  const firstPhase = period - (option('offset', INTEGER, 0) % period);
  const length = option('iter', COUNT, Infinity);
  const valueAt = shape(period, option);
  return createIterator([], () => {
    let index = 0;
    return () => {
      if (index >= length) return done();
      const phase = (firstPhase + index) % period;
      index++;
      return { value: valueAt(phase), done: false };
    };
  });
}
