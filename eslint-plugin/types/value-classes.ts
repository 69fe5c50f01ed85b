/** Classes whose instances are meant to compare by content, such as Date. */
import type ts from 'typescript';
import { isBuiltIn, isLibraryType, isPublic } from './declarations.ts';
import type { TypeReader } from './type-reader.ts';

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

export function isValueClass(types: TypeReader, type: ts.Type): boolean {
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
