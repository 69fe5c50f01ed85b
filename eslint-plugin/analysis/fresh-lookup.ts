import { withWrappers } from '../ast/expressions.ts';
import { memoised, type Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Built, CollectionKind } from './built.ts';
import { collectionKindOf } from './collections.ts';
import { mayBeKnown } from './provenance.ts';
import type { Search } from './searches.ts';
import { routeTo, sourcesOf, type Source } from './sources.ts';
import { isEntryStep } from './steps.ts';
import { callsOf, usesOf } from './uses.ts';

const KEYED: readonly (CollectionKind | 'other')[] = ['Set', 'Map', 'WeakSet', 'WeakMap'];

/** What a search looks for, if that was only just built, so that no collection can hold it yet, and the search is by identity. */
export const freshlySought = memoised((search: Search): Built | undefined => {
  const { node, name, collection, sought, takes } = search;
  if (takes !== 'value' || sought.type === 'Literal') return undefined;
  const sources = sourcesOf([{ node: sought, path: [] }], node);
  const [{ built, node: creation } = {}] = sources;
  const isNew = (source: Source) => source.built && !source.isRepeated && !mayBeKnown(source);
  // An item of a list is in that list, which may be the very one that is searched.
  const isItem = (source: Source) => routeTo(source).some(({ path }) => path.some(isEntryStep));
  if (!built || sources.some(isItem) || !sources.every(isNew)) return undefined;
  const types = typesOf(search.node);
  if (types?.isPrimitive(types.at(sought))) return undefined;

  // A library's search compares by identity, whatever it is given.
  if (node.type === 'CallExpression' && resolveBinding(node.callee)) return built;
  const isOfArray = !['has', 'get', 'delete'].includes(name);
  const kind = collectionKindOf(collection);
  if (kind) return (isOfArray ? kind === 'Array' : KEYED.includes(kind)) ? built : undefined;
  // Many things have a `has` or a `get` of their own, but few have an `includes` that takes data.
  const isUsedAsArray =
    /^(?:IfStatement|(?:Unary|Binary|Logical|Conditional)Expression)$/.test(
      withWrappers(node).parent?.type ?? '',
    ) || callsOf(usesOf(collection), 'push').length > 0;
  return isOfArray && isUsedAsArray && fitsOnlyAnArray(built, creation) ? built : undefined;
});

/** A Buffer is found in a Buffer, an id in a Mongoose array, and `['a']` in a string. */
function fitsOnlyAnArray({ collection, className }: Built, creation: Node | undefined): boolean {
  if (collection === 'Array')
    return creation?.type === 'ArrayExpression' && creation.elements.length > 1;
  return className === undefined || className === 'Date';
}
