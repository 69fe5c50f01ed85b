import { isObject, tagOf } from '../values/kind-of-value.ts';
import { badArgument } from './bad-argument.ts';

type Hash = (key: unknown) => unknown;

export interface Equals {
  (candidate: unknown, kept: unknown): unknown;
  /** The hash to use where the options give none. */
  readonly hash?: Hash;
  /**
   * Gives a twin that may remember what it has seen, for use while no key can change. Ask for
   * `'lasting'` hashes if they are to stay in an index after the twin is dropped.
   */
  readonly memoized?: (hashes?: 'lasting') => Equals;
}

type Merge = (kept: unknown, next: unknown) => unknown;

/** Every option of every function, checked. */
export interface Options {
  readonly keep: 'first' | 'last' | 'none' | Merge;
  readonly position: 'first' | 'last';
  readonly missing: 'compare' | 'keep' | 'drop' | 'throw';
  readonly equals: Equals | undefined;
  readonly hash: Hash | undefined;
  readonly window: number | undefined;
  readonly ttl: number | undefined;
}

/** The options that one function takes, each with what it accepts, worded as an error words it. */
export type OptionRules = Readonly<Record<string, readonly string[]>>;

const keep = ["'first'", "'last'", "'none'", 'a function'];
const keepOne = ["'first'", "'last'", 'a function'];
const position = ["'first'", "'last'"];
const missing = ["'compare'", "'keep'", "'drop'", "'throw'"];
const equals = ['a function'];
const hash = equals;
const limit = ['a number'];

export const MATCH_OPTIONS: OptionRules = { missing, equals, hash };
export const SURVIVOR_OPTIONS: OptionRules = { keep, position, missing, equals, hash };
export const GROUP_OPTIONS: OptionRules = { keep: keepOne, position, missing, equals, hash };
export const ADJACENT_OPTIONS: OptionRules = { keep, missing, equals, hash };
export const SET_OPTIONS: OptionRules = { keep: keepOne, missing, equals, hash };
export const STREAM_OPTIONS: OptionRules = { missing, equals, hash, window: limit, ttl: limit };

/** Whether a value can be the options. An array, a Set or a RegExp there is a mistake. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return isObject(value) && tagOf(value) === 'Object';
}

/** Checks the options and copies them, so that later changes cannot reach a set or a stream. */
export function copyOptions(caller: string, rules: OptionRules, given: unknown, to: Options): void {
  if (!isRecord(given)) throw badArgument(caller, 'options', 'an object', given);
  const names = Object.keys(rules);
  for (const name of Object.keys(given)) {
    if (!names.includes(name) && given[name] !== undefined) {
      throw badArgument(caller, 'an option', names.join(' or '), name);
    }
  }
  for (const name of names) {
    const value = given[name];
    if (value === undefined) continue;
    const accepted = rules[name] ?? [];
    if (!accepted.includes(typeof value === 'string' ? `'${value}'` : `a ${typeof value}`)) {
      throw badArgument(caller, name, accepted.join(' or '), value);
    }
    // The rule says at run time what the type says.
    (to as unknown as Record<string, unknown>)[name] = value;
  }
  if (to.hash && !to.equals) throw badArgument(caller, 'equals', 'given with hash', undefined);
}
