import { countWhile, gapsIn, type Range } from '../source/text.ts';

/** New text, or a stretch of the old text to carry over with the edits inside it. */
export type Piece = string | Range;

/** Replaces a range. One edit may lie inside a piece that another carries over. */
export interface Edit extends Range {
  readonly pieces: readonly Piece[];
}

export interface Edited {
  readonly text: string;
  /** Where each edit ended up in the new text. */
  readonly spans: ReadonlyMap<Edit, Range>;
  /** Where a position of the new text was in the old, unless an edit wrote it. */
  readonly originOf: (position: number) => number | undefined;
}

export function replace({ start, end }: Range, ...pieces: Piece[]): Edit {
  return { start, end, pieces };
}

export function insert(position: number, ...pieces: Piece[]): Edit {
  return { start: position, end: position, pieces };
}

/** The pieces that carry a range over, with some parts of it, given in order, replaced. */
export function splice(range: Range, changes: readonly Edit[]): Piece[] {
  let start = range.start;
  const pieces = changes.flatMap((change) => {
    const kept = change.start > start ? [{ start, end: change.start }] : [];
    start = change.end;
    return [...kept, ...change.pieces];
  });
  return start < range.end ? [...pieces, { start, end: range.end }] : pieces;
}

/** The parts of the old text that an edit does not carry over. */
export function droppedBy(edit: Edit): Range[] {
  return gapsIn(
    edit,
    edit.pieces.filter((piece) => typeof piece !== 'string'),
  );
}

export function applyEdits(old: string, edits: readonly Edit[]): Edited {
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end);
  const sorted = [...edits].sort(
    (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
  );
  const spans = new Map<Edit, Range>();
  const copies: (Range & { readonly from: number })[] = [];
  let text = '';

  function copy(start: number, end: number): void {
    copies.push({ start: text.length, end: text.length + end - start, from: start });
    text += old.slice(start, end);
  }

  function write({ start, end }: Range): void {
    let position = start;
    for (let index = countWhile(sorted, (edit) => edit.start < start); ; index++) {
      const edit = sorted[index];
      if (!edit || edit.start > end) break;
      if (edit.start < position || edit.end > end || spans.has(edit)) continue;
      copy(position, edit.start);
      const span = { start: text.length, end: text.length };
      spans.set(edit, span);
      for (const piece of edit.pieces) {
        if (typeof piece === 'string') text += piece;
        else write(piece);
      }
      span.end = text.length;
      position = edit.end;
    }
    copy(position, end);
  }

  write({ start: 0, end: old.length });
  if (spans.size < edits.length)
    throw new Error('its edits overlap, which is a bug in the codemod');
  const originOf = (position: number): number | undefined => {
    const part = copies[countWhile(copies, ({ start }) => start <= position) - 1];
    return part && position < part.end ? part.from + position - part.start : undefined;
  };
  return { text, spans, originOf };
}
