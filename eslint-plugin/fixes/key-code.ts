import type ts from 'typescript';
import type { Key } from '../dedupes/dedupe.ts';
import { pathOfArgument, pathOfKey } from '../elements/keys.ts';
import { functionOf } from '../syntax/functions.ts';
import { lookUpPath } from '../types/paths.ts';
import { typesOf } from '../types/type-reader.ts';
import { arrayCode, arrowCode, type Code } from './code.ts';
import type { RuleContext } from './module-system.ts';

const PLAIN_STEP = /^[\w$]+$/;

export function isTypeScript({ filename }: RuleContext): boolean {
  return !/\.[cm]?jsx?$|^<(?:input|text)>$/.test(filename);
}

/** `steps` as a path that `uniqueBy` accepts for these items, if it is sure to. */
export function checkedPath(
  context: RuleContext,
  steps: readonly string[] | undefined,
  items: readonly ts.Type[],
): string | undefined {
  if (!steps?.length || !steps.every((step) => PLAIN_STEP.test(step))) return undefined;
  const types = typesOf(context.sourceCode);
  const lookup = types && lookUpPath(types, items, steps);
  if (lookup) return lookup.found && lookup.isChecked ? steps.join('.') : undefined;
  // With no types to ask, only a nested path in TypeScript may step into something it must not.
  const isUntyped = !types || items.every((item) => types.isAny(item));
  return isUntyped && (steps.length === 1 || !isTypeScript(context)) ? steps.join('.') : undefined;
}

/** The `by` argument for these keys: paths where they compile, and functions elsewhere. */
export function keysCode(
  context: RuleContext,
  keys: readonly Key[],
  items: readonly ts.Type[],
): Code {
  const parts = keys.map((key): Code => {
    if (!key.parameter) return [key.node];
    const path = checkedPath(context, pathOfKey(context.sourceCode, key, items), items);
    return path === undefined ? arrowCode([key.parameter], key.node) : [{ quoted: path }];
  });
  return oneOrMany(parts);
}

/** The `by` argument for a property: its name where that compiles, and a function elsewhere. */
export function propertyCode(context: RuleContext, name: string, items: readonly ts.Type[]): Code {
  if (checkedPath(context, [name], items) !== undefined) return [{ quoted: name }];
  const types = typesOf(context.sourceCode);
  const isNullable = items.some((item) => types?.isNullable(item));
  return [`(item) => item${isNullable ? '?.' : '.'}${name}`];
}

export function oneOrMany(parts: readonly Code[]): Code {
  return parts.length === 1 ? parts.flat() : arrayCode(parts);
}

/** Whether `uniqueBy` can take the key as it is. Some libraries also pass an index. */
export function isPortable(context: RuleContext, key: Key, items: readonly ts.Type[]): boolean {
  const source = context.sourceCode;
  if (key.parameter) return true;
  const fn = functionOf(source, key.node);
  if (fn) return fn.params.length <= 1;
  const steps = pathOfArgument(source, key.node, items);
  if (steps) return checkedPath(context, steps, items) !== undefined;
  const types = typesOf(source);
  return types ? types.isCallable(types.at(key.node)) : !isTypeScript(context);
}
