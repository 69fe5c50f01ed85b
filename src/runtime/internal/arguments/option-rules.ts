/** What an option takes, as an error message says it: `'word'` for that string, or `a <type>`. */
type OptionRule = readonly string[];

/** The options that one function takes. */
export type OptionRules = Readonly<Record<string, OptionRule | undefined>>;

export function accepts(rule: OptionRule, value: unknown): boolean {
  return rule.includes(typeof value === 'string' ? `'${value}'` : `a ${typeof value}`);
}

export const keep: OptionRule = ["'first'", "'last'", "'none'", 'a function'];
const position: OptionRule = ["'first'", "'last'"];
export const missing: OptionRule = ["'compare'", "'keep'", "'drop'", "'throw'"];
export const equals: OptionRule = ['a function'];
/** @alias of `equals`, since both options take a function. */
export const hash = equals;

/** For functions that only tell whether keys match. */
export const MATCH_OPTIONS: OptionRules = { missing, equals, hash };

/** For functions that also choose a survivor and its place. */
export const SURVIVOR_OPTIONS: OptionRules = { keep, position, missing, equals, hash };
