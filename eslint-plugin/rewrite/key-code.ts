import type ts from 'typescript';
import { pathOfKey, type Key } from '../analysis/comparisons.ts';
import { isTypeScript, type File } from '../ast/file.ts';
import { functionOf } from '../ast/functions.ts';
import { textOf } from '../ast/tree.ts';
import { itemsOf } from '../dedupes/compared.ts';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { lookUpPath } from '../types/paths.ts';
import { shortened } from '../types/type-name.ts';
import { typesOf } from '../types/type-reader.ts';
import { arrayCode, arrowCode, type Code } from './code.ts';
import type { Offer } from './rewrite.ts';
import { BY_VALUE_MESSAGES } from './value-offers.ts';

export const KEY_OFFER_MESSAGES = { compareParts: 'Compare by {{keys}}.', ...BY_VALUE_MESSAGES };

export type KeyOffer = Offer<keyof typeof KEY_OFFER_MESSAGES>;

const PLAIN_STEP = /^[\w$]+$/;

/** `steps` as a path that `uniqueBy` accepts for these items, if it is sure to. */
export function checkedPath(
  file: File,
  steps: readonly string[] | undefined,
  items: readonly ts.Type[],
): string | undefined {
  if (!steps?.length || !steps.every((step) => PLAIN_STEP.test(step))) return undefined;
  const types = typesOf(file);
  // A property that has the whole path for its name would be read instead.
  const isShadowed = items.some((item) =>
    types?.members(item).some((member) => member.getProperty(steps.join('.'))),
  );
  if (steps.length > 1 && isShadowed) return undefined;
  const lookup = types && lookUpPath(types, items, steps);
  if (lookup) return lookup.found && lookup.isChecked ? steps.join('.') : undefined;
  // With no types to ask, only a nested path in TypeScript may step into something it must not.
  const isUntyped = !types || items.every((item) => types.isAny(item));
  return isUntyped && (steps.length === 1 || !isTypeScript(file)) ? steps.join('.') : undefined;
}

/** The `by` argument for these keys: paths where they compile, and functions elsewhere. */
export function keysCode(file: File, keys: readonly Key[], items: readonly ts.Type[]): Code {
  const parts = keys.map((key): Code => {
    if (key.kind === 'given' || !key.item) return [key.node];
    const path = checkedPath(file, pathOfKey(file, key, items), items);
    return path === undefined ? arrowCode([key.item], key.node) : [{ quoted: path }];
  });
  return oneOrMany(parts);
}

export function oneOrMany(parts: readonly Code[]): Code {
  return parts.length === 1 ? parts.flat() : arrayCode(parts);
}

/** Whether `uniqueBy` can take the key as it is. Some libraries also pass an index. */
export function isPortable(file: File, key: Key, items: readonly ts.Type[]): boolean {
  if (key.kind === 'computed') return key.item !== undefined;
  const fn = functionOf(file, key.node);
  if (fn) return fn.params.length <= 1;
  const steps = pathOfKey(file, key, items);
  if (steps) return checkedPath(file, steps, items) !== undefined;
  const types = typesOf(file);
  return types ? types.isCallable(types.at(key.node)) : !isTypeScript(file);
}

/** Names keys in a message: "`id` and `user.name`". */
export function keysLabel(file: File, keys: readonly Key[], items: readonly ts.Type[]): string {
  return keys
    .map((key) => pathOfKey(file, key, items)?.join('.') ?? textOf(file, key.node))
    .map((text) => (text === '' ? 'the item' : `\`${shortened(text)}\``))
    .join(' and ');
}

/** The keys of a dedupe, if a call of this package can take all but the faulty one as they are. */
export function movableKeys(file: File, dedupe: Dedupe, faulty: Key): readonly Key[] | undefined {
  if (dedupe.form === 'filled' || dedupe.comparison.by !== 'keys') return undefined;
  const { keys } = dedupe.comparison;
  const { types } = itemsOf(file, dedupe);
  return keys.every((key) => key === faulty || isPortable(file, key, types)) ? keys : undefined;
}
