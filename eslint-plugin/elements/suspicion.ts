import type ts from 'typescript';
import type { Source } from '../syntax/bindings.ts';
import { annotatedName } from '../syntax/annotations.ts';
import { isLibraryType } from '../types/declarations.ts';
import { kindOf, refersToLiveObject, type Kind } from '../types/kinds.ts';
import { matchesSpecifier, specifiedNames, type TypeSpecifier } from '../types/specifiers.ts';
import { shortened, typeName } from '../types/type-name.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { nounOfBuilt } from './built.ts';
import { isFresh, type Origin } from './origins.ts';
import { isArrayAnnotation, kindOfAnnotation, kindOfUsage } from './untyped.ts';
import type { Values } from './values.ts';

/**
 * Why comparing values by identity is suspect, from the strongest reason to the weakest: they are
 * newly built, stand for a value, are plain data, or are objects of any kind.
 */
export type Reason = 'fresh' | 'value' | 'data' | 'object';

export interface Suspicion {
  readonly reason: Reason;
  /** What to call the values in a message: "`User` objects". */
  readonly noun: string;
  /** Whether any of them has methods or callbacks, and so may have an identity that matters. */
  readonly hasBehaviour: boolean;
  /** Whether they hold such objects in turn, and so may be entries of a queue rather than values. */
  readonly holdsLiveObjects?: () => boolean;
  readonly origins: readonly Origin[];
}

/** Members that `items.filter(Boolean)` is there to remove, and which say nothing of the rest. */
const FALSY_LITERALS = ['false', '""', '0'];

/** Whether, and why, identity may be the wrong way to compare these values. */
export function suspicionOf(
  source: Source,
  values: Values,
  allow: readonly TypeSpecifier[] = [],
): Suspicion | undefined {
  const types = typesOf(source);
  // Nearly every dedupe is of strings or numbers, and needs no more thought.
  const arePrimitive =
    values.types.length > 0 && values.types.every((type) => types?.isPrimitive(type));
  if (arePrimitive) return undefined;

  const origins = values.traceOrigins();
  if (origins.length === 1 && origins[0]?.kind === 'settled') return undefined;
  const isUntyped = (type: ts.Type) => types?.isAny(type) && kindOf(types, type) === 'other';
  if (!types || values.types.every(isUntyped)) {
    return (
      bySyntax(origins, allow) ??
      byAnnotation(source, values, origins, allow) ??
      byUsage(values, origins)
    );
  }
  // Beside objects that are seen to be built, an `any` is no sign of primitives.
  const known = origins.some(isFresh)
    ? values.types.filter((type) => !isUntyped(type))
    : values.types;
  return byTypes(types, known, origins, allow);
}

function byTypes(
  types: TypeReader,
  valueTypes: readonly ts.Type[],
  origins: readonly Origin[],
  allow: readonly TypeSpecifier[],
): Suspicion | undefined {
  const isAllowed = (type: ts.Type) => allow.some((s) => matchesSpecifier(types.program, type, s));
  const named = valueTypes.filter(
    (type) => !isAllowed(type) && !isAllowed(type.getNonNullableType()),
  );
  const members = named
    .flatMap((type) => types.members(type))
    .filter((member) => !isAllowed(member) && !isFalsyLiteral(types, member));
  // Among strings, a RegExp is a pattern from some settings, and a repeat of it does no harm.
  const isPattern = (member: ts.Type) =>
    members.length > 1 && isLibraryType(types, member, 'RegExp');
  const kinds = members.map((member) => (isPattern(member) ? 'behaviour' : kindOf(types, member)));

  if (kinds.every((kind) => kind === 'identity' || kind === 'other')) {
    // The type of an empty literal says nothing, but the literal does.
    const literals = origins.filter(
      (one) => isFresh(one) && one.built.node.type === 'ObjectExpression',
    );
    return kinds.includes('other') ? bySyntax(literals, allow) : undefined;
  }
  const holdsCallbacks = origins.some(
    (one) => isFresh(one) && one.built.kind === 'behaviour' && one.built.className === undefined,
  );
  const hasBehaviour = holdsCallbacks || kinds.includes('behaviour') || kinds.includes('identity');
  return {
    reason: reasonFor(kinds, origins),
    noun: nounOf(types, named),
    hasBehaviour,
    holdsLiveObjects: () => named.some((type) => refersToLiveObject(types, type)),
    origins,
  };
}

function reasonFor(kinds: readonly Kind[], origins: readonly Origin[]): Reason {
  const allAre = (...allowed: Kind[]) => kinds.every((kind) => allowed.includes(kind));
  // Among primitives, a few new objects do not show that the dedupe was written for them.
  if (origins.some(isFresh) && (origins.every(isFresh) || !kinds.includes('other'))) return 'fresh';
  if (origins.some(({ kind }) => kind === 'overlapping')) return 'object';
  if (kinds.includes('value') && allAre('value', 'other')) return 'value';
  const isLookedUp = origins.length > 0 && origins.every(({ kind }) => kind === 'looked-up');
  return allAre('data', 'value') && !isLookedUp ? 'data' : 'object';
}

function isFalsyLiteral(types: TypeReader, type: ts.Type): boolean {
  return !types.isObject(type) && FALSY_LITERALS.includes(types.checker.typeToString(type));
}

function nounOf(types: TypeReader, named: readonly ts.Type[]): string {
  const areArrays = named.every((type) => types.members(type).every((m) => types.isArray(m)));
  return `\`${typeName(types, named)}\` ${areArrays ? 'arrays' : 'objects'}`;
}

function bySyntax(
  origins: readonly Origin[],
  allow: readonly TypeSpecifier[],
): Suspicion | undefined {
  const allowedNames = allow.flatMap(specifiedNames);
  const suspects = origins
    .filter(isFresh)
    .map(({ built }) => built)
    .filter(({ kind, className = '' }) => kind !== 'identity' && !allowedNames.includes(className));
  const [first] = suspects;
  const hasBehaviour = suspects.some(({ kind }) => kind === 'behaviour');
  return first && { reason: 'fresh', noun: nounOfBuilt(first), hasBehaviour, origins };
}

function byAnnotation(
  source: Source,
  { annotation }: Values,
  origins: readonly Origin[],
  allow: readonly TypeSpecifier[],
): Suspicion | undefined {
  if (!annotation || allow.flatMap(specifiedNames).includes(annotatedName(annotation) ?? '')) {
    return undefined;
  }
  const kind = kindOfAnnotation(source, annotation);
  if (kind === 'other') return undefined;
  const noun = `\`${shortened(source.getText(annotation))}\` ${isArrayAnnotation(annotation) ? 'arrays' : 'objects'}`;
  return { reason: reasonFor([kind], origins), noun, hasBehaviour: false, origins };
}

function byUsage(
  { traceUsage, annotation }: Values,
  origins: readonly Origin[],
): Suspicion | undefined {
  if (origins.length > 0 && origins.every(({ kind }) => kind === 'object-id')) {
    return { reason: 'value', noun: '`ObjectId` objects', hasBehaviour: false, origins };
  }
  // A named type that is out of sight may have methods, or be one that the options allow.
  const isNamed =
    /^TS(?:TypeReference|ImportType)$/.test(annotation?.type ?? '') &&
    !origins.some(({ kind }) => kind === 'loaded');
  const kind =
    traceUsage && !isNamed && !origins.some(isFresh) ? kindOfUsage(traceUsage(), origins) : 'other';
  if (kind === 'other') return undefined;
  return { reason: reasonFor([kind], origins), noun: 'objects', hasBehaviour: false, origins };
}
