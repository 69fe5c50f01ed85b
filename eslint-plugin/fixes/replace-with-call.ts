import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { ModuleSystem } from '../../tooling/imports/module-system.ts';
import { indentAt } from '../../tooling/imports/outline.ts';
import { styleOf, type Style } from '../../tooling/imports/style.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import type { Source } from '../syntax/bindings.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import type { Code, Piece } from './code.ts';
import { Imports } from './imports.ts';
import { outlineAround } from './outline.ts';
import { unusedImports } from './unused-imports.ts';

/** The edits that put `callee(...args)` in place of `node`, with its comments and its imports. */
export function replaceWithCall(
  source: Source,
  system: ModuleSystem,
  node: TSESTree.Node,
  { callee, args }: { callee: Code; args: readonly Code[] },
): TSESLint.RuleFix[] {
  const outline = outlineAround(source, node);
  const imports = new Imports(source, outline, system, node);
  const style = styleOf(outline);
  const printPiece = (piece: Piece): string => {
    if (typeof piece === 'string') return piece;
    if ('brace' in piece)
      return piece.brace === '{' ? `{${style.bracePadding}` : `${style.bracePadding}}`;
    if ('quoted' in piece) return stringLiteral(piece.quoted, style.quote);
    if ('ownExport' in piece) return imports.nameOf(piece.ownExport);
    const text = source.getText(piece);
    return piece.type === 'SequenceExpression' ? `(${text})` : text;
  };
  const print = (code: Code) => code.map(printPiece).join('');

  const copied = [callee, ...args].flat().filter(isNode);
  const isDropped = (part: TSESTree.Node | TSESTree.Comment) =>
    contains(node, part) && !copied.some((kept) => contains(kept, part));
  const comments = source.getCommentsInside(node).filter(isDropped);
  const firstArgument = args.flat().find(isNode) ?? node;
  const list = argumentList(source, style, node, args.map(print), {
    leading: comments.filter((comment) => precedes(comment, firstArgument)),
    trailing: comments.filter((comment) => !precedes(comment, firstArgument)),
  });
  // `return[...items]` needs no space, but a name in its place does.
  const gap = /[\w$]/.test(source.text.charAt(node.range[0] - 1)) ? ' ' : '';
  const call = { range: node.range, text: `${gap}${print(callee)}(${list})` };
  return [call, ...imports.edits(unusedImports(source, outline, isDropped))];
}

function isNode(piece: Piece): piece is TSESTree.Node {
  return typeof piece === 'object' && 'type' in piece;
}

/** Comments go inside the parentheses, where a line break cannot end a `return` early. */
function argumentList(
  source: Source,
  { newline, indent }: Style,
  node: TSESTree.Node,
  args: readonly string[],
  { leading, trailing }: Record<'leading' | 'trailing', readonly TSESTree.Comment[]>,
): string {
  const textOf = ({ range }: TSESTree.Comment) => source.text.slice(...range);
  const parts = [...leading.map(textOf), args.join(', '), ...trailing.map(textOf)];
  if (![...leading, ...trailing].some(({ type }) => type === 'Line')) return parts.join(' ');
  const lineStart = newline + indentAt(source.text, node.range[0]);
  return parts.map((part) => lineStart + indent + part).join('') + lineStart;
}
