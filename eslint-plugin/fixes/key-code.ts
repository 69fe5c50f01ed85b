import type ts from 'typescript';
import type { Key } from '../dedupes/dedupe.ts';
import { pathOfKey } from '../keys/key-values.ts';
import { isTypeScript, type File } from '../syntax/file.ts';
import { functionOf } from '../syntax/functions.ts';
import { lookUpPath, pathOfArgument } from '../types/paths.ts';
import { shortened } from '../types/type-name.ts';
import { typesOf } from '../types/type-reader.ts';
import { arrayCode, arrowCode, type Code } from './code.ts';

const PLAIN_STEP = /^[\w$]+$/;

/** `steps` as a path that `uniqueBy` accepts for these items, if it is sure to. */
export function checkedPath(
  file: File,
  steps: readonly string[] | undefined,
  items: readonly ts.Type[],
): string | undefined {
  if (!steps?.length || !steps.every((step) => PLAIN_STEP.test(step))) return undefined;
  const types = typesOf(file.sourceCode);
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
    const path = checkedPath(file, pathOfKey(file.sourceCode, key, items), items);
    return path === undefined ? arrowCode([key.item], key.node) : [{ quoted: path }];
  });
  return oneOrMany(parts);
}

/** The `by` argument for a property: its name where that compiles, and a function elsewhere. */
export function propertyCode(file: File, name: string, items: readonly ts.Type[]): Code {
  if (checkedPath(file, [name], items) !== undefined) return [{ quoted: name }];
  const types = typesOf(file.sourceCode);
  const isNullable = items.some((item) => types?.isNullable(item));
  return [`(item) => item${isNullable ? '?.' : '.'}${name}`];
}

export function oneOrMany(parts: readonly Code[]): Code {
  return parts.length === 1 ? parts.flat() : arrayCode(parts);
}

/** Whether `uniqueBy` can take the key as it is. Some libraries also pass an index. */
export function isPortable(file: File, key: Key, items: readonly ts.Type[]): boolean {
  const source = file.sourceCode;
  if (key.kind === 'computed') return key.item !== undefined;
  const fn = functionOf(source, key.node);
  if (fn) return fn.params.length <= 1;
  const steps = pathOfArgument(source, key.node, items);
  if (steps) return checkedPath(file, steps, items) !== undefined;
  const types = typesOf(source);
  return types ? types.isCallable(types.at(key.node)) : !isTypeScript(file);
}

/** Names keys in a message: "`id` and `user.name`". */
export function keysLabel(file: File, keys: readonly Key[], items: readonly ts.Type[]): string {
  const source = file.sourceCode;
  return keys
    .map((key) => pathOfKey(source, key, items)?.join('.') ?? source.getText(key.node))
    .map((text) => (text === '' ? 'the item' : `\`${shortened(text)}\``))
    .join(' and ');
}
