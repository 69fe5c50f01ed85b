import { ts } from 'ts-morph';
import type { Quote } from '../../tooling/string-literal.ts';
import type { Script } from '../source/parse-script.ts';
import { descendants } from '../source/syntax.ts';

/** The habits of a file that new text follows. */
export interface Style {
  readonly quote: Quote;
  readonly semicolon: ';' | '';
  readonly braces: { readonly open: string; readonly close: string };
  readonly parenthesisesParameter: boolean;
  /** One level of indentation. */
  readonly indent: string;
  readonly trailingComma: ',' | '';
}

/** Quotes and semicolons are those of the statement that loads lodash, the rest the majority's. */
export function styleOf({ nodes, code }: Script, loader: ts.Node): Style {
  const specifier = descendants(loader).find(ts.isStringLiteral);
  const statement = ts.findAncestor(loader, ts.isStatement) ?? loader;
  const braced = nodes.filter(
    (node) =>
      (ts.isNamedImports(node) ||
        ts.isObjectBindingPattern(node) ||
        ts.isObjectLiteralExpression(node)) &&
      /[^\r\n}]/.test(code.charAt(node.getStart() + 1)),
  );
  const arrows = nodes
    .filter(ts.isArrowFunction)
    .filter(({ parameters: [only, ...rest], type }) => only && !type && rest.length === 0)
    .filter(({ parameters }) => parameters.every((only) => /^[\w$]+$/.test(only.getText())));
  const isSpaced = mostly(braced, (node) => code[node.getStart() + 1] === ' ');
  return {
    quote: specifier?.getText().startsWith('"') ? '"' : "'",
    semicolon: /\S[ \t]*;$/.test(statement.getText().slice(-80)) ? ';' : '',
    braces: isSpaced ? { open: '{ ', close: ' }' } : { open: '{', close: '}' },
    parenthesisesParameter: mostly(arrows, ({ parameters }) => code[parameters.end] === ')'),
    indent: indentOf(code),
    trailingComma: nodes.some(
      (node) => ts.isCallExpression(node) && node.arguments.hasTrailingComma,
    )
      ? ','
      : '',
  };
}

/** How much deeper the file goes after the first bracket that ends a line. */
function indentOf(code: string): string {
  return /^([ \t]*)\S.*[{([][ \t]*[\r\n]+\1([ \t]+)/m.exec(code)?.[2] ?? '  ';
}

function mostly<T>(examples: readonly T[], passes: (example: T) => boolean): boolean {
  return examples.filter(passes).length * 2 >= examples.length;
}
