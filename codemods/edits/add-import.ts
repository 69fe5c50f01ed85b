import { ts } from 'ts-morph';
import { stringLiteral } from '../../tooling/string-literal.ts';
import { PACKAGE_NAME } from '../own-package.ts';
import type { Script } from '../source/parse-script.ts';
import { rangeOf } from '../source/syntax.ts';
import { hasLineBreak, lineEndingAt, matchAt, newLineAt } from '../source/text.ts';
import { insert, replace, type Edit } from './edit.ts';
import type { Loading } from './loading.ts';
import type { ExportName, Names } from './names.ts';
import { statementRange } from './remove-statement.ts';
import type { Style } from './style.ts';

export interface Layout {
  readonly script: Script;
  readonly style: Style;
  readonly names: Names;
  readonly loading: Loading;
}

/** Edits, or a statement to write where one that goes away stood. */
export type Addition = readonly Edit[] | { readonly inPlaceOf: ts.Node; readonly text: string };

const REST_OF_LINE = /[ \t]*(?:\/\/.*|\/\*.*?\*\/[ \t]*)?(?=[\r\n]|$)/;
const FILE_HEADER =
  /copyright|licen[cs]e|^\/\/\/|@(?:flow|ts-(?:no)?check|file|jsx|jest-|vitest-)|eslint(?!-disable-next)/i;

/** Makes the needed exports available. @param removed The statements that go away. */
export function addImport(
  needed: ReadonlySet<ExportName>,
  removed: ReadonlySet<ts.Node>,
  layout: Layout,
): Addition {
  const { script, names, loading } = layout;
  const missing = [...needed].filter((name) => !names.isImported(name)).sort();
  if (missing.length === 0) return [];
  const { list } = loading.existing;
  if (list && loading.syntax !== 'import-equals') return join(list, missing, layout);

  const text = statementFor(missing, layout);
  if (loading.side === 'before') return [insertBefore(loading.anchor, text, script)];
  const anchor = inSortedOrder(loading.anchor, script);
  return removed.has(anchor) ? { inPlaceOf: anchor, text } : [insertAfter(anchor, text, script)];
}

function statementFor(missing: readonly ExportName[], layout: Layout): string {
  const { style, names, loading } = layout;
  const { syntax, anchor } = loading;
  const module = stringLiteral(PACKAGE_NAME, style.quote);
  const bindings = missing.map((name) => bindingOf(name, names, syntax === 'import'));
  const list = style.braces.open + bindings.join(', ') + style.braces.close;
  const keyword = /^var\b/.test(anchor.getText()) ? 'var' : 'const';
  const statements = {
    import: `import ${list} from ${module}`,
    'import-equals': `import ${names.namespace} = require(${module})`,
    require: `${keyword} ${list} = require(${module})`,
  };
  return statements[syntax] + style.semicolon;
}

function bindingOf(name: ExportName, names: Names, isImport: boolean): string {
  const local = names.referenceTo(name);
  return local === name ? name : `${name}${isImport ? ' as' : ':'} ${local}`;
}

/** Adds names to existing braces, each before the first name that sorts after it. */
function join(
  list: ts.NamedImports | ts.ObjectBindingPattern,
  missing: readonly ExportName[],
  { script, style, names }: Layout,
): Edit[] {
  const elements: readonly (ts.ImportSpecifier | ts.BindingElement)[] = list.elements;
  const binding = (name: ExportName): string => bindingOf(name, names, ts.isNamedImports(list));
  const last = elements.at(-1);
  if (!last) {
    const { open, close } = style.braces;
    return [replace(rangeOf(list), open + missing.map(binding).join(', ') + close)];
  }
  const isMultiline = hasLineBreak(script.text.slice(last.pos, last.getStart()));
  const separator = isMultiline ? `,${newLineAt(script.text, last.getStart())}` : ', ';
  return missing.map((name) => {
    const next = elements.find(
      (element) => /^\.{3}/.test(element.getText()) || element.getText() > name,
    );
    return next
      ? insert(next.getStart(), binding(name) + separator)
      : insert(last.end, separator + binding(name));
  });
}

/** Where the imports around lodash's are in alphabetical order, the one that ours should follow. */
function inSortedOrder(anchor: ts.Statement, { tree, text }: Script): ts.Statement {
  if (!ts.isImportDeclaration(anchor)) return anchor;
  const moduleOf = (node: ts.ImportDeclaration): string =>
    node.moduleSpecifier.getText().slice(1, -1);
  let place = anchor;
  for (const next of tree.statements.slice(tree.statements.indexOf(anchor) + 1)) {
    const gap = text.slice(next.pos, next.getStart());
    const isSameGroup = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(gap);
    if (!ts.isImportDeclaration(next) || !isSameGroup || !/^\w/.test(moduleOf(next))) break;
    if (moduleOf(next) > PACKAGE_NAME) break;
    if (moduleOf(next) < moduleOf(place)) return anchor;
    place = next;
  }
  return place;
}

function insertAfter(statement: ts.Statement, line: string, { code, text }: Script): Edit {
  const { start, end } = statementRange(statement, code);
  const rest = matchAt(REST_OF_LINE, code, end);
  const endsLine = rest !== '' || end === code.length || hasLineBreak(code.charAt(end));
  if (!endsLine) return insert(end, ` ${line.replace(/;?$/, ';')}`);
  const indent = newLineAt(text, start).replace(/^[\r\n]+/, '');
  return insert(end + rest.length, lineEndingAt(text, end) + indent + line);
}

/** Goes above the comments that belong to the statement, but below the header of the file. */
function insertBefore(statement: ts.Statement, line: string, { code, text }: Script): Edit {
  let position = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(code, statement.pos) ?? []).reverse()) {
    const isDetached = /(?:\r\n|\r(?!\n)|\n)\s*[\r\n]/.test(code.slice(end, position));
    if (isDetached || FILE_HEADER.test(code.slice(pos, end))) break;
    position = pos;
  }
  const needsSemicolon = /^[([`+\-/]/.test(statement.getText());
  return insert(
    position,
    needsSemicolon ? line.replace(/;?$/, ';') : line,
    newLineAt(text, position),
  );
}
