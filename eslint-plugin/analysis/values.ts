import type ts from 'typescript';
import { annotatedElement, annotationOf } from '../ast/annotations.ts';
import { functionOf } from '../ast/functions.ts';
import { ITEM } from '../ast/slots.ts';
import type { Node } from '../ast/tree.ts';
import { lookUpPath } from '../types/paths.ts';
import { itemTypes, typesOf } from '../types/type-reader.ts';
import { pathOfKey, type Key } from './comparisons.ts';
import { sourcesOf, type Source } from './sources.ts';
import { RESULT } from './steps.ts';

/** All that is known about the items of a list, or about what a key gives. */
export interface Values {
  /** The code that gathers them, such as a dedupe. */
  readonly scope: Node;
  /** Where they, or the part of each at `path`, come from. */
  readonly sources: (path?: readonly string[]) => readonly Source[];
  /** Empty without type information. */
  readonly types: readonly ts.Type[];
  /** Their type as the code writes it, for when there are no types to ask. */
  readonly annotation?: Node | undefined;
  /** The lists that they go into, whose uses may show what they are. */
  readonly results?: readonly Node[];
}

/** The items of `lists`, together with the values that are `added` one by one.  */
export function valuesIn(scope: Node, lists: readonly Node[], added: readonly Node[] = []): Values {
  const types = typesOf(scope);
  const [list] = lists;
  const [value] = added;
  const startsAt = (path: readonly string[]) => [
    ...lists.map((node) => ({ node, path: [ITEM, ...path] })),
    ...added.map((node) => ({ node, path })),
  ];
  return {
    scope,
    sources: (path = []) => sourcesOf(startsAt(path), scope),
    types: types
      ? [...new Set([...itemTypes(types, lists), ...added.map((node) => types.at(node))])]
      : [],
    annotation: list ? annotatedItem(list) : value && annotationOf(value),
  };
}

function annotatedItem(list: Node): Node | undefined {
  const [first] = list.type === 'ArrayExpression' ? list.elements : [];
  return annotatedElement(annotationOf(first?.type === 'SpreadElement' ? first.argument : list));
}

/** What a key gives for these items. */
export function valuesOfKey(scope: Node, key: Key, items: Values): Values {
  const types = typesOf(scope);
  const steps = pathOfKey(key, items.types);
  const sources: Values['sources'] = (path = []) => {
    const ofItems = steps ? items.sources([...steps, ...path]) : [];
    const start = { node: key.node, path: key.kind === 'given' ? [RESULT, ...path] : path };
    return ofItems.length > 0 ? ofItems : sourcesOf([start], scope);
  };
  if (key.kind === 'computed') return { ...valuesIn(scope, [], [key.node]), sources };

  const fn = functionOf(key.node);
  if (steps && !fn) {
    const lookup = types && lookUpPath(types, items.types, steps);
    return { scope, sources, types: lookup?.found ? lookup.values : [] };
  }
  const result = types?.resultOf(types.at(key.node));
  // A generic function such as `identity` returns whatever it is given.
  const isGeneric = !fn && result?.isTypeParameter();
  return { scope, sources, types: result && !isGeneric ? [result] : [] };
}
