/** Writes a call of this package in the place of other code. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { ModuleSystem } from '../../tooling/imports/module-system.ts';
import { indentAt } from '../../tooling/imports/outline.ts';
import type { Style } from '../../tooling/imports/style.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import { contains, nodesIn, precedes, sourceCodeOf, textOf, type Node } from '../ast/tree.ts';
import { Imports, unusedImports } from './imports.ts';
import type { Script } from './script.ts';

/**
 * A piece of code to write: our own text, a node to copy from the file, text to quote as a string
 * literal, a brace that is padded as the file pads them, or one of this package's exports under
 * whatever name the file gets it.
 */
type Piece =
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

/** The edits that put `callee(...args)` in place of `node`, with its comments and its imports. */
export function replaceWithCall(
  script: Script,
  system: ModuleSystem,
  node: Node,
  { callee, args }: { callee: Code; args: readonly Code[] },
): TSESLint.RuleFix[] {
  const imports = new Imports(script, system, node);
  const { style } = script;
  const printPiece = (piece: Piece): string => {
    if (typeof piece === 'string') return piece;
    if ('brace' in piece)
      return piece.brace === '{' ? `{${style.bracePadding}` : `${style.bracePadding}}`;
    if ('quoted' in piece) return stringLiteral(piece.quoted, style.quote);
    if ('ownExport' in piece) return imports.nameOf(piece.ownExport);
    const text = textOf(piece);
    return piece.type === 'SequenceExpression' ? `(${text})` : text;
  };
  const print = (code: Code) => code.map(printPiece).join('');

  const copied = [callee, ...args].flat().filter(isNode);
  const isDropped = (part: Node | TSESTree.Comment) =>
    contains(node, part) && !copied.some((kept) => contains(kept, part));
  const comments = sourceCodeOf(node).getCommentsInside(node).filter(isDropped);
  const firstArgument = args.flat().find(isNode) ?? node;
  const list = argumentList(style, node, args.map(print), {
    leading: comments.filter((comment) => precedes(comment, firstArgument)),
    trailing: comments.filter((comment) => !precedes(comment, firstArgument)),
  });
  // `return[...items]` needs no space, but a name in its place does.
  const gap = /[\w$]/.test(sourceCodeOf(node).text.charAt(node.range[0] - 1)) ? ' ' : '';
  const call = { range: node.range, text: `${gap}${print(callee)}(${list})` };
  return [call, ...imports.edits(unusedImports(script, nodesIn(node).filter(isDropped)))];
}

function isNode(piece: Piece): piece is Node {
  return typeof piece === 'object' && 'type' in piece;
}

/** Comments go inside the parentheses, where a line break cannot end a `return` early. */
function argumentList(
  { newline, indent }: Style,
  node: Node,
  args: readonly string[],
  { leading, trailing }: Record<'leading' | 'trailing', readonly TSESTree.Comment[]>,
): string {
  const textOf = ({ range }: TSESTree.Comment) => sourceCodeOf(node).text.slice(...range);
  const parts = [...leading.map(textOf), args.join(', '), ...trailing.map(textOf)];
  if (![...leading, ...trailing].some(({ type }) => type === 'Line')) return parts.join(' ');
  const lineStart = newline + indentAt(sourceCodeOf(node).text, node.range[0]);
  return parts.map((part) => lineStart + indent + part).join('') + lineStart;
}
