/** What values come to as text. */
import type ts from 'typescript';
import { kindOfType } from '../collections/kinds.ts';
import { isFresh } from '../elements/origins.ts';
import type { Values } from '../elements/values.ts';
import type { Source } from '../syntax/bindings.ts';
import { isBuiltIn } from '../types/declarations.ts';
import { kindOf } from '../types/kinds.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { hasOwnText } from '../types/value-classes.ts';

/** Whether every one of these values turns into `[object Object]`, or into a list of those. */
export function hasNoText(source: Source, values: Values): boolean {
  const types = typesOf(source);
  const members = innermostTypes(types, values);
  if (types && members.length > 0) return members.every((type) => isPlainObject(types, type));
  const origins = values.traceOrigins();
  return (
    origins.length > 0 &&
    origins.every((one) => isFresh(one) && one.built.kind === 'data' && !one.built.isArray)
  );
}

/** Whether equal values may hold their keys in different orders. Unknown items are taken to. */
export function mayVaryInKeyOrder(source: Source, values: Values, areItems: boolean): boolean {
  const types = typesOf(source);
  const [origin, otherOrigin] = values.traceOrigins();
  const literal = origin && !otherOrigin && isFresh(origin) ? origin.built.node : undefined;
  const hasOneOrder =
    literal?.type === 'ArrayExpression' ||
    (literal?.type === 'ObjectExpression' &&
      literal.properties.every(({ type }) => type === 'Property'));
  if (hasOneOrder) return false;
  const members = innermostTypes(types, values);
  if (!types || members.length === 0) return areItems;
  return members.some((type) => isPlainObject(types, type) && !type.isClass() && !hasOneKey(type));
}

/** The known types of the values or, where they are arrays, of their elements. */
function innermostTypes(types: TypeReader | undefined, values: Values): ts.Type[] {
  if (!types) return [];
  const members = values.types
    .flatMap((type) => types.members(type))
    .flatMap((type) => (types.isArray(type) ? types.elementsOf(type) : type))
    .flatMap((type) => types.members(type));
  return members.some((type) => types.isAny(type)) ? [] : members;
}

function isPlainObject(types: TypeReader, type: ts.Type): boolean {
  if (types.isArray(type) || hasOwnText(type)) return false;
  // Built-ins such as Error have a text that their types do not declare. `Record` is only an alias.
  if (isBuiltIn(types, type) && !type.aliasSymbol) return kindOfType(types, type) !== undefined;
  return kindOf(types, type) === 'data';
}

function hasOneKey(type: ts.Type): boolean {
  return type.getProperties().length === 1 && !type.getStringIndexType();
}
