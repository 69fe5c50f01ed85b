import type ts from 'typescript';
import { annotatedElement, annotationOf } from '../ast/annotations.ts';
import type { File } from '../ast/file.ts';
import { functionOf } from '../ast/functions.ts';
import { ITEM } from '../ast/slots.ts';
import type { Node } from '../ast/tree.ts';
import { itemTypes } from '../types/items.ts';
import { lookUpPath } from '../types/paths.ts';
import { typesOf } from '../types/type-reader.ts';
import { pathOfKey, type Key } from './comparisons.ts';
import { sourcesOf, type Source } from './sources.ts';
import { RESULT } from './steps.ts';

/** All that is known about the items of a list, or about what a key gives. */
export interface Values {
  /** Where they, or the part of each at `path`, come from. */
  readonly sources: (path?: readonly string[]) => readonly Source[];
  /** Empty without type information. */
  readonly types: readonly ts.Type[];
  /** Their type as the code writes it, for when there are no types to ask. */
  readonly annotation?: Node | undefined;
  /** The lists that they go into, whose uses may show what they are. */
  readonly results?: readonly Node[];
}

/** The items of `lists`, together with the values that are `added` one by one. See `sourcesOf` for `scope`. */
export function valuesIn(
  file: File,
  scope: Node,
  lists: readonly Node[],
  added: readonly Node[] = [],
): Values {
  const types = typesOf(file);
  const [list] = lists;
  const [value] = added;
  const startsAt = (path: readonly string[]) => [
    ...lists.map((node) => ({ node, path: [ITEM, ...path] })),
    ...added.map((node) => ({ node, path })),
  ];
  return {
    sources: (path = []) => sourcesOf(file, startsAt(path), scope),
    types: types
      ? [...new Set([...itemTypes(types, lists), ...added.map((node) => types.at(node))])]
      : [],
    annotation: list ? annotatedItem(file, list) : value && annotationOf(file, value),
  };
}

function annotatedItem(file: File, list: Node): Node | undefined {
  const [first] = list.type === 'ArrayExpression' ? list.elements : [];
  return annotatedElement(
    annotationOf(file, first?.type === 'SpreadElement' ? first.argument : list),
  );
}

/** What a key gives for these items. */
export function valuesOfKey(file: File, scope: Node, key: Key, items: Values): Values {
  const types = typesOf(file);
  const steps = pathOfKey(file, key, items.types);
  const sources: Values['sources'] = (path = []) => {
    const ofItems = steps ? items.sources([...steps, ...path]) : [];
    const start = { node: key.node, path: key.kind === 'given' ? [RESULT, ...path] : path };
    return ofItems.length > 0 ? ofItems : sourcesOf(file, [start], scope);
  };
  if (key.kind === 'computed') return { ...valuesIn(file, scope, [], [key.node]), sources };

  const fn = functionOf(file, key.node);
  if (steps && !fn) {
    const lookup = types && lookUpPath(types, items.types, steps);
    return { sources, types: lookup?.found ? lookup.values : [] };
  }
  const result = types?.resultOf(types.at(key.node));
  // A generic function such as `identity` returns whatever it is given.
  const isGeneric = !fn && result?.isTypeParameter();
  return { sources, types: result && !isGeneric ? [result] : [] };
}
