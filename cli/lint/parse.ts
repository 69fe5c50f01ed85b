import type ts from 'typescript';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { isStackOverflow } from '../../tooling/failure.ts';
import { withoutFlow } from '../../tooling/scripts/flow.ts';
import { isNestedTooDeeply } from '../../tooling/scripts/limits.ts';
import { SLOPPY_MODE_ERRORS } from '../../tooling/scripts/sloppy-mode.ts';

/** The compiler keeps its syntax errors here, and this is where ESLint's parser looks for them. */
type ParsedFile = ts.SourceFile & { parseDiagnostics: readonly ts.Diagnostic[] };

const JAVASCRIPT = /\.[cm]?jsx?$/i;

/** Gives no tree for a script that is nested so deeply that it would fail the whole program. */
export function parseScript(
  compiler: Compiler,
  fileName: string,
  code: string,
  options: ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  try {
    const file = parseLeniently(compiler, fileName, code, options);
    return !file.isDeclarationFile && isNestedTooDeeply(file) ? undefined : file;
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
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
