import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { kindOfType, valuesIn } from '../collections/kinds.ts';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { annotatedElement, annotationOf } from '../syntax/annotations.ts';
import type { Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { plainElements } from '../syntax/literals.ts';
import { loopYielding } from '../syntax/loops.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { itemTypes } from '../types/items.ts';
import { typesOf } from '../types/type-reader.ts';
import { ListTracer } from './list-tracer.ts';
import { isLoaded } from './loaded.ts';
import { usageOf } from './usage.ts';
import type { Values } from './values.ts';

/** What is known about the items that a dedupe compares. */
export function itemsOf(file: File, dedupe: Dedupe): Values {
  const source = file.sourceCode;
  const traceUsage = () =>
    usageOf(source, dedupe.node, [...dedupe.lists, ...listsAround(source, dedupe)]);
  const items = { ...itemsIn(file, dedupe.lists, addedTo(dedupe)), traceUsage };
  const stated = statedType(dedupe);
  const types = typesOf(source);
  if (!stated) return items;
  const isUntyped = types && items.types.every((type) => types.isAny(type));
  return { ...items, annotation: stated, types: isUntyped ? [types.at(stated)] : items.types };
}

/** The collection that is filled by hand, and the lists from which it is. */
function listsAround(source: Source, dedupe: Dedupe): TSESTree.Node[] {
  if (dedupe.form !== 'filled') return [];
  const inputs = dedupe.added.flatMap((value) => loopYielding(source, value)?.list ?? []);
  const isAddedWhole = dedupe.added.every(
    (value) => value.type === 'Identifier' || isLoaded(source, value),
  );
  return isAddedWhole ? [...inputs, ...dedupe.place.reads.slice(0, 1)] : [];
}

function addedTo(dedupe: Dedupe): readonly TSESTree.Node[] {
  if (dedupe.form === 'membership') return [dedupe.sought];
  return dedupe.form === 'filled' ? dedupe.added : [];
}

/** What is known about the items of `lists`, together with values that are added one by one. */
export function itemsIn(
  file: File,
  lists: readonly TSESTree.Node[],
  added: readonly TSESTree.Node[] = [],
): Values {
  const source = file.sourceCode;
  const types = typesOf(source);
  const [list] = lists;
  const [value] = added;
  return {
    traceOrigins: () => new ListTracer(file).ofItems(lists, added),
    types: types
      ? [...new Set([...itemTypes(types, lists), ...added.map((node) => types.at(node))])]
      : [],
    annotation: list ? annotatedItem(source, list) : value && annotationOf(source, value),
  };
}

/** The `User` in `new Set<User>()`. That of a `reduce` or a Map names something else. */
function statedType(dedupe: Dedupe): TSESTree.Node | undefined {
  if (dedupe.form === 'set') return dedupe.node.typeArguments?.params[0];
  if (dedupe.form === 'library') return dedupe.call.node.typeArguments?.params[0];
  const [creation] =
    dedupe.form === 'filled' && dedupe.name === 'Set' ? valuesIn(dedupe.place) : [];
  return creation?.type === 'NewExpression' ? creation.typeArguments?.params[0] : undefined;
}

function annotatedItem(source: Source, list: TSESTree.Node): TSESTree.Node | undefined {
  const [first] = list.type === 'ArrayExpression' ? list.elements : [];
  const named = first?.type === 'SpreadElement' ? first.argument : list;
  return annotatedElement(annotationOf(source, named));
}

/** Whether there is nothing to remove, as when a Set is copied so that it may change in a loop. */
export function hasNoRepeats(source: Source, { form, lists: [list, otherList] }: Dedupe): boolean {
  if (!list || otherList || form === 'filled' || form === 'membership') return false;
  const elements = plainElements(unwrap(list));
  if (elements) return elements.length < 2;
  const types = typesOf(source);
  if (!types) return false;
  const isSet = (type: ts.Type) => kindOfType(types, type) === 'Set';
  // In `new Set(selected ?? [])`, the empty literal adds nothing.
  const filled = types
    .members(types.at(list))
    .filter((type) => types.elementsOf(type).some((item) => types.members(item).length > 0));
  return filled.length > 0 && filled.every(isSet);
}
