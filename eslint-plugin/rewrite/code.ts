import type { Node } from '../ast/tree.ts';

/**
 * A piece of code to write: our own text, a node to copy from the file, text to quote as a string
 * literal, a brace that is padded as the file pads them, or one of this package's exports under
 * whatever name the file gets it.
 */
export type Piece =
  | { readonly brace: '{' | '}' }
  | string
  | Node
  | { readonly quoted: string }
  | { readonly ownExport: string };

export type Code = readonly Piece[];

export const DEEP_EQUAL: Code = [{ ownExport: 'deepEqual' }];

export function commaSeparated(parts: readonly Code[]): Code {
  return parts.flatMap((part, index) => (index === 0 ? part : [', ', ...part]));
}

export function arrayCode(elements: readonly Code[]): Code {
  return ['[', ...commaSeparated(elements), ']'];
}

export function arrowCode(parameters: readonly Node[], result: Node): Code {
  const body = result.type === 'ObjectExpression' ? ['(', result, ')'] : [result];
  return ['(', ...commaSeparated(parameters.map((parameter) => [parameter])), ') => ', ...body];
}
