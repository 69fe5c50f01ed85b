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
  return shortened([...new Set(names)].join(' | '));
}

/**
 * Makes a type or a piece of code fit into a message. It is cut after the last member that fits, or
 * else after a word, and control characters are escaped, as messages end up in terminals.
 */
export function shortened(code: string): string {
  const line = code
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
  if (line.length <= LONGEST_NAME) return line;
  const start = line.slice(0, LONGEST_NAME);
  const [kept] = /^.*[;,|&] /.exec(start) ?? /^.* /.exec(start) ?? /^\S* /.exec(line) ?? [];
  return kept === undefined ? line : `${kept}…`;
}
