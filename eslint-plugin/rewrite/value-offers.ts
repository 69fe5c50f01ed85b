import type ts from 'typescript';
import type { Values } from '../analysis/values.ts';
import { annotatedName } from '../ast/annotations.ts';
import type { File } from '../ast/file.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import {
  equalityMethodNamed,
  equalityMethodOf,
  isBuiltInValue,
  isUriName,
} from '../types/value-classes.ts';
import { DEEP_EQUAL } from './code.ts';
import type { Offer } from './rewrite.ts';

export const BY_VALUE_MESSAGES = {
  compareDeeply: 'Compare {{what}} by value, with `deepEqual`.',
  compareByMethod: 'Compare {{what}} by value, with `{{method}}`.',
};

type ByValueOffer = Offer<keyof typeof BY_VALUE_MESSAGES>;

/**
 * The offer to compare values by their contents. A class with an equality of its own gets that,
 * since `deepEqual` would also look at its caches and at how it was made.
 */
export function byValueOffers(file: File, values: Values, what: string): ByValueOffer[] {
  const types = typesOf(file);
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

function classNamesOf({ sources, annotation }: Values): (string | undefined)[] {
  const built = sources().flatMap((source) => source.built ?? []);
  return built.length > 0 ? built.map(({ className }) => className) : [annotatedName(annotation)];
}
