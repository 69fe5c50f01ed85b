import { isObject } from '../values/kind-of-value.ts';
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

export type Merge = (kept: unknown, next: unknown) => unknown;

/** Every option of every function, checked, with the defaults filled in. */
export interface Options {
  readonly keep: 'first' | 'last' | 'none' | Merge;
  readonly position: 'first' | 'last';
  readonly missing: 'compare' | 'keep' | 'drop' | 'throw';
  readonly equals: Equals | undefined;
  readonly hash: Hash | undefined;
  readonly window: number | undefined;
  readonly ttl: number | undefined;
}

/** What an option takes: any of these words, or any value of this type. */
interface Rule {
  readonly words: readonly unknown[];
  readonly type?: 'function' | 'number';
}

/** The options that one function takes. */
export type OptionRules = { readonly [Name in keyof Options]?: Rule };

const keep: Rule = { words: ['first', 'last', 'none'], type: 'function' };
const keepOne: Rule = { words: ['first', 'last'], type: 'function' };
const position: Rule = { words: ['first', 'last'] };
const missing: Rule = { words: ['compare', 'keep', 'drop', 'throw'] };
const equals: Rule = { words: [], type: 'function' };
const hash = equals;
const limit: Rule = { words: [], type: 'number' };

export const MATCH_OPTIONS: OptionRules = { missing, equals, hash };
export const SURVIVOR_OPTIONS: OptionRules = { keep, position, missing, equals, hash };
export const ADJACENT_OPTIONS: OptionRules = { keep, missing, equals, hash };
export const SET_OPTIONS: OptionRules = { keep: keepOne, missing, equals, hash };
export const STREAM_OPTIONS: OptionRules = { missing, equals, hash, window: limit, ttl: limit };

export const DEFAULT_OPTIONS: Options = {
  keep: 'first',
  position: 'first',
  missing: 'compare',
  equals: undefined,
  hash: undefined,
  window: undefined,
  ttl: undefined,
};

/** Whether a value can be the options. An array, a Set or a RegExp there is a mistake. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return isObject(value) && Object.prototype.toString.call(value) === '[object Object]';
}

/** Gives a copy, so that later changes to the user's object cannot reach a set or a stream. */
export function toOptions(caller: string, rules: OptionRules, given: unknown): Options {
  if (!isRecord(given)) throw badArgument(caller, 'options', 'an object', given);
  for (const name of Object.keys(given)) {
    if (given[name] !== undefined && !Object.prototype.hasOwnProperty.call(rules, name)) {
      throw badArgument(caller, 'an option', Object.keys(rules).join(' or '), name);
    }
  }

  function checked<Name extends keyof Options>(
    name: Name,
    value: unknown,
  ): Options[Name] | undefined {
    const rule = value === undefined ? undefined : rules[name];
    if (!rule) return undefined;
    // The rule says at run time what the type says.
    if (typeof value === rule.type || rule.words.includes(value)) return value as Options[Name];
    throw badArgument(caller, name, describeRule(rule), value);
  }

  const options: Options = {
    keep: checked('keep', given.keep) ?? 'first',
    position: checked('position', given.position) ?? 'first',
    missing: checked('missing', given.missing) ?? 'compare',
    equals: checked('equals', given.equals),
    hash: checked('hash', given.hash),
    window: checked('window', given.window),
    ttl: checked('ttl', given.ttl),
  };
  if (options.hash && !options.equals) {
    throw badArgument(caller, 'equals', 'given with hash', undefined);
  }
  return options;
}

/** Words a rule for an error: `'first' or 'last' or a function`. */
function describeRule({ words, type }: Rule): string {
  const choices = words.map((word) => `'${String(word)}'`);
  if (type) choices.push(`a ${type}`);
  return choices.join(' or ');
}
