import { ts } from 'ts-morph';
import type { Survey } from '../sites/find-sites.ts';
import type { Script } from '../source/parse-script.ts';
import { commentsIn, isExported, rangeOf } from '../source/syntax.ts';
import { contains, hasLineBreak, matchAt, newLineAt, type Range } from '../source/text.ts';
import { replace, type Edit } from './edit.ts';

export interface Removal {
  /** The statements that have nothing left to declare. */
  readonly statements: ReadonlySet<ts.Node>;
  /** The edits to the statements that still declare something. */
  readonly edits: readonly Edit[];
}

/** Removes each lodash binding whose last reference lies in text that the rewrites drop. */
export function removeBindings({ script, references }: Survey, dropped: readonly Range[]): Removal {
  const mentioned = namesOutsideCode(script);
  const gone = new Set<ts.Node>();
  const isGone = (node: ts.Node): boolean => {
    const parts = partsOf(node);
    return gone.has(node) || (parts.length > 0 && parts.every(isGone));
  };
  const isDropped = (name: ts.Identifier): boolean =>
    ts.findAncestor(name, isGone) !== undefined ||
    dropped.some((range) => contains(range, { start: name.end - 1, end: name.end }));

  // One removal can free another, as that of `const { uniq } = _` frees `_`.
  for (let count = -1; count < gone.size;) {
    count = gone.size;
    for (const [declaration, names] of references) {
      const isFree = names.every((name) => !mentioned.has(name.text) && isDropped(name));
      // An import clause is the declaration of its default name, but holds the braces too.
      const binding = ts.isImportClause(declaration) ? declaration.name : declaration;
      if (binding && isFree && isRemovable(declaration)) gone.add(binding);
    }
  }

  const touched = [...gone].map((node) => ts.findAncestor(node, ts.isStatement) ?? node);
  const statements = new Set(touched.filter(isGone));
  const edits = [...new Set(touched)]
    .filter((statement) => !statements.has(statement))
    .flatMap((statement) => removeParts(statement, isGone, script));
  return { statements, edits };
}

/** The words of the template, of Flow's types and of JSDoc's types and links. */
function namesOutsideCode({ code, outside }: Script): Set<string> {
  const docs = code.match(/\/\*\*[^]*?\*\//g) ?? [];
  const references = docs.flatMap((doc) => doc.match(/\{[^@]*\}|\{@\w+[^}]*\}|@see\s+\S+/g) ?? []);
  return new Set([outside, ...references].join(' ').match(/[\p{ID_Continue}$]+/gu));
}

function isRemovable(declaration: ts.Declaration): boolean {
  const statement = ts.findAncestor(declaration, ts.isStatement);
  const { parent } = declaration;
  const feedsRest =
    ts.isObjectBindingPattern(parent) && parent.elements.some((part) => part.dotDotDotToken);
  if (!statement || feedsRest || isExported(declaration)) return false;
  // The body of an `if` or a label cannot be empty, and a loop's header is no statement.
  const declares = ts.isImportEqualsDeclaration(statement) || partsOf(statement).length > 0;
  return declares && 'statements' in statement.parent;
}

/** The comma-separated things that a declaration consists of. */
function partsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isImportDeclaration(node)) {
    const { name, namedBindings } = node.importClause ?? {};
    return [name, namedBindings].filter((part) => part !== undefined);
  }
  if (ts.isNamedImports(node)) return node.elements;
  if (ts.isVariableStatement(node)) return node.declarationList.declarations;
  const isBinding = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
  return isBinding && ts.isObjectBindingPattern(node.name) ? node.name.elements : [];
}

function removeParts(node: ts.Node, isGone: (node: ts.Node) => boolean, script: Script): Edit[] {
  const { code, text } = script;
  const parts = partsOf(node);
  const lastKept = parts.findLastIndex((part) => !isGone(part));
  const last = parts.at(-1);
  const hasTrailingComma = last !== undefined && commaAfter(last, code) !== undefined;

  return parts.flatMap((part, index) => {
    const comma = commaAfter(part, code);
    if (!isGone(part)) {
      const becomesLast = comma && index === lastKept && !hasTrailingComma;
      return [...removeParts(part, isGone, script), ...(becomesLast ? [replace(comma)] : [])];
    }
    const { start, end } = rangeOf(part);
    const comments = commentsIn(code, { start, end }).map((comment) =>
      comment.startsWith('//') ? comment + newLineAt(text, start) : `${comment} `,
    );
    // A part takes the space on the side of the parts that stay, so that those close up.
    const space = code.slice(part.pos, start);
    const followsKeyword = ts.isVariableStatement(node) && parts.slice(0, index).every(isGone);
    const closesUp = index > lastKept && space.trim() === '' && comments.length === 0;
    const endsList = closesUp && (!hasLineBreak(space) || ts.isVariableStatement(node));
    const own = replace({ start: endsList ? part.pos : start, end }, ...comments);
    if (!comma) return [own];
    const after = endsList ? '' : matchAt(followsKeyword ? /\s*/ : /[ \t]*/, code, comma.end);
    return [own, replace({ start: comma.start, end: comma.end + after.length })];
  });
}

function commaAfter({ end }: ts.Node, code: string): Range | undefined {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);
  scanner.setText(code, end);
  return scanner.scan() === ts.SyntaxKind.CommaToken
    ? { start: scanner.getTokenStart(), end: scanner.getTokenEnd() }
    : undefined;
}
