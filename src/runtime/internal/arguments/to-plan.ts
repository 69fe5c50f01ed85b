import { isNullish, isObject, tagOf } from '../kind-of-value.ts';
import { keyReader } from '../keys/key-reader.ts';
import type { Options, Plan } from '../plan.ts';
import { badArgument } from './bad-argument.ts';
import type { OptionRules } from './option-rules.ts';

/** Checks the `by?, options?` that follow every function's items. */
export function toPlan(caller: string, rules: OptionRules, by: unknown, options: unknown): Plan {
  if (isNullish(options) && isObject(by) && isRecord(by)) {
    options = by;
    by = undefined;
  }
  return {
    caller,
    read: isNullish(by) ? undefined : keyReader(caller, by),
    composite: Array.isArray(by),
    options: isNullish(options) ? NO_OPTIONS : checkOptions(caller, rules, options),
  };
}

const NO_OPTIONS: Options = {};

function isRecord(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object';
}

function checkOptions(caller: string, rules: OptionRules, given: unknown): Options {
  if (!isRecord(given)) throw badArgument(caller, 'options', 'an object', given);
  const known = Object.keys(rules);
  // A copy, so that later changes to the user's object cannot reach a set or a stream.
  const options: Record<string, unknown> = {};
  for (const name of [...Object.keys(given), ...known]) {
    const value = given[name];
    if (value === undefined) continue;
    const rule = known.includes(name) && rules[name];
    if (!rule) throw badArgument(caller, 'an option', `one of ${known.join(', ')}`, name);
    if (!rule[1](value)) throw badArgument(caller, name, rule[0], value);
    options[name] = value;
  }
  if (options.hash && !options.equals) {
    throw badArgument(caller, 'equals', 'given with hash', undefined);
  }
  return options;
}
