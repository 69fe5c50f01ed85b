import type ts from 'typescript';
import type { TypeReader } from './type-reader.ts';

const LONGEST_NAME = 60;
const TYPE_ARGUMENTS = /(?<=^\w+)<.*/;

/** Names types in a message, on one short line and without `null` or `undefined`. */
export function typeName(types: TypeReader, named: readonly ts.Type[]): string {
  const names = named.map((type) => {
    // Stripping `null` from a type parameter would spell it `NonNullable<T>`.
    const text = types.checker.typeToString(type.isUnion() ? type.getNonNullableType() : type);
    return text.length > LONGEST_NAME ? text.replace(TYPE_ARGUMENTS, '<…>') : text;
  });
  const name = [...new Set(names)].join(' | ');
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}
