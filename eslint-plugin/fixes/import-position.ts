import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Source } from '../syntax/bindings.ts';
import { precedes } from '../syntax/ranges.ts';
import { importStatements } from './import-statements.ts';
import { indentOf, styleOf } from './style.ts';

/** Comments that speak of the whole file, and have to stay above its code. */
const FILE_COMMENT =
  /^[!/]|^\*!|@(?:ts-(?:no)?check|flow|jsx|file|module|\w+-environment)|licen[cs]e|copyright|^\s*(?:eslint(?:-disable|-env)?|globals?)(?:\s|$)/i;

/** Inserts an import below the file's directives, header and leading imports, and above `user`. */
export function insertImport(source: Source, text: string, user: TSESTree.Node): TSESLint.RuleFix {
  const { newline } = styleOf(source);
  const imports = new Set(importStatements(source).map(({ node }) => node));
  const statements = source.ast.body.filter((node) => !isDirective(node));
  const firstCode = statements.findIndex((node) => !imports.has(node) || !precedes(node, user));
  const lastImport = statements[firstCode - 1];
  if (lastImport) {
    const end = endOfStatementLine(source, lastImport);
    return { range: [end, end], text: newline + indentOf(source, lastImport) + text };
  }
  const first = withAttachedComments(source, statements[0] ?? user);
  const [start] = first.range;
  return { range: [start, start], text: text + newline + newline + indentOf(source, first) };
}

function isDirective(node: TSESTree.Node): boolean {
  return node.type === 'ExpressionStatement' && typeof node.directive === 'string';
}

function endOfStatementLine(source: Source, statement: TSESTree.Node): number {
  const last = source.getLastToken(statement);
  const previous = last && source.getTokenBefore(last);
  // In code without semicolons, one that guards the next line is parsed as part of this statement.
  const isGuard = last?.value === ';' && previous?.loc.end.line !== last.loc.start.line;
  const end = (isGuard ? previous : last) ?? statement;
  const comments = source.getCommentsAfter(end);
  return (comments.findLast(({ loc }) => loc.start.line === end.loc.end.line) ?? end).range[1];
}

/** The start of a statement together with the comments that describe it. */
function withAttachedComments(
  source: Source,
  statement: TSESTree.Node,
): TSESTree.Node | TSESTree.Token {
  const previousLine = source.getTokenBefore(statement)?.loc.end.line;
  let first: TSESTree.Node | TSESTree.Token = statement;
  for (const comment of source.getCommentsBefore(statement).toReversed()) {
    const isAttached =
      comment.loc.end.line >= first.loc.start.line - 1 &&
      comment.loc.start.line !== previousLine &&
      !source.text.startsWith('#!', comment.range[0]);
    if (!isAttached) break;
    if (FILE_COMMENT.test(comment.value)) {
      // The plain lines that follow a licence's first line belong to it.
      return comment.type === 'Line' && !isNextLineNote(first) ? statement : first;
    }
    first = comment;
  }
  return first;
}

function isNextLineNote(node: TSESTree.Node | TSESTree.Token): boolean {
  return (
    node.type === 'Block' || (node.type === 'Line' && /-next-line|@ts-|-ignore/.test(node.value))
  );
}
