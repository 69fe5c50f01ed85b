import { describeFailure } from '../../tooling/failure.ts';
import { counted, fromHere, printError, printNote } from '../terminal.ts';

/** What went wrong or was skipped while the run went on. Each is told once, after the report. */
export class Failures {
  readonly errors = new Set<string>();
  /** These leave the exit code as it is. */
  readonly notes = new Set<string>();
  readonly #unchecked = new Set<string>();

  /** An error with no path names its own cause. */
  add(path: string | undefined, error: unknown): void {
    this.errors.add(lineAbout(path, error));
  }

  /** For a file that is there but cannot be checked, such as a template or a broken fixture. */
  addUnchecked(path: string, error: unknown): void {
    this.add(path, error);
    this.#unchecked.add(path);
  }

  addNote(path: string, note: string): void {
    this.notes.add(lineAbout(path, note));
  }

  print(): void {
    for (const note of this.notes) printNote(note);
    for (const error of this.errors) printError(error);
    if (this.#unchecked.size === 0) return;
    const files = counted(this.#unchecked.size, 'file');
    printNote(`${files} could not be checked. To skip a file, use --ignore <glob>.`);
  }
}

function lineAbout(path: string | undefined, error: unknown): string {
  return (path ? `${fromHere(path)}: ` : '') + describeFailure(error);
}
