/** What an option takes: in words, for the error message, and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

/** The options that one function takes. */
export type OptionRules = Readonly<Record<string, OptionRule | undefined>>;

export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isFirstOrLast = (value: unknown): boolean => value === 'first' || value === 'last';

export const equals: OptionRule = ['a function', isFunction];

export const hash = equals;

const position: OptionRule = ["'first' or 'last'", isFirstOrLast];

export const keep: OptionRule = [
  "'first', 'last', 'none' or a function",
  (value: unknown): boolean => isFirstOrLast(value) || value === 'none' || isFunction(value),
];

export const missing: OptionRule = [
  "'compare', 'keep', 'drop' or 'throw'",
  (value: unknown): boolean =>
    value === 'compare' || value === 'keep' || value === 'drop' || value === 'throw',
];

/** For functions that only tell whether keys match. */
export const MATCH_OPTIONS: OptionRules = { missing, equals, hash };

/** For functions that also choose a survivor and its place. */
export const SURVIVOR_OPTIONS: OptionRules = { keep, position, missing, equals, hash };
