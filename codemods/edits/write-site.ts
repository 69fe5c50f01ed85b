import { Node, SyntaxKind, type CallExpression, type ExpressionStatement } from 'ts-morph';
import { indentAt, lineEndingAt, matchAt } from '../../tooling/imports/outline.ts';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import type { Replacement, Repointing } from '../rewrites/rewrite.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { commentsIn } from '../syntax/tokens.ts';
import { gapsIn, hasLineBreak } from '../text/text.ts';
import { argumentsInPlace, newArguments, type Incoming, type Writer } from './arguments.ts';
import { droppedBy, replace, splice, type Edit, type Piece } from './edit.ts';
import { inOrder, moved, type Fragment } from './lines.ts';
import { setArguments } from './write-set.ts';

const REPLACEMENTS = { list: 'uniqueBy', neighbours: 'uniqueAdjacent', lists: 'unionOf' };

/** The places where an arrow function needs no parentheses. */
const TAKES_AN_ARROW = new Set([
  SyntaxKind.CallExpression,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.ReturnStatement,
  SyntaxKind.ExportAssignment,
  SyntaxKind.JsxExpression,
]);

/** The edit that replaces a site's expression. Templates and re-exports change only in the imports. */
export function writeSite(writer: Writer): Edit | undefined {
  const { site, script, names } = writer;
  if (site.shape.kind === 'template') names.ofDropIn(site);
  if (site.shape.kind === 'template' || site.shape.kind === 're-export') return undefined;

  // Comments in text that goes away move to the start of the new arguments.
  const range = rangeOf(site.node);
  const lineEnding = lineEndingAt(script.text, range.start);
  const comments = droppedBy(replace(range, ...textOf(writer, inOrder())))
    .flatMap((dropped) => commentsIn(script.code, dropped))
    .map((comment): Fragment => (indent) => [
      comment + (comment.startsWith('//') ? lineEnding + indent : ' '),
    ]);
  const followsKeyword = /[\w$]/.test(script.code.charAt(range.start - 1));
  return replace(range, followsKeyword ? ' ' : '', ...textOf(writer, inOrder(...comments)));
}

function textOf(writer: Writer, comments: Fragment): Piece[] {
  const { site, rewrite, script, names } = writer;
  const { shape, node } = site;
  const indent = indentAt(script.text, node.getStart());
  const call = (incoming: Incoming): Fragment => {
    const callee = calleeOf(writer);
    return rewrite.result === 'set'
      ? arrayOf(inOrder(callee, setArguments({ ...writer, rewrite }, incoming, comments)), writer)
      : inOrder(callee, newArguments({ ...writer, rewrite }, incoming, comments));
  };
  const arrow = (): Fragment => {
    const parameter = names.unused('items', 'list', 'values', 'elements');
    return inOrder(`${parameterList(parameter, writer)} => `, call({ text: inOrder(parameter) }));
  };

  switch (shape.kind) {
    case 'call':
      if (rewrite.result === 'set') return call({ text: inOrder() })(indent);
      return callInPlace({ ...writer, rewrite }, shape.call, comments);
    case 'curried-call':
      return call({ text: inOrder() })(indent);
    case 'partial-call': {
      const isBare = TAKES_AN_ARROW.has(node.getParentOrThrow().getKind());
      const opening = followsOpenStatement(node) ? ';(' : '(';
      return (isBare ? arrow() : inOrder(opening, arrow(), ')'))(indent);
    }
    case 'only-step':
      return call(listThatStarts(shape.start, writer))(indent);
    case 'first-step': {
      const list = rangeOf(shape.start.getArguments()[0] ?? shape.start);
      const text = call(listThatStarts(shape.start, writer))(indentAt(script.text, list.start));
      return splice(startWithComment(shape.start, writer), [replace(list, ...text)]);
    }
    case 'last-step': {
      const text = moved(node, writer, gapsIn(rangeOf(node), [shape.step]));
      const isMultiline = hasLineBreak(script.text.slice(shape.chain.getEnd(), shape.step.start));
      return call({ text, isMultiline })(indent);
    }
    case 'middle-step': {
      const step = inOrder('thru(', arrow(), ')')(indentAt(script.text, shape.step.start));
      return splice(rangeOf(node), [replace(shape.step, ...step)]);
    }
    default:
      return inOrder(comments, referenceInPlace(node, names.ofDropIn(site)))(indent);
  }
}

/** Turns a Set back into an array, unless the code around it does. */
function arrayOf(set: Fragment, { site: { node, shape }, rewrite }: Writer): Fragment {
  const isWholeSite = !['partial-call', 'first-step', 'middle-step'].includes(shape.kind);
  // A statement that starts with `[` would go on from one that has no semicolon.
  const canSpread = rewrite.result === 'set' && rewrite.canSpread;
  if (!canSpread || (isWholeSite && statementStartedBy(node)))
    return inOrder('Array.from(', set, ')');
  return isWholeSite && Node.isSpreadElement(node.getParent()) ? set : inOrder('[...', set, ']');
}

function statementStartedBy(node: Node): ExpressionStatement | undefined {
  const statement = node.getFirstAncestorByKind(SyntaxKind.ExpressionStatement);
  return statement?.getStart() === node.getStart() ? statement : undefined;
}

/** Whether a `(` in the place of `node` would be read as a call of the statement before it. */
function followsOpenStatement(node: Node): boolean {
  const statement = statementStartedBy(node);
  const block = statement?.getParent();
  if (!statement || !Node.isStatemented(block)) return false;
  const statements = block.getStatements();
  const previous = statements[statements.indexOf(statement) - 1];
  return previous !== undefined && !previous.getText().endsWith(';');
}

function nameOf({ site, rewrite, names }: Writer): string {
  if (rewrite.result === 'set') return 'new Set';
  if (rewrite.result === 'repointed') return names.ofDropIn(site);
  return names.of(REPLACEMENTS[DEDUPE_METHODS[site.name].over]);
}

function calleeOf(writer: Writer): Fragment {
  const name = nameOf(writer);
  const [type, ...others] = writer.site.typeArguments ?? [];
  return type && others.length === 0 ? inOrder(name, '<', moved(type, writer), '>') : inOrder(name);
}

function callInPlace(
  writer: Writer<Replacement | Repointing>,
  call: CallExpression,
  comments: Fragment,
): Piece[] {
  const { site, rewrite, script } = writer;
  const name = nameOf(writer);
  const indent = indentAt(script.text, call.getStart());
  const callee = call.getExpression();
  // This holds the type arguments, Flow's included, and the opening parenthesis.
  const opening = { start: callee.getEnd(), end: call.compilerNode.arguments.pos };
  if (rewrite.result === 'repointed') {
    const rest = { start: opening.end, end: call.getEnd() };
    const reference = site.shape.kind === 'call' ? site.shape.reference : callee;
    const renamed = splice(rangeOf(callee), [replace(rangeOf(reference), name)]);
    return [...renamed, opening, ...comments(indent), rest];
  }
  return [name, opening, ...comments(indent), ...argumentsInPlace({ ...writer, rewrite }, call)];
}

/** In `{ uniq }` and `export { uniq }`, the name is also the key, which has to stay. */
function referenceInPlace(node: Node, name: string): string {
  const parent = node.getParent();
  const old = node.getText();
  if (old === name) return name;
  if (Node.isShorthandPropertyAssignment(parent)) return `${old}: ${name}`;
  return Node.isExportSpecifier(parent) && !parent.getAliasNode() ? `${name} as ${old}` : name;
}

function listThatStarts(start: CallExpression, writer: Writer): Incoming {
  const { rewrite } = writer;
  const keepsStart = rewrite.result === 'repointed' && rewrite.keepsStartOfChain;
  const list = moved(start.getArguments()[0] ?? start, writer);
  if (!keepsStart) return { text: list };
  return { text: inOrder(moved(start.getExpression(), writer), '(', list, ').value()') };
}

/** The start of a chain keeps the comment on its line, if the step that goes also ends a line. */
function startWithComment(start: Node, { site, script: { code } }: Writer) {
  const endsLine = matchAt(/[ \t]*(?:\/\/|[\r\n])/, code, site.node.getEnd()) !== undefined;
  const comment = endsLine ? matchAt(/[ \t]*\/\/.*/, code, start.getEnd()) : undefined;
  return { start: start.getStart(), end: start.getEnd() + (comment?.length ?? 0) };
}

function parameterList(name: string, { rewrite, style, script, names }: Writer): string {
  const type = rewrite.parameter;
  if (type === undefined) return style.parenthesisesParameter ? `(${name})` : name;
  if (type === 'any') return `(${name}: any)`;
  const item = type.item ?? names.unused('T', 'Item');
  // Everywhere but in a .ts file, `<T>` is kept for JSX.
  const generic = type.item ? '' : `<${item}${script.fileName.endsWith('.ts') ? '' : ','}>`;
  return `${generic}(${name}: ArrayLike<${item}> | null | undefined)`;
}
