import type ts from 'typescript';
import { isLibraryType } from './declarations.ts';
import type { TypeReader } from './type-reader.ts';
import { isValueClass } from './value-classes.ts';

/**
 * What equality means for a type.
 *
 * - `value`: a class such as Date, whose instances stand for a value
 * - `data`: fields and nothing else
 * - `behaviour`: an object with methods or callbacks, where identity is usually meant
 * - `identity`: a function, promise or DOM node, which has no other equality
 * - `other`: a primitive, or a type that says too little, such as `any`
 */
export type Kind = 'value' | 'data' | 'behaviour' | 'identity' | 'other';

/** The kind of one member of a union. */
export function kindOf(types: TypeReader, type: ts.Type): Kind {
  if (!types.isObject(type)) {
    if (types.isAny(type)) return isValueClass(types, type) ? 'value' : 'other';
    return types.checker.typeToString(type) === 'object' ? 'behaviour' : 'other';
  }
  if (hasOnlyIdentity(types, type)) return 'identity';
  const parts = type.isIntersection() ? type.types : [type];
  if (parts.some((part) => isValueClass(types, part))) return 'value';
  if (parts.some((part) => types.isArray(part))) return 'data';
  if (admitsPrimitives(types, type)) return 'other';
  return hasBehaviour(types, type) || isSyntaxNode(type) ? 'behaviour' : 'data';
}

/** How many levels of fields `refersToLiveObject` looks through. */
const NEARBY_LEVELS = 3;

/** Whether data refers to something that is no data, as a job `[socket, message]` in a queue does. */
export function refersToLiveObject(
  types: TypeReader,
  type: ts.Type,
  levels = NEARBY_LEVELS,
): boolean {
  return types.members(type).some((member) => {
    const kind = kindOf(types, member);
    if (kind !== 'data' || levels === 1) return kind === 'behaviour' || kind === 'identity';
    const parts = types.isArray(member)
      ? types.elementsOf(member)
      : member.getProperties().map((property) => types.checker.getTypeOfSymbol(property));
    return parts.some((part) => refersToLiveObject(types, part, levels - 1));
  });
}

function hasOnlyIdentity(types: TypeReader, type: ts.Type): boolean {
  const has = (name: string) => type.getProperty(name) !== undefined;
  const isPromise = types.resultOf(types.propertyOf(type, 'then')) !== undefined;
  const isDomNode = has('nodeType') && has('ownerDocument');
  return types.isCallable(type) || isLibraryType(types, type, 'Function') || isPromise || isDomNode;
}

/** `{}` and `Object` take strings and numbers too. */
function admitsPrimitives(types: TypeReader, type: ts.Type): boolean {
  const isEmpty =
    type.getProperties().length === 0 && types.checker.getIndexInfosOfType(type).length === 0;
  return isEmpty || isLibraryType(types, type, 'Object');
}

/** A node of ESTree, which is told apart by where it stands. */
function isSyntaxNode(type: ts.Type): boolean {
  return type.getProperty('type') !== undefined && type.getProperty('loc') !== undefined;
}

/** Whether a value of `type` may be an object of the kind of `owner`, or of one that it extends. */
export function isOfOwnKind(types: TypeReader, type: ts.Type, owner: ts.Type): boolean {
  const kinds = types.members(owner).flatMap((one) => [one, ...(one.getBaseTypes() ?? [])]);
  const symbols = kinds.flatMap((kind) => (types.isArray(kind) ? [] : (kind.getSymbol() ?? [])));
  return types
    .members(type)
    .some((member) => symbols.some((symbol) => symbol === member.getSymbol()));
}

/** Whether a field links an object to one other of its kind, as a node of a tree has its parent. */
export function isLinked(types: TypeReader, type: ts.Type): boolean {
  return type
    .getProperties()
    .some((field) => isOfOwnKind(types, types.checker.getTypeOfSymbol(field), type));
}

function hasBehaviour(types: TypeReader, type: ts.Type): boolean {
  return type
    .getProperties()
    .flatMap((property) => types.members(types.checker.getTypeOfSymbol(property)))
    .some((member) => types.isCallable(member));
}
