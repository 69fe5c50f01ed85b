import { describeFailure } from '../../tooling/failure.ts';
import { displayPath } from '../../tooling/files/paths.ts';
import { counted, printError, printNote } from '../terminal.ts';

/** What went wrong while the run went on. Each is told once, after the report. */
export class Failures {
  readonly #messages = new Set<string>();
  readonly #unchecked = new Set<string>();

  get count(): number {
    return this.#messages.size;
  }

  /** For an error that names its own cause. */
  addGeneral(error: unknown): void {
    this.#messages.add(describeFailure(error));
  }

  add(path: string, error: unknown): void {
    this.#messages.add(`${displayPath(process.cwd(), path)}: ${describeFailure(error)}`);
  }

  /** For a file that is there but cannot be checked, such as a template or a broken fixture. */
  addUnchecked(path: string, error: unknown): void {
    this.add(path, error);
    this.#unchecked.add(path);
  }

  print(): void {
    for (const message of this.#messages) printError(message);
    if (this.#unchecked.size === 0) return;
    const files = counted(this.#unchecked.size, 'file');
    printNote(`${files} could not be checked. To skip a file, use --ignore <glob>.`);
  }
}
