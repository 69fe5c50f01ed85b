import type { Progress } from '../codemods/run.ts';

const LABELS = { reading: 'Reading files', checking: 'Checking types', writing: 'Writing files' };
const REDRAW_MS = 80;

/** One line that is redrawn in place, and nothing at all unless the stream is a terminal. */
export class ProgressLine {
  readonly #stream: NodeJS.WriteStream | undefined;
  #shown: { stage: Progress['stage']; at: number } | undefined;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream.isTTY && process.env.TERM !== 'dumb' ? stream : undefined;
  }

  show({ stage, done, total }: Progress): void {
    if (!this.#stream) return;
    const at = performance.now();
    if (stage === this.#shown?.stage && at - this.#shown.at < REDRAW_MS) return;
    this.clear();
    this.#shown = { stage, at };
    this.#stream.write(`${LABELS[stage]} ${done}/${total}`);
  }

  clear(): void {
    if (!this.#shown) return;
    this.#stream?.cursorTo(0);
    this.#stream?.clearLine(0);
  }
}
