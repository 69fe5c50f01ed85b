/** Lays new text out over lines, as a person would indent it. */
import { SyntaxKind, type Node } from 'ts-morph';
import { indentAt, lineEndingAt } from '../../tooling/imports/outline.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { hasLineBreak, type Range } from '../text/text.ts';
import type { Carried, Piece } from './edit.ts';
import type { Layout } from './layout.ts';

/** Text that is written once the indentation of the line on which it starts is known. */
export type Fragment = (indent: string) => Piece[];

/** The literals whose value would change if their lines moved. */
const VERBATIM = [
  SyntaxKind.TemplateExpression,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.StringLiteral,
];

export function isMultiline(node: Node): boolean {
  return hasLineBreak(node.getText());
}

/** Carries a node over, or some ranges of it, and keeps its later lines in step with its first. */
export function moved(node: Node, { script }: Layout, ranges: Range[] = [rangeOf(node)]): Fragment {
  return (to): Carried[] => {
    const from = indentAt(script.text, ranges[0]?.start ?? 0);
    const mustMove = from !== to && isMultiline(node) && !holdsVerbatimLines(node);
    return ranges.map((range) => ({ ...range, shift: mustMove ? { from, to } : undefined }));
  };
}

export function inOrder(...parts: (string | Fragment)[]): Fragment {
  return (indent) => parts.flatMap((part) => (typeof part === 'string' ? part : part(indent)));
}

export function onOneLine(items: readonly Fragment[]): Fragment {
  return inOrder(...items.flatMap((item, index) => (index === 0 ? [item] : [', ', item])));
}

/** Sets the contents of brackets on lines of their own, one level deeper than the brackets. */
export function onOwnLines(
  items: readonly Fragment[],
  trailingComma: string,
  { script, style }: Layout,
  position: number,
): Fragment {
  const lineEnding = lineEndingAt(script.text, position);
  return (indent) => {
    const inner = indent + style.indent;
    const lines = items.flatMap((item, index) => [
      `${index === 0 ? '' : ','}${lineEnding}${inner}`,
      ...item(inner),
    ]);
    return [...lines, trailingComma + lineEnding + indent];
  };
}

function holdsVerbatimLines(node: Node): boolean {
  const literals = VERBATIM.flatMap((kind) => node.getDescendantsOfKind(kind));
  return [node, ...literals].some((each) => VERBATIM.includes(each.getKind()) && isMultiline(each));
}
