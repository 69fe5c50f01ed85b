/** Writes the arguments of the new call. */
import type { CallExpression } from 'ts-morph';
import { indentAt } from '../../tooling/imports/outline.ts';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import type { Criterion, Replacement, Repointing, Rewrite } from '../rewrites/rewrite.ts';
import type { Operand, Site } from '../sites/site.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { gapsIn, hasLineBreak, type Range } from '../text/text.ts';
import { insert, replace, splice, type Edit, type Piece } from './edit.ts';
import type { Layout } from './layout.ts';
import { inOrder, isMultiline, moved, onOneLine, onOwnLines, type Fragment } from './lines.ts';
import type { Names } from './names.ts';

export interface Writer<R extends Rewrite = Rewrite> extends Layout {
  readonly site: Site;
  readonly rewrite: R;
  readonly names: Names;
}

/** The list that flows in: a chain's value so far, or the parameter of an arrow function. */
export interface Incoming {
  readonly text: Fragment;
  /** Whether it takes several lines, and so reads best with a line for each of its neighbours. */
  readonly isMultiline?: boolean;
}

const LINE_WIDTH = 80;

/** The whole of `(...)`, for a call that is written anew. */
export function newArguments(
  writer: Writer<Replacement | Repointing>,
  incoming: Incoming,
  comments: Fragment,
): Fragment {
  const { rewrite, site, style } = writer;
  const start = site.node.getStart();
  const operands = rewrite.result === 'rewritten' ? rewrite.lists : rewrite.operands;
  const standsForIncoming = (index: number): boolean => index === 0 && 'start' in site.shape;
  const lists = operands.map((operand, index) =>
    operand.node && !standsForIncoming(index) ? operandText(operand, writer) : incoming.text,
  );
  const criterion = rewrite.result === 'rewritten' ? rewrite.criterion : undefined;
  const rest = criterion ? [criterionText(criterion, writer)] : [];

  if (needsBrackets(writer)) {
    const items = incoming.isMultiline
      ? onOwnLines(lists, listComma(writer), writer, start)
      : onOneLine(lists);
    return inOrder('(', comments, onOneLine([inOrder('[', items, ']'), ...rest]), ')');
  }
  const [first = inOrder(), ...others] = [...lists, ...rest];
  const all = [inOrder(comments, first), ...others];
  if (!incoming.isMultiline) return inOrder('(', onOneLine(all), ')');
  return inOrder('(', onOwnLines(all, style.trailingComma, writer, start), ')');
}

/** Everything after a call's opening parenthesis, with its layout and comments as they were. */
export function argumentsInPlace(writer: Writer<Replacement>, call: CallExpression): Piece[] {
  const { script, rewrite } = writer;
  const { lists, criterion, spreadsArray } = rewrite;
  const args = call.getArguments().map(rangeOf);
  const inside = { start: call.compilerNode.arguments.pos, end: call.getEnd() - 1 };
  const listRanges = args.slice(0, lists.length);
  const hasOnlyLists = args.length === lists.length;

  const changes: Edit[] = [];
  const [first] = listRanges;
  if (spreadsArray && first)
    changes.push(replace({ start: first.start, end: first.start + '...'.length }));
  else if (needsBrackets(writer) && hasOnlyLists)
    changes.push(insert(inside.start, '['), insert(inside.end, ']'));
  else if (needsBrackets(writer)) changes.push(...bracketsAround(listRanges, call, writer));

  if (criterion) {
    const range = rangeOf(criterion.node);
    changes.push(
      replace(range, ...criterionText(criterion, writer)(indentAt(script.text, range.start))),
    );
  }
  // What is left over is nullish, which means no key or comparator.
  const kept = args[lists.length + (criterion ? 1 : 0) - 1];
  const last = args.at(-1);
  if (last && last !== kept)
    changes.push(replace({ start: kept?.end ?? inside.start, end: last.end }));
  return splice({ start: inside.start, end: call.getEnd() }, changes);
}

function needsBrackets({ site, rewrite }: Writer): boolean {
  const takesLists = DEDUPE_METHODS[site.name].over === 'lists';
  return takesLists && rewrite.result === 'rewritten' && !rewrite.spreadsArray;
}

/** Brackets the lists of a call that has a further argument. */
function bracketsAround(
  lists: readonly Range[],
  call: CallExpression,
  writer: Writer<Replacement>,
): Edit[] {
  const { text } = writer.script;
  const start = lists[0]?.start ?? call.compilerNode.arguments.pos;
  const whole = { start, end: lists.at(-1)?.end ?? start };
  const gaps = gapsIn(whole, lists).map((gap) => text.slice(gap.start, gap.end));
  if (!gaps.some(hasLineBreak)) return [insert(whole.start, '['), insert(whole.end, ']')];

  // Lists that had a line each share one if they fit, and else move one level deeper.
  const indent = indentAt(text, start);
  const oneLine = `${indent}[${lists.map((list) => text.slice(list.start, list.end)).join(', ')}],`;
  const hasOnlyCommas = gaps.every((gap) => gap.trim() === ',');
  const fits = hasOnlyCommas && oneLine.length <= LINE_WIDTH && !hasLineBreak(oneLine);
  const items = hasOnlyCommas
    ? writer.rewrite.lists.map((list) => operandText(list, writer))
    : [moved(call, writer, [whole])];
  const contents = fits ? onOneLine(items) : onOwnLines(items, listComma(writer), writer, start);
  return [replace(whole, '[', ...contents(indent), ']')];
}

function operandText({ node, isSpread }: Operand, writer: Writer): Fragment {
  return inOrder(isSpread ? '...' : '', node ? moved(node, writer) : '');
}

function criterionText({ node, as }: Criterion, writer: Writer): Fragment {
  const { names, style } = writer;
  const braced = (entry: string | Fragment) =>
    inOrder('{', style.bracePadding, entry, style.bracePadding, '}');
  switch (as) {
    case 'key':
      return moved(node, writer);
    case 'path':
      return inOrder(`${names.of('atPath')}(`, moved(node, writer), ')');
    case 'deep':
      return braced(`equals: ${names.of('deepEqual')}`);
    case 'comparator': {
      const entry = inOrder(node.getText() === 'equals' ? '' : 'equals: ', moved(node, writer));
      if (!isMultiline(node)) return braced(entry);
      return inOrder('{', onOwnLines([entry], listComma(writer), writer, node.getStart()), '}');
    }
  }
}

/** What follows the last entry of an array or object that is spread over lines. */
function listComma({ style, script }: Writer): string {
  const sample = script.code.slice(0, 20_000);
  return style.trailingComma || (/,[ \t]*[\r\n]\s*[\]}]/.test(sample) ? ',' : '');
}
