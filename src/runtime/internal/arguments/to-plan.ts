import { isNullish, isObject, tagOf } from '../values/kind-of-value.ts';
import { keyReaders } from '../keys/key-readers.ts';
import type { Options, Plan } from '../plan.ts';
import { badArgument } from './bad-argument.ts';
import { accepts, type OptionRules } from './option-rules.ts';

/** Checks the `by?, options?` that follow every function's items. */
export function toPlan(caller: string, rules: OptionRules, by: unknown, options: unknown): Plan {
  if (isNullish(options) && isRecord(by)) {
    options = by;
    by = undefined;
  }
  return {
    caller,
    readers: keyReaders(caller, by),
    options: isNullish(options) ? {} : checkOptions(caller, rules, options),
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && tagOf(value) === 'Object';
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
    if (!rule) throw badArgument(caller, 'an option', known.join(' or '), name);
    if (!accepts(rule, value)) throw badArgument(caller, name, rule.join(' or '), value);
    if (value !== 'first' && value !== 'compare') options[name] = value;
  }
  if (options.hash && !options.equals) {
    throw badArgument(caller, 'equals', 'given with hash', undefined);
  }
  return options;
}
