import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { ModuleSystem } from '../../tooling/imports/module-system.ts';
import { indentAt } from '../../tooling/imports/outline.ts';
import type { Style } from '../../tooling/imports/style.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import type { File } from '../ast/file.ts';
import { contains, nodesIn, precedes, textOf, type Node } from '../ast/tree.ts';
import type { Code, Piece } from './code.ts';
import { Imports } from './imports.ts';
import type { Script } from './outline.ts';
import { unusedImports } from './unused-imports.ts';

/** The edits that put `callee(...args)` in place of `node`, with its comments and its imports. */
export function replaceWithCall(
  file: File,
  script: Script,
  system: ModuleSystem,
  node: Node,
  { callee, args }: { callee: Code; args: readonly Code[] },
): TSESLint.RuleFix[] {
  const imports = new Imports(file, script, system, node);
  const { style } = script;
  const printPiece = (piece: Piece): string => {
    if (typeof piece === 'string') return piece;
    if ('brace' in piece)
      return piece.brace === '{' ? `{${style.bracePadding}` : `${style.bracePadding}}`;
    if ('quoted' in piece) return stringLiteral(piece.quoted, style.quote);
    if ('ownExport' in piece) return imports.nameOf(piece.ownExport);
    const text = textOf(file, piece);
    return piece.type === 'SequenceExpression' ? `(${text})` : text;
  };
  const print = (code: Code) => code.map(printPiece).join('');

  const copied = [callee, ...args].flat().filter(isNode);
  const isDropped = (part: Node | TSESTree.Comment) =>
    contains(node, part) && !copied.some((kept) => contains(kept, part));
  const comments = file.sourceCode.getCommentsInside(node).filter(isDropped);
  const firstArgument = args.flat().find(isNode) ?? node;
  const list = argumentList(file, style, node, args.map(print), {
    leading: comments.filter((comment) => precedes(comment, firstArgument)),
    trailing: comments.filter((comment) => !precedes(comment, firstArgument)),
  });
  // `return[...items]` needs no space, but a name in its place does.
  const gap = /[\w$]/.test(file.sourceCode.text.charAt(node.range[0] - 1)) ? ' ' : '';
  const call = { range: node.range, text: `${gap}${print(callee)}(${list})` };
  return [
    call,
    ...imports.edits(unusedImports(file, script, nodesIn(file, node).filter(isDropped))),
  ];
}

function isNode(piece: Piece): piece is Node {
  return typeof piece === 'object' && 'type' in piece;
}

/** Comments go inside the parentheses, where a line break cannot end a `return` early. */
function argumentList(
  file: File,
  { newline, indent }: Style,
  node: Node,
  args: readonly string[],
  { leading, trailing }: Record<'leading' | 'trailing', readonly TSESTree.Comment[]>,
): string {
  const textOf = ({ range }: TSESTree.Comment) => file.sourceCode.text.slice(...range);
  const parts = [...leading.map(textOf), args.join(', '), ...trailing.map(textOf)];
  if (![...leading, ...trailing].some(({ type }) => type === 'Line')) return parts.join(' ');
  const lineStart = newline + indentAt(file.sourceCode.text, node.range[0]);
  return parts.map((part) => lineStart + indent + part).join('') + lineStart;
}
