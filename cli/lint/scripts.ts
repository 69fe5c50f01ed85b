import { compilerPath } from '../../tooling/compiler/compiler.ts';
import type { Source } from '../../tooling/files/read-source.ts';
import { extractScripts } from '../../tooling/scripts/extract-scripts.ts';

/** A module to lint: a whole file, or the code of a component with the rest blanked out. */
export interface Script {
  /** The name under which the compiler and ESLint see it, such as `List.vue.ts` for `List.vue`. */
  readonly fileName: string;
  /** Its positions and lines are those of the file. */
  readonly code: string;
  readonly file: File;
}

/** A file as it was read, and its text after the fixes so far. */
export interface File {
  readonly source: Source;
  readonly text: string;
}

export function scriptsOf(file: File): Script[] {
  return extractScripts(file.source.path, file.text).map(({ fileName, code }) => ({
    fileName: compilerPath(fileName),
    code,
    file,
  }));
}

export function isFixed({ source, text }: File): boolean {
  return text !== source.text;
}
