import type { TSESTree } from '@typescript-eslint/utils';
import { collectionKindOf } from '../collections/kinds.ts';
import { asLookup, type Lookup } from '../collections/lookups.ts';
import { placeOf } from '../collections/places.ts';
import { pushesAmong } from '../collections/uses.ts';
import type { Dedupe } from '../dedupes/dedupe.ts';
import type { Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { runOf } from '../syntax/loops.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import { withWrappers } from '../syntax/wrappers.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Built } from './built.ts';
import { isFresh } from './origins.ts';
import { ValueTracer } from './value-tracer.ts';

export interface FreshLookup extends Lookup {
  readonly built: Built;
}

/** Recognises a lookup of an object that no collection can hold yet, as it was only just built. */
export function asFreshLookup(file: File, node: TSESTree.Node): FreshLookup | undefined {
  const source = file.sourceCode;
  const lookup = asLookup(source, node);
  if (!lookup || lookup.sought.type === 'Literal') return undefined;
  const run = runOf(source, node);
  const origins = new ValueTracer(file).ofValue(lookup.sought, run);
  const isLater = (holder: TSESTree.Node) => contains(run, holder) && precedes(node, holder);
  if (!origins.every(isFresh) || !origins.every(({ holders }) => holders.every(isLater)))
    return undefined;

  const built = origins[0]?.built;
  const types = built && typesOf(source);
  if (!built || types?.isPrimitive(types.at(lookup.sought))) return undefined;
  return comparesByIdentity(source, lookup, built) ? { ...lookup, built } : undefined;
}

/** Such a lookup is the fault of its dedupe, and the other rules leave that dedupe alone. */
export function hasFreshLookup(file: File, { lookups = [] }: Dedupe): boolean {
  return lookups.some((lookup) => asFreshLookup(file, lookup));
}

function comparesByIdentity(source: Source, lookup: Lookup, built: Built): boolean {
  if (!lookup.kinds) return true;
  const kind = collectionKindOf(source, lookup.collection);
  if (kind) return kind !== 'other' && lookup.kinds.includes(kind);
  // Many things have a `has` or a `get` of their own, but few have an `includes` that takes data.
  if (!lookup.kinds.includes('Array') || !mayOnlyBeInArray(built)) return false;
  return isTested(lookup.node) || pushesAmong(placeOf(source, lookup.collection).reads).length > 0;
}

/** A Buffer is found in a Buffer, an id in a mongoose array, and `['a']` in a string. */
function mayOnlyBeInArray({ node, className, isArray }: Built): boolean {
  if (isArray) return node.type === 'ArrayExpression' && node.elements.length > 1;
  return className === undefined || className === 'Date';
}

function isTested(node: TSESTree.Node): boolean {
  const type = withWrappers(node).parent?.type ?? '';
  return /^(?:IfStatement|(?:Unary|Binary|Logical|Conditional)Expression)$/.test(type);
}
