import type ts from 'typescript';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { NESTED_TOO_DEEPLY } from '../../tooling/failure.ts';
import { withoutFlow } from '../../tooling/scripts/flow.ts';
import { assertFitsInHeap, isNestedTooDeeply } from '../../tooling/scripts/limits.ts';
import { SLOPPY_MODE_ERRORS } from '../../tooling/scripts/sloppy-mode.ts';

/** The compiler keeps its syntax errors here, and this is where ESLint's parser looks for them. */
type ParsedFile = ts.SourceFile & { parseDiagnostics: readonly ts.Diagnostic[] };

export const DECLARATION_FILE = /\.d\.(?:[^./\\]+\.)?[cm]?ts$/i;
const JAVASCRIPT = /\.[cm]?jsx?$/i;

/** It throws for a script that is so large or so deeply nested that it would fail the whole run. */
export function parseScript(
  compiler: Compiler,
  fileName: string,
  code: string,
  options: ts.CreateSourceFileOptions,
): ts.SourceFile {
  if (DECLARATION_FILE.test(fileName)) return compiler.createSourceFile(fileName, code, options);
  assertFitsInHeap(code);
  const file = parseLeniently(compiler, fileName, code, options);
  if (isNestedTooDeeply(file)) throw new Error(NESTED_TOO_DEEPLY);
  return file;
}

/** Forgives the JavaScript that runs although the compiler refuses it. */
function parseLeniently(
  compiler: Compiler,
  fileName: string,
  code: string,
  options: ts.CreateSourceFileOptions,
): ts.SourceFile {
  const parse = (text: string): ParsedFile => {
    // The field is left out of the compiler's public types.
    const file = compiler.createSourceFile(fileName, text, options) as ParsedFile;
    file.parseDiagnostics = file.parseDiagnostics.filter(
      (error) => !SLOPPY_MODE_ERRORS.has(error.code),
    );
    return file;
  };
  const file = parse(code);
  const mayBeFlow =
    JAVASCRIPT.test(fileName) && (file.parseDiagnostics.length > 0 || code.includes('@flow'));
  if (!mayBeFlow) return file;
  try {
    return parse(withoutFlow({ fileName, text: code, code, outside: '' }).code);
  } catch {
    // It is not Flow either, so the compiler's own complaint stands.
    return file;
  }
}
