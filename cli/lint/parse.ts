import type ts from 'typescript';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { JAVASCRIPT } from '../../tooling/files/kinds.ts';
import { withoutFlow } from '../../tooling/scripts/flow.ts';
import { assertFitsInHeap, assertNotTooDeep } from '../../tooling/scripts/limits.ts';
import { SLOPPY_MODE_ERRORS } from '../../tooling/scripts/sloppy-mode.ts';

/** The compiler keeps its syntax errors here, and this is where ESLint's parser looks for them. */
type ParsedFile = ts.SourceFile & { parseDiagnostics: readonly ts.Diagnostic[] };

export const DECLARATION_FILE = /\.d\.(?:[^./\\]+\.)?[cm]?ts$/i;

/** It throws for a script that is so large or so deeply nested that it would fail the whole run. */
export function parseScript(
  compiler: Compiler,
  fileName: string,
  code: string,
  options: ts.CreateSourceFileOptions,
): ts.SourceFile {
  if (DECLARATION_FILE.test(fileName)) return compiler.createSourceFile(fileName, code, options);
  assertFitsInHeap(code);
  // JavaScript may run although the compiler refuses it: in sloppy mode, or with Flow's types.
  const parse = (text: string): ParsedFile => {
    // The field is left out of the compiler's public types.
    const file = compiler.createSourceFile(fileName, text, options) as ParsedFile;
    file.parseDiagnostics = file.parseDiagnostics.filter(
      (error) => !SLOPPY_MODE_ERRORS.has(error.code),
    );
    return file;
  };
  let file = parse(code);
  if (JAVASCRIPT.test(fileName) && (file.parseDiagnostics.length > 0 || code.includes('@flow'))) {
    try {
      file = parse(withoutFlow({ fileName, text: code, code, outside: '' }).code);
    } catch {
      // It is not Flow either, so the compiler's own complaint stands.
    }
  }
  assertNotTooDeep(file);
  return file;
}
