import { isNullish } from '../values/kind-of-value.ts';
import { badArgument } from './bad-argument.ts';
import {
  DEFAULT_OPTIONS,
  isRecord,
  toOptions,
  type Equals,
  type OptionRules,
  type Options,
} from './options.ts';

/** One way to get a value out of an item: a path, a property key or a function. */
export type KeyPart = PropertyKey | ((item: unknown) => unknown);

/** One call's `by` and options, checked: all that the later stages know of their caller. */
export interface Plan {
  /** The public function's name, for error messages. */
  readonly caller: string;
  /** `undefined` where each item is its own key. */
  readonly by: KeyPart | KeyPart[] | undefined;
  readonly options: Options;
}

/** Checks the `by?, options?` that follow every function's items. */
export function toPlan(caller: string, rules: OptionRules, by: unknown, options: unknown): Plan {
  if (isNullish(options) && isRecord(by)) return toPlan(caller, rules, undefined, by);
  return {
    caller,
    by: toBy(caller, by),
    options: isNullish(options) ? DEFAULT_OPTIONS : toOptions(caller, rules, options),
  };
}

function toBy(caller: string, by: unknown): Plan['by'] {
  if (isNullish(by)) return undefined;
  if (!Array.isArray(by) || by.length === 0) return toKeyPart(caller, by);
  // Unlike `map`, a loop also visits holes.
  const parts: KeyPart[] = [];
  for (const part of by) parts.push(toKeyPart(caller, part));
  return parts;
}

function toKeyPart(caller: string, part: unknown): KeyPart {
  if (typeof part === 'string' || typeof part === 'number' || typeof part === 'symbol') return part;
  // Whatever a function declares, it is called with the item alone.
  if (typeof part === 'function') return part as KeyPart;
  throw badArgument(caller, 'by', 'a path, key, function or non-empty array of those', part);
}

/** Gives `equals`, or its twin that may remember what it has seen, as no key changes within a call. */
export function equalsForOneCall({ options: { equals } }: Plan): Equals | undefined {
  return equals?.memoized?.() ?? equals;
}
