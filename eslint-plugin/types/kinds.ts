import type ts from 'typescript';
import { isBuiltIn, isLibraryType, isPublic } from './declarations.ts';
import type { TypeReader } from './type-reader.ts';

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
  // All that one mapped type makes, such as the types of a schema library, share a nameless symbol.
  const isSame = (a: ts.Type, b: ts.Type) =>
    a === b || (a.getSymbol()?.name.startsWith('__') === false && a.getSymbol() === b.getSymbol());
  return types
    .members(type)
    .some(
      (member) =>
        types.isObject(member) &&
        !types.isArray(member) &&
        kinds.some((kind) => isSame(member, kind)),
    );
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

/** `deepEqual` reads the contents of these. */
const BUILT_IN =
  /^(?:Date|RegExp|URL|URLSearchParams|Buffer|(?:Big)?(?:Int|Uint|Float)\d+\w*Array)$/;
const TEMPORAL = /^(?:Instant|Plain(?:Date|Time|DateTime)|ZonedDateTime)$/;
const FROM_PACKAGES = /^(?:DateTime|Dayjs|Moment|Big|BigNumber|BN|Decimal|ObjectI[dD]|PublicKey)$/;
const URI = /^(?:URI|Uri)$/;

const EQUALITY_METHODS = ['equals', 'isEqual', 'isEqualTo', 'equalTo', 'equal', 'eq', 'isSame'];

/** The method by which a well-known class compares, for code that has no types to tell. */
export function equalityMethodNamed(className: string): string | undefined {
  if (/^(?:Dayjs|Moment)$/.test(className)) return 'isSame';
  if (/^(?:Big|BigNumber|BN)$/.test(className)) return 'eq';
  return TEMPORAL.test(className) || FROM_PACKAGES.test(className) ? 'equals' : undefined;
}

export function isUriName(className: string): boolean {
  return URI.test(className);
}

/** Whether a name is that of a well-known value class. */
export function isValueClassName(name: string): boolean {
  return [BUILT_IN, TEMPORAL, FROM_PACKAGES, URI].some((pattern) => pattern.test(name));
}

function isValueClass(types: TypeReader, type: ts.Type): boolean {
  // A type from an import that does not resolve is `any`, but keeps its name.
  if (types.isAny(type)) return isValueClassName(type.aliasSymbol?.name ?? '');
  const name = type.getSymbol()?.name ?? '';
  const isWellKnown =
    URI.test(name) || (isValueClassName(name) && isLibraryType(types, type, name));
  const extendsBuiltIn = type.getBaseTypes()?.some((base) => isBuiltInValue(types, base)) ?? false;
  return isWellKnown || extendsBuiltIn || equalityMethodOf(types, type) !== undefined;
}

/** Whether `type` is a value class of the language or of Node. */
export function isBuiltInValue(types: TypeReader, type: ts.Type): boolean {
  const name = type.getSymbol()?.name ?? '';
  return BUILT_IN.test(name) && isLibraryType(types, type, name);
}

/** The method, such as `equals`, that tells whether another instance stands for the same value. */
export function equalityMethodOf(types: TypeReader, type: ts.Type): string | undefined {
  return EQUALITY_METHODS.find((name) => {
    const method = type.getProperty(name);
    const signatures = types.propertyOf(type, name)?.getCallSignatures() ?? [];
    return method && isPublic(method) && signatures.some((s) => comparesOwnKind(types, type, s));
  });
}

function comparesOwnKind(types: TypeReader, type: ts.Type, signature: ts.Signature): boolean {
  const { checker } = types;
  const [other, second] = signature.parameters.map((one) => checker.getTypeOfSymbol(one));
  const results = types.alternatives(signature.getReturnType());
  // `other && other.id === this.id` is `any` where `other` is.
  const answers = results.every(
    (result) => types.isAny(result) || types.primitiveName(result) === 'Boolean',
  );
  // A comparer's `equals(a, b)` speaks of two other objects.
  if (!other || !answers || second === other) return false;
  return types.alternatives(other).some((accepted) => {
    if (!types.isObject(accepted)) return types.primitiveName(accepted) === undefined && !second;
    const needed = accepted.getProperties();
    return (
      accepted.getSymbol() === type.getSymbol() ||
      (!isBuiltIn(types, accepted) && needed.every(({ name }) => type.getProperty(name)))
    );
  });
}
