import type { Progress } from '../tooling/progress.ts';

const LABELS = {
  reading: 'Reading files',
  loading: 'Loading types',
  checking: 'Checking types',
  linting: 'Linting files',
  writing: 'Writing files',
};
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
    this.#stream.write(`${LABELS[stage]} ${done}${total === undefined ? '' : `/${total}`}`);
  }

  clear(): void {
    if (!this.#shown) return;
    this.#shown = undefined;
    this.#stream?.cursorTo(0);
    this.#stream?.clearLine(0);
  }
}
