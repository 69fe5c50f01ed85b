/** Writes the arguments of the new call. */
import { ts } from 'ts-morph';
import { DEDUPE_METHODS } from '../../tooling/lodash.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import type { Site } from '../sites/site.ts';
import type { Script } from '../source/parse-script.ts';
import { rangeOf } from '../source/syntax.ts';
import { gapsIn, hasLineBreak, indentAt, type Range } from '../source/text.ts';
import { insert, replace, splice, type Edit, type Piece } from './edit.ts';
import type { Form, List } from './form.ts';
import type { ExportName } from './names.ts';
import { onOwnLines } from './own-lines.ts';
import type { Style } from './style.ts';

export interface Writer {
  readonly site: Site;
  readonly form: Form;
  readonly script: Script;
  readonly style: Style;
  /** Notes that an export is needed, and gives the way to refer to it in this file. */
  readonly use: (name: ExportName) => string;
}

const LINE_WIDTH = 80;

/** @param incoming What stands for a list that flows in. */
export function argumentsWrittenAnew(writer: Writer, incoming: Piece[], separator = ', '): Piece[] {
  const { form } = writer;
  const lists = joined(form.lists.map((list) => listOf(list, form, incoming)));
  const first = needsBrackets(writer) ? ['[', ...lists, ']'] : lists;
  return form.by ? [...first, separator, ...criterionOf(writer, form.by)] : first;
}

/** Everything after a call's opening parenthesis, with its layout and comments as they were. */
export function argumentsInPlace(writer: Writer, call: ts.CallExpression): Piece[] {
  const { form } = writer;
  const lists = call.arguments.slice(0, form.lists.length).map((argument, index) => {
    return replace(rangeOf(argument), ...listOf(form.lists[index] ?? {}, form, []));
  });
  const changes = needsBrackets(writer) ? bracketed(lists, call, writer) : lists;
  const last = call.arguments[form.lists.length];
  if (form.by) changes.push(replace(rangeOf(form.by.node), ...criterionOf(writer, form.by)));
  // What is left over is a nullish key or comparator, which means none.
  else if (last) changes.push(replace({ start: changes.at(-1)?.end ?? last.pos, end: last.end }));
  return splice({ start: call.arguments.pos, end: call.end }, changes);
}

function needsBrackets({ site, form }: Writer): boolean {
  return DEDUPE_METHODS[site.name].over === 'lists' && !form.spreadsArray;
}

function bracketed(lists: readonly Edit[], call: ts.CallExpression, writer: Writer): Edit[] {
  const { text } = writer.script;
  const [first] = lists;
  const last = lists.at(-1);
  if (!first || !last || lists.length === call.arguments.length) {
    return [insert(call.arguments.pos, '['), ...lists, insert(call.end - 1, ']')];
  }
  const whole = { start: first.start, end: last.end };
  const slice = ({ start, end }: Range): string => text.slice(start, end);
  const inline = [insert(first.start, '['), ...lists, insert(last.end, ']')];
  if (!gapsIn(whole, lists).some((gap) => hasLineBreak(slice(gap)))) return inline;

  const oneLine = `${indentAt(text, first.start)}[${lists.map(slice).join(', ')}],`;
  const hasOnlyCommas = gapsIn(whole, lists).every((gap) => /^\s*,\s*$/.test(slice(gap)));
  const fitsOneLine = oneLine.length <= LINE_WIDTH && !hasLineBreak(oneLine) && hasOnlyCommas;
  const contents = fitsOneLine
    ? joined(lists.map(({ pieces }) => pieces))
    : onOwnLines(splice(whole, lists), whole, writer);
  return contents ? [replace(whole, '[', ...contents, ']')] : inline;
}

function listOf({ node, isSpread, mayBeFalsy }: List, form: Form, incoming: Piece[]): Piece[] {
  if (!node) return incoming;
  const range = rangeOf(node);
  if (isSpread) return form.spreadsArray ? [range] : ['...', range];
  if (!mayBeFalsy) return [range];
  return ts.isLeftHandSideExpression(node) ? [range, ' || []'] : ['(', range, ') || []'];
}

function criterionOf({ style, use }: Writer, { node, as }: NonNullable<Form['by']>): Piece[] {
  const range = rangeOf(node);
  const { open, close } = style.braces;
  switch (as) {
    case 'key':
      return [range];
    case 'path':
      return [`${use('atPath')}(`, range, ')'];
    case 'path-or-key': {
      const test = ` === ${stringLiteral('string', style.quote)}`;
      return ['typeof ', range, `${test} ? ${use('atPath')}(`, range, ') : ', range];
    }
    case 'comparator':
      return node.getText() === 'equals' ? [open, range, close] : [`${open}equals: `, range, close];
    case 'deep':
      return [`${open}equals: ${use('deepEqual')}${close}`];
  }
}

function joined(parts: readonly (readonly Piece[])[]): Piece[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [', ', ...part]));
}
