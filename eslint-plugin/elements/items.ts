import type ts from 'typescript';
import type { Dedupe } from '../dedupes/dedupe.ts';
import type { Source } from '../syntax/bindings.ts';
import { plainElements } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { isLibraryType } from '../types/kinds.ts';
import { typesOf } from '../types/type-reader.ts';
import { itemTypes } from './item-types.ts';
import type { Values } from './judge.ts';
import { OriginTracer } from './origins.ts';

const SETS = ['Set', 'ReadonlySet'];

export type Listed = Pick<Dedupe, 'node' | 'lists'> & Partial<Pick<Dedupe, 'form'>>;

/** What is known about the items that a dedupe compares. */
export function itemsOf(source: Source, { node, lists, form }: Listed): Values {
  const traceOrigins = () => new OriginTracer(source).ofLists(lists);
  const types = typesOf(source);
  if (!types) return { traceOrigins, types: [] };
  const found = itemTypes(types, lists);
  // The type argument of a `reduce` or a Map names something other than the items.
  const namesItems = form !== 'search' && form !== 'map' && 'typeArguments' in node;
  const stated = namesItems ? node.typeArguments?.params[0] : undefined;
  const isUntyped = found.every((type) => types.isAny(type));
  return { traceOrigins, types: stated && isUntyped ? [types.at(stated)] : found };
}

/** Whether there is nothing to remove, as when a Set is copied so that it may change in a loop. */
export function hasNoRepeats(source: Source, { lists: [list, otherList] }: Dedupe): boolean {
  if (!list || otherList) return false;
  const elements = plainElements(unwrap(list));
  if (elements) return elements.length < 2;
  const types = typesOf(source);
  if (!types) return false;
  const isSet = (type: ts.Type) => SETS.some((name) => isLibraryType(types, type, name));
  // In `new Set(selected ?? [])`, the empty literal adds nothing.
  const filled = types
    .members(types.at(list))
    .filter((type) => types.elementsOf(type).some((item) => types.members(item).length > 0));
  return filled.length > 0 && filled.every(isSet);
}
