import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Key } from '../dedupes/dedupe.ts';
import { accessPath } from '../syntax/access-path.ts';
import type { Source } from '../syntax/bindings.ts';
import { functionOf, soleResult } from '../syntax/functions.ts';
import { stringValue } from '../syntax/literals.ts';
import { lookUpPath, pathSteps } from '../types/paths.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Values } from './judge.ts';
import { OriginTracer } from './origins.ts';

/** What is known about the values that a key gives for items of these types. */
export function valuesOfKey(source: Source, key: Key, items: readonly ts.Type[]): Values {
  const types = typesOf(source);
  const { parameter } = key;
  if (parameter) {
    const traceOrigins = () => new OriginTracer(source).ofValue(key.node, parameter.parent);
    return { traceOrigins, types: types ? [types.at(key.node)] : [] };
  }
  const steps = pathOfArgument(source, key.node, items);
  if (steps) {
    const lookup = types && lookUpPath(types, items, steps);
    return { traceOrigins: () => [], types: lookup?.found ? lookup.values : [] };
  }
  const fn = functionOf(source, key.node);
  const result = types?.resultOf(types.at(key.node));
  // A generic function such as `identity` returns whatever it is given.
  const isGeneric = !fn && result?.isTypeParameter();
  return {
    traceOrigins: () => (fn ? new OriginTracer(source).ofResults(fn) : []),
    types: result && !isGeneric ? [result] : [],
  };
}

/** The steps of a path that is given as a string. */
export function pathOfArgument(
  source: Source,
  node: TSESTree.Node,
  items: readonly ts.Type[],
): string[] | undefined {
  const types = typesOf(source);
  const type = types?.at(node);
  const path = stringValue(source, node) ?? (type?.isStringLiteral() ? type.value : undefined);
  return path === undefined ? undefined : pathSteps(types, items, path);
}

/** The key as an expression of a parameter, which a one-line key function also is. */
export function asExpression(source: Source, key: Key): Required<Key> | undefined {
  if (key.parameter) return { node: key.node, parameter: key.parameter };
  const fn = functionOf(source, key.node);
  const node = fn && soleResult(fn);
  const parameter = fn?.params[0];
  return node && parameter && { node, parameter };
}

/** The properties that a key reads, if that is all it does. None, if it is the item itself. */
export function pathOfKey(
  source: Source,
  key: Key,
  items: readonly ts.Type[],
): string[] | undefined {
  const expression = asExpression(source, key);
  return expression
    ? accessPath(source, expression.node, expression.parameter)
    : pathOfArgument(source, key.node, items);
}
