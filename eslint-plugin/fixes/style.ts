import type { TSESTree } from '@typescript-eslint/utils';
import type { Quote } from '../../tooling/string-literal.ts';
import type { Source } from '../syntax/bindings.ts';

/** The habits of a file, for new text to follow. */
export interface Style {
  readonly quote: Quote;
  readonly semicolon: ';' | '';
  readonly newline: string;
  readonly indentStep: string;
}

const ENDS_IN_SEMICOLON =
  /^(?:Import|Variable|TSImportEquals)Declaration$|^(?:Expression|Return)Statement$/;

export function styleOf(source: Source): Style {
  const firstString = source.ast.tokens.find(({ type }) => type === 'String');
  const statement = source.ast.body.map(innermostFirst).find((s) => ENDS_IN_SEMICOLON.test(s.type));
  return {
    quote: firstString?.value.startsWith('"') ? '"' : "'",
    semicolon: statement && !endsInSemicolon(source, statement) ? '' : ';',
    newline: /\r?\n/.exec(source.text)?.[0] ?? '\n',
    indentStep: /^(?:\t| {2,4})(?=[^\s*])/m.exec(source.text)?.[0] ?? '  ',
  };
}

/** Looks into exports and functions, for files that hold nothing else. */
function innermostFirst(node: TSESTree.Node): TSESTree.Node {
  const isExport =
    node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
  if (isExport && node.declaration) return innermostFirst(node.declaration);
  return (node.type === 'FunctionDeclaration' ? node.body.body[0] : undefined) ?? node;
}

function endsInSemicolon(source: Source, statement: TSESTree.Node): boolean {
  const last = source.getLastToken(statement);
  // Code without semicolons still puts one in front of a line that starts with a bracket.
  return last?.value === ';' && source.getTokenBefore(last)?.loc.end.line === last.loc.start.line;
}

/** The white space at the start of the line on which `node` begins. */
export function indentOf(source: Source, node: TSESTree.Node | TSESTree.Token): string {
  return /^[\t ]*/.exec(source.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
}
