import type ts from 'typescript';
import { isFresh } from '../elements/origins.ts';
import type { Values } from '../elements/values.ts';
import { annotatedName } from '../syntax/annotations.ts';
import type { Source } from '../syntax/bindings.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import {
  equalityMethodNamed,
  equalityMethodOf,
  isBuiltInValue,
  isUriName,
} from '../types/value-classes.ts';
import { DEEP_EQUAL } from './code.ts';
import type { Offer } from './suggestions.ts';

export const BY_VALUE_MESSAGES = {
  compareDeeply: 'Compare {{what}} by value, with `deepEqual`.',
  compareByMethod: 'Compare {{what}} by value, with `{{method}}`.',
};

type ByValueOffer = Offer<keyof typeof BY_VALUE_MESSAGES>;

/**
 * The offer to compare values by their contents. A class with an equality of its own gets that,
 * since `deepEqual` would also look at its caches and at how it was made.
 */
export function byValueOffers(source: Source, values: Values, what: string): ByValueOffer[] {
  const types = typesOf(source);
  const members = values.types.flatMap((type) => types?.members(type) ?? []);
  const isTyped = types && members.some((member) => !types.isAny(member));
  const [method, ...others] = isTyped
    ? members.map((member) => methodOfType(types, member))
    : classNamesOf(values).map(methodOfClass);
  if (others.some((other) => other !== method)) return [];
  if (method === undefined)
    return [{ messageId: 'compareDeeply', data: { what }, equals: DEEP_EQUAL }];

  const test = method === 'toString' ? 'a.toString() === b.toString()' : `a.${method}(b)`;
  const isNullable = values.types.some((type) => types?.isNullable(type));
  const equals = [`(a, b) => ${isNullable ? `(a && b ? ${test} : a === b)` : test}`];
  return [{ messageId: 'compareByMethod', data: { what, method }, equals }];
}

function methodOfType(types: TypeReader, type: ts.Type): string | undefined {
  if (isBuiltInValue(types, type)) return undefined;
  return (
    equalityMethodOf(types, type) ??
    (isUriName(type.getSymbol()?.name ?? '') ? 'toString' : undefined)
  );
}

function methodOfClass(className = ''): string | undefined {
  return isUriName(className) ? 'toString' : equalityMethodNamed(className);
}

function classNamesOf({ traceOrigins, annotation }: Values): (string | undefined)[] {
  const built = traceOrigins().filter(isFresh);
  return built.length > 0
    ? built.map((origin) => origin.built.className)
    : [annotatedName(annotation)];
}
