/** What a type says about how lodash would have treated a value. */
import { ts } from 'ts-morph';

export type Kind =
  | 'unknown'
  | 'nullish'
  | 'falsy'
  | 'string'
  | 'property-key'
  | 'function'
  | 'list'
  | 'object'
  | 'other';

const { TypeFlags } = ts;
const UNKNOWN = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive | TypeFlags.Never;
const NULLISH = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;

/** The members of a union, with type parameters replaced by their constraints. */
export function membersOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  const resolved = checker.getBaseConstraintOfType(type) ?? type;
  return resolved.isUnion() ? resolved.types : [resolved];
}

export function kindsOf(type: ts.Type, checker: ts.TypeChecker): Set<Kind> {
  return new Set(membersOf(type, checker).map((member) => kindOf(member, checker)));
}

export function kindOf(type: ts.Type, checker: ts.TypeChecker): Kind {
  const is = (flags: number): boolean =>
    (type.isIntersection() ? type.types : [type]).some((part) => (part.flags & flags) !== 0);
  if (type.flags & UNKNOWN) return 'unknown';
  if (is(NULLISH)) return 'nullish';
  if (type.isLiteral() ? !type.value : checker.isTypeAssignableTo(type, checker.getFalseType())) {
    return 'falsy';
  }
  if (is(TypeFlags.StringLike)) return 'string';
  if (is(TypeFlags.NumberLike | TypeFlags.ESSymbolLike)) return 'property-key';
  if (is(TypeFlags.BooleanLike | TypeFlags.BigIntLike)) return 'other';
  if (type.getCallSignatures().length > 0 || type.getSymbol()?.name === 'Function')
    return 'function';
  if (type.getProperty('length')) return 'list';
  const hasMembers = type.getProperties().length + checker.getIndexInfosOfType(type).length > 0;
  const isLiteral = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral) !== 0;
  return (hasMembers || isLiteral) && !hasUnknownBase(type, checker) ? 'object' : 'unknown';
}

/** Whether a type extends one that cannot be found, as when dependencies are not installed. */
export function hasUnknownBase(type: ts.Type, checker: ts.TypeChecker): boolean {
  const pending = new Set([
    ...(type.isIntersection() ? type.types : [type]),
    ...(type.aliasTypeArguments ?? []),
  ]);
  for (const each of pending) {
    const clauses = (each.getSymbol()?.declarations ?? [])
      .filter((node) => ts.isInterfaceDeclaration(node) || ts.isClassLike(node))
      .flatMap(({ heritageClauses = [] }) => heritageClauses);
    for (const base of clauses.flatMap(({ types }) => types)) {
      const baseType = checker.getTypeAtLocation(base);
      if (baseType.flags & TypeFlags.Any) return true;
      pending.add(baseType);
    }
  }
  return false;
}

/** The types of the items of a list. `any` stands for whatever cannot be told. */
export function itemTypesOf(list: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  return membersOf(list, checker)
    .filter((member) => !['nullish', 'falsy'].includes(kindOf(member, checker)))
    .map((member) => member.getNumberIndexType() ?? checker.getAnyType());
}
