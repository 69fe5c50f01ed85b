import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isGlobal, type Source } from '../syntax/bindings.ts';
import { calledName } from '../syntax/calls.ts';
import { kindOf } from '../types/kinds.ts';
import { matchesSpecifier, specifiedNames, type TypeSpecifier } from '../types/specifiers.ts';
import { typeName } from '../types/type-name.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { builtBy } from './builders.ts';
import type { Origin } from './origins.ts';

/** All that is known about the items of a list, or about the values of a key. */
export interface Values {
  readonly traceOrigins: () => readonly Origin[];
  /** Empty without type information. */
  readonly types: readonly ts.Type[];
}

/**
 * Why comparing values by identity is suspect, from the strongest reason to the weakest: they are
 * newly built, stand for a value, are plain data, or are objects of any kind.
 */
export type Suspicion = 'fresh' | 'value' | 'data' | 'object';

export interface Verdict {
  readonly suspicion: Suspicion;
  /** What to call the values in a message: "`User` objects". */
  readonly noun: string;
}

/** Built-ins whose instances have no equality but identity. */
const IDENTITY_CLASSES = ['Promise', 'Function', 'Image', 'Audio', 'Option', 'Text', 'Comment'];

/** Members that `items.filter(Boolean)` is there to remove, and which say nothing of the rest. */
const FALSY_LITERALS = ['false', '""', '0'];

/** Judges whether identity is the wrong way to compare these values. */
export function judge(
  source: Source,
  values: Values,
  allow: readonly TypeSpecifier[] = [],
): Verdict | undefined {
  const types = typesOf(source);
  const valueTypes = values.types;
  // Nearly every dedupe is of strings or numbers, and needs no more thought.
  if (valueTypes.length > 0 && valueTypes.every((type) => types?.isPrimitive(type)))
    return undefined;

  const origins = values.traceOrigins();
  if (origins.length === 1 && origins[0]?.kind === 'settled') return undefined;
  const fresh = origins.flatMap((origin) => (origin.kind === 'fresh' ? origin.node : []));
  if (!types || valueTypes.every((type) => types.isAny(type))) {
    return judgeSyntax(source, fresh, allow);
  }

  const isAllowed = (type: ts.Type) => allow.some((s) => matchesSpecifier(types.program, type, s));
  const named = valueTypes.filter(
    (type) => !isAllowed(type) && !isAllowed(type.getNonNullableType()),
  );
  const kinds = named
    .flatMap((type) => types.members(type))
    .filter((member) => !isAllowed(member) && !isFalsyLiteral(types, member))
    .map((member) => kindOf(types, member));
  const verdict = (suspicion: Suspicion) => ({ suspicion, noun: nounOf(types, named) });

  if (kinds.every((kind) => kind === 'identity' || kind === 'other')) {
    // The type of an empty literal says nothing, but the literal does.
    const literals = fresh.filter(({ type }) => type === 'ObjectExpression');
    return kinds.includes('other') ? judgeSyntax(source, literals, allow) : undefined;
  }
  // Among primitives, a few new objects do not show that the dedupe was written for them.
  const isMeant = fresh.length === origins.length || !kinds.includes('other');
  if (fresh.length > 0 && isMeant) return verdict('fresh');
  if (kinds.every((kind) => kind === 'value')) return verdict('value');
  const isLookedUp = origins.length > 0 && origins.every(({ kind }) => kind === 'looked-up');

  const isData = kinds.every((kind) => kind === 'data' || kind === 'value');
  return verdict(isData && !isLookedUp ? 'data' : 'object');
}

function isFalsyLiteral(types: TypeReader, type: ts.Type): boolean {
  return !types.isObject(type) && FALSY_LITERALS.includes(types.checker.typeToString(type));
}

function nounOf(types: TypeReader, named: readonly ts.Type[]): string {
  const areArrays = named.every((type) => types.members(type).every((m) => types.isArray(m)));
  return `\`${typeName(types, named)}\` ${areArrays ? 'arrays' : 'objects'}`;
}

function judgeSyntax(
  source: Source,
  fresh: readonly TSESTree.Node[],
  allow: readonly TypeSpecifier[],
): Verdict | undefined {
  const allowedNames = allow.flatMap(specifiedNames);
  const built = fresh.find(
    (node) =>
      node.type !== 'NewExpression' ||
      !(
        allowedNames.includes(calledName(node.callee) ?? '') ||
        IDENTITY_CLASSES.some((name) => isGlobal(source, node.callee, name))
      ),
  );
  if (!built) return undefined;
  const className = built.type === 'NewExpression' ? calledName(built.callee) : null;
  const instances =
    className && /^[\w$]+$/.test(className) ? `\`${className}\` objects` : 'objects';
  return { suspicion: 'fresh', noun: builtBy(source, built) ?? instances };
}
