import { ts } from 'ts-morph';
import type { Script } from '../source/parse-script.ts';
import { rangeOf } from '../source/syntax.ts';
import { contains, hasLineBreak, newLineAt, type Range } from '../source/text.ts';
import type { Piece } from './edit.ts';
import type { Style } from './style.ts';

/**
 * Sets the contents of new brackets on lines of their own, one level deeper than the range that
 * they come from. It gives nothing where that would change the text of a template or a string.
 */
export function onOwnLines(
  pieces: readonly Piece[],
  source: Range,
  { script, style }: { script: Script; style: Style },
): Piece[] | undefined {
  const holdsLines = (node: ts.Node): boolean =>
    (ts.isTemplateLiteral(node) || ts.isStringLiteral(node)) &&
    contains(source, rangeOf(node)) &&
    hasLineBreak(node.getText());
  if (script.nodes.some(holdsLines)) return undefined;
  const { indent } = style;
  const lineBreak = newLineAt(script.text, source.start);
  const deeper = pieces.map((piece) =>
    typeof piece === 'string' ? piece.replace(/\r\n?|\n/g, `$&${indent}`) : { indent, ...piece },
  );
  return [lineBreak + indent, ...deeper, style.trailingComma + lineBreak];
}
