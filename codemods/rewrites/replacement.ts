/** Decides whether `uniqueBy` or one of its kin gives what lodash gave. Unknown is not safe. */
import { Node, SymbolFlags, type Type } from 'ts-morph';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import type { Roles } from '../../tooling/lodash/roles.ts';
import type { Site } from '../sites/site.ts';
import { isLodashIsEqual, kindsReturnedBy } from './callbacks.ts';
import type { DescribedArgument } from './describe-arguments.ts';
import type { Criterion, Replacement } from './rewrite.ts';
import { isList, kindOf, kindsOfType, membersOf, type Kind } from './type-kinds.ts';
import { isNullishLiteral, type Evidence } from './value-kinds.ts';
import { definitionOf } from './visible-values.ts';

/** The one assumption, without which no untyped code could be rewritten. */
export const LIST_IS_ARRAY_LIKE =
  'A list of unknown type is an array, an array-like object or nullish.';

const LIST_KINDS: readonly Kind[] = ['array', 'array-like', 'nullish', 'unknown'];
const KEY_KINDS: readonly Kind[] = ['function', 'string', 'number', 'symbol', 'nullish'];

/** A key or comparator, and the lists that it is applied to. */
type Candidate = DescribedArgument & { node: Node; lists: readonly DescribedArgument[] };

/** Values that `isEqual` and `deepEqual` look into in the same way. */
const COMPARED_ALIKE = /^(?:Date|RegExp)$/;

/** Generic types can unfold without end. */
const MAX_TYPES = 2000;

/** The call of our own function that does the same as a site, or why none can be shown to. */
export function replacementFor(
  site: Site,
  { lists, criterion, ignored, isCertain }: Roles<DescribedArgument>,
  evidence: Evidence,
): Replacement | string {
  const { over, by } = DEDUPE_METHODS[site.name];
  const listKinds = lists.flatMap(({ kinds }) => kinds);
  const isAssumed = listKinds.includes('unknown');
  const hasItsList = lists.length > 0 || over === 'lists';
  const dropsOnlyNullish = ignored.every(({ node }) => node && isNullishLiteral(node));
  if (!isCertain || !hasItsList) return 'the role of an argument is unknown';
  if (!dropsOnlyNullish) return 'lodash ignores one of its arguments';
  if (!areAll(listKinds, LIST_KINDS))
    return 'a list may be something else, which lodash allows for';
  if (isAssumed && evidence.exact) return 'the type of a list is unknown';
  // Our second type parameter is the path, where lodash's is the item of a second list.
  if ((site.typeArguments?.length ?? 0) > 1) return 'it has several type arguments';

  const writeCriterion = by === 'comparator' ? asComparator : asKey;
  const written =
    criterion?.node && writeCriterion({ ...criterion, node: criterion.node, lists }, evidence);
  if (typeof written === 'string') return written;

  const [only, ...others] = lists;
  const spread = only?.isSpread && others.length === 0 ? only.node : undefined;
  return {
    result: 'rewritten',
    lists: lists.map(({ node, isSpread }) => ({ node, isSpread })),
    criterion: written,
    spreadsArray: spread !== undefined && evidence.types.typeOf(spread).isArray(),
    assumes: isAssumed ? LIST_IS_ARRAY_LIKE : undefined,
  };
}

function asKey({ node, kinds, lists }: Candidate, evidence: Evidence): Criterion | string {
  const { types } = evidence;
  if (!areAll(kinds, KEY_KINDS)) return 'the key may be neither a path nor a function';
  if (lists.some((list) => mayHoldNegativeZero(list, evidence)))
    return 'an item may be -0, which lodash turns into 0';
  // The compiler cannot check a plain `string` as a path, and refuses it without `atPath`.
  const needsAtPath = types.isChecked && areAll(kinds, ['string']) && types.typeOf(node).isString();
  if (!needsAtPath) return { node, as: 'key' };
  // A lookup such as `keys[name]` may be `undefined` whatever its type, which `atPath` refuses.
  // A caller may pass such a lookup on, so to be exact no string is trusted.
  const isTrusted = !evidence.exact && Node.isIdentifier(definitionOf(node, evidence));
  return isTrusted ? { node, as: 'path' } : 'the path may be undefined';
}

/** A list that is keyed holds objects, unless something shows that it holds numbers. */
function mayHoldNegativeZero({ node, items }: DescribedArgument, evidence: Evidence): boolean {
  const kinds = items.flatMap((item) => (item ? kindsOfType(item) : 'unknown'));
  if (evidence.exact) {
    return !evidence.types.isChecked || kinds.includes('unknown') || kinds.includes('number');
  }
  const list = node && definitionOf(node, evidence);
  const isSpeltOut =
    Node.isArrayLiteralExpression(list) &&
    list.getElements().every((element) => Node.isLiteralExpression(element));
  return kinds.includes('number') && !isSpeltOut;
}

function asComparator({ node, kinds, lists }: Candidate, evidence: Evidence): Criterion | string {
  if (!areAll(kinds, ['function'])) return 'the comparator may not be a function';
  if (isLodashIsEqual(node, evidence)) {
    // Whatever its type says, data may turn out to be an instance, or to hold a cycle.
    const items = lists.flatMap((list) => list.items);
    const isAlike = !evidence.exact && holdsPlainData(items, evidence.types.file);
    return { node, as: isAlike ? 'deep' : 'comparator' };
  }
  // lodash takes a promise for "equal", where the runtime throws.
  const returned = kindsReturnedBy(node, evidence);
  const mayPromise =
    returned.includes('object') || (evidence.exact && returned.includes('unknown'));
  return mayPromise ? 'the comparator may return a promise' : { node, as: 'comparator' };
}

function areAll(kinds: readonly Kind[], allowed: readonly Kind[]): boolean {
  return kinds.every((kind) => allowed.includes(kind));
}

/**
 * Whether the types show that the items hold, at any depth, only data on which lodash's `isEqual` and our `deepEqual`
 * agree. They can differ on whatever has a class or methods: Maps, Sets, errors, URLs, instances.
 *
 * @param place Any node of the project, at which to read the types of properties.
 */
function holdsPlainData(items: readonly (Type | undefined)[], place: Node): boolean {
  if (items.includes(undefined)) return false;
  const pending = new Set(items.flatMap((type) => (type ? membersOf(type) : [])));
  for (const type of pending) {
    if (COMPARED_ALIKE.test(type.getSymbol()?.getName() ?? '')) continue;
    const kind = kindOf(type);
    if (kind === 'unknown') return false;
    if (!isList(kind) && kind !== 'object' && kind !== 'other') continue;

    const isArray = type.isArray() || type.isTuple();
    if ((!isArray && isInstance(type)) || pending.size > MAX_TYPES) return false;
    const fields = isArray
      ? []
      : type.getProperties().map((field) => field.getTypeAtLocation(place));
    for (const child of [...fields, type.getNumberIndexType(), type.getStringIndexType()]) {
      for (const member of child ? membersOf(child) : []) pending.add(member);
    }
  }
  return true;
}

function isInstance(type: Type): boolean {
  const isError =
    type.getProperty('stack') !== undefined && type.getProperty('message') !== undefined;
  const hasMethod = type.getProperties().some((member) => member.hasFlags(SymbolFlags.Method));
  return isError || hasMethod || (type.getSymbol()?.hasFlags(SymbolFlags.Class) ?? false);
}
