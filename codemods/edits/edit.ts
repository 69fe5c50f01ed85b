import { countWhile, gapsIn, type Range } from '../text/text.ts';

/** A stretch of the old text to carry over, with the edits inside it. */
export interface Carried extends Range {
  readonly shift?: Shift | undefined;
}

/** Moves each line but the first from one depth of indentation to another. */
interface Shift {
  readonly from: string;
  readonly to: string;
}

export type Piece = string | Carried;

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

const START_OF_FILLED_LINE = /(?<=[\r\n])(?=[^\r\n])/;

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
  const carried = edit.pieces.filter((piece) => typeof piece !== 'string');
  return gapsIn(edit, carried);
}

export function applyEdits(old: string, edits: readonly Edit[]): Edited {
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end);
  const sorted = [...edits].sort(
    (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
  );
  const spans = new Map<Edit, Range>();
  const copies: (Range & { readonly oldEnd: number })[] = [];
  let text = '';

  /** @param shifts The innermost first. @param from Where the part stood in the old text. */
  function append(part: string, shifts: readonly Shift[], from?: number): void {
    let offset = 0;
    for (const line of shifts.length > 0 ? part.split(START_OF_FILLED_LINE) : [part]) {
      const start = text.length;
      text += offset > 0 ? shifts.reduce(shifted, line) : line;
      offset += line.length;
      // A shift changes the start of a line, so positions are counted back from its end.
      if (from !== undefined) copies.push({ start, end: text.length, oldEnd: from + offset });
    }
  }

  function write({ start, end, shift }: Carried, outer: readonly Shift[] = []): void {
    const shifts = shift ? [shift, ...outer] : outer;
    let position = start;
    for (let index = countWhile(sorted, (edit) => edit.start < start); ; index++) {
      const edit = sorted[index];
      if (!edit || edit.start > end) break;
      if (edit.start < position || edit.end > end || spans.has(edit)) continue;
      append(old.slice(position, edit.start), shifts, position);
      const span = { start: text.length, end: text.length };
      spans.set(edit, span);
      for (const piece of edit.pieces) {
        if (typeof piece === 'string') append(piece, shifts);
        else write(piece, shifts);
      }
      span.end = text.length;
      position = edit.end;
    }
    append(old.slice(position, end), shifts, position);
  }

  write({ start: 0, end: old.length });
  if (spans.size < edits.length) {
    throw new Error('its edits overlap, which is a bug in the codemod');
  }
  const originOf = (position: number): number | undefined => {
    const part = copies[countWhile(copies, ({ start }) => start <= position) - 1];
    return part && position < part.end ? part.oldEnd - (part.end - position) : undefined;
  };
  return { text, spans, originOf };
}

function shifted(line: string, { from, to }: Shift): string {
  return line.startsWith(from) ? to + line.slice(from.length) : line;
}
