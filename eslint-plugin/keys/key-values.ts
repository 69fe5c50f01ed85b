import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import { keyOfItem, type Dedupe, type Key, type KeyOfItem } from '../dedupes/dedupe.ts';
import { itemsIn, itemsOf } from '../elements/items.ts';
import { usesObjectIds } from '../elements/loaded.ts';
import { ifAlike, isFresh, OBJECT_ID, UNKNOWN, type Origin } from '../elements/origins.ts';
import { ValueTracer } from '../elements/value-tracer.ts';
import type { Values } from '../elements/values.ts';
import { accessPath } from '../syntax/access-path.ts';
import { annotationOf } from '../syntax/annotations.ts';
import type { Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { functionOf, soleResult } from '../syntax/functions.ts';
import { loopAround, runOf } from '../syntax/loops.ts';
import { lookUpPath, pathOfArgument } from '../types/paths.ts';
import { typesOf } from '../types/type-reader.ts';

/** What is known about the values that a key gives for these items. */
export function valuesOfKey(file: File, key: Key, items: Values): Values {
  const source = file.sourceCode;
  const types = typesOf(source);
  const steps = pathOfKey(source, key, items.types);
  const traceOrigins = () => {
    if (steps?.at(-1) === '_id' && usesObjectIds(source)) return OBJECT_ID;
    if (steps) return ifAlike(items.traceOrigins().flatMap((item) => originsOfField(item, steps)));
    const tracer = new ValueTracer(file);
    return key.kind === 'given'
      ? tracer.ofResults(key.node)
      : tracer.ofValue(key.node, runOf(source, key.node));
  };
  if (key.kind === 'computed') {
    const annotation = annotationOf(source, key.node);
    return { traceOrigins, types: types ? [types.at(key.node)] : [], annotation };
  }
  const fn = functionOf(source, key.node);
  if (steps && !fn) {
    const lookup = types && lookUpPath(types, items.types, steps);
    return { traceOrigins, types: lookup?.found ? lookup.values : [] };
  }
  const result = types?.resultOf(types.at(key.node));
  // A generic function such as `identity` returns whatever it is given.
  const isGeneric = !fn && result?.isTypeParameter();
  return { traceOrigins, types: result && !isGeneric ? [result] : [] };
}

/** Where the value at a path comes from, if the item is a literal that shows it. */
function originsOfField(item: Origin, [name, ...rest]: readonly string[]): Origin[] {
  if (name === undefined) return [item];
  if (!isFresh(item) || item.built.node.type !== 'ObjectExpression') return UNKNOWN;
  const { properties } = item.built.node;
  // A spread after the field may replace it.
  const field = properties.findLast(
    (one) => one.type !== 'Property' || getPropertyName(one) === name,
  );
  if (field?.type !== 'Property') return UNKNOWN;
  return new ValueTracer(item.file)
    .ofValue(field.value)
    .flatMap((value) => originsOfField(value, rest));
}

/** The key as an expression of an item, which a one-line key function also is. */
export function asExpression(source: Source, key: Key): KeyOfItem | undefined {
  if (key.kind === 'computed') return key.item && keyOfItem(key.node, key.item);
  const fn = functionOf(source, key.node);
  const node = fn && soleResult(fn);
  const item = fn?.params[0];
  return node && item && keyOfItem(node, item);
}

/** The properties that a key reads, if that is all it does. None, if it is the item itself. */
export function pathOfKey(
  source: Source,
  key: Key,
  items: readonly ts.Type[],
): string[] | undefined {
  const expression = asExpression(source, key);
  if (expression) return accessPath(source, expression.node, expression.item);
  return key.kind === 'given' ? pathOfArgument(source, key.node, items) : undefined;
}

/** The items that a dedupe's keys are read from. */
export function keyedItemsOf(file: File, dedupe: Dedupe): Values {
  if (dedupe.form !== 'filled') return itemsOf(file, dedupe);
  const loop = loopAround(file.sourceCode, dedupe.added[0] ?? dedupe.node);
  return itemsIn(file, loop ? [loop.list] : []);
}
