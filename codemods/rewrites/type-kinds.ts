/** What a type says about how lodash would treat a value. */
import { Node, SymbolFlags, ts, TypeFlags, type Type } from 'ts-morph';

export type Kind =
  | 'unknown'
  | 'nullish'
  /** `false`, `0` or `''`, as the left side of `&&` may give. */
  | 'falsy'
  | 'boolean'
  | 'string'
  | 'number'
  | 'symbol'
  | 'function'
  | 'array'
  /** Another object with a length and numbered items. */
  | 'array-like'
  /** An object with no length, which lodash reads as an empty list. */
  | 'object'
  /** Anything else, such as a bigint or an object with a length and no numbered items. */
  | 'other';

const KINDS_BY_FLAG: readonly (readonly [Kind, number])[] = [
  ['nullish', TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void],
  ['boolean', TypeFlags.BooleanLike],
  ['string', TypeFlags.StringLike],
  ['number', TypeFlags.NumberLike],
  ['symbol', TypeFlags.ESSymbolLike],
  ['other', TypeFlags.BigIntLike],
];

/** The members of a union, with each type parameter replaced by its constraint. */
export function membersOf(type: Type): Type[] {
  if (type.isUnion()) return type.getUnionTypes().flatMap(membersOf);
  const isGeneric = (type.getFlags() & TypeFlags.Instantiable) !== 0;
  const constraint = isGeneric ? type.getConstraint() : undefined;
  return constraint && constraint !== type ? membersOf(constraint) : [type];
}

export function kindOf(type: Type): Kind {
  const parts = type.isIntersection() ? type.getIntersectionTypes() : [type];
  for (const [kind, flags] of KINDS_BY_FLAG) {
    if (parts.some((part) => part.getFlags() & flags)) return kind;
  }
  if (!type.isObject() && !type.isIntersection()) return 'unknown';
  // Given a list of type `any`, lodash's types make up an item from the key's own type.
  if (type.getObjectFlags() & ts.ObjectFlags.ReverseMapped) return 'unknown';
  if (type.getCallSignatures().length > 0) return 'function';
  if (type.getProperty('length')) {
    if (!type.getNumberIndexType()) return 'other';
    return type.getProperty('concat') ? 'array' : 'array-like';
  }
  // As a type, `{}` admits nearly anything.
  const isLiteral = type.getSymbol()?.hasFlags(SymbolFlags.ObjectLiteral) ?? false;
  const hasMembers = isLiteral || type.getProperties().length > 0 || type.getStringIndexType();
  return hasMembers && !hasUnknownBase(type) ? 'object' : 'unknown';
}

export function isList(kind: Kind): boolean {
  return kind === 'array' || kind === 'array-like';
}

export function kindsOfType(type: Type): Kind[] {
  return membersOf(type).flatMap((member): Kind[] =>
    // A string, too, is an `ArrayLike<string>`.
    member.getSymbol()?.getName() === 'ArrayLike' && mayHoldStrings(member)
      ? ['array-like', 'unknown']
      : [kindOf(member)],
  );
}

/** The types of the items of a list, or `undefined` for those that cannot be told. */
export function itemTypesOf(list: Type): (Type | undefined)[] {
  return membersOf(list)
    .filter((member) => kindOf(member) !== 'nullish')
    .map((member) => member.getNumberIndexType());
}

/** Whether a type extends one that cannot be found, as when dependencies are not installed. */
export function hasUnknownBase(type: Type): boolean {
  const pending = new Set([type, ...type.getIntersectionTypes(), ...type.getAliasTypeArguments()]);
  for (const each of pending) {
    const declarations = each.getSymbol()?.getDeclarations() ?? [];
    const clauses = declarations.flatMap((node) =>
      Node.isHeritageClauseable(node) ? node.getHeritageClauses() : [],
    );
    for (const base of clauses.flatMap((clause) => clause.getTypeNodes())) {
      if (base.getType().isAny()) return true;
      pending.add(base.getType());
    }
  }
  return false;
}

function mayHoldStrings(list: Type): boolean {
  const items = list.getTypeArguments().flatMap(membersOf).map(kindOf);
  return items.includes('string') || items.includes('unknown');
}
