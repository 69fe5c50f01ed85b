import type ts from 'typescript';
import { isStackOverflow } from '../../codemods/failure.ts';
import { withoutFlow } from '../../codemods/source/flow.ts';
import type { Compiler } from '../../tooling/compiler/compiler.ts';

/** The compiler keeps its syntax errors here, and this is where ESLint's parser looks for them. */
type ParsedFile = ts.SourceFile & { parseDiagnostics: readonly ts.Diagnostic[] };

const JAVASCRIPT = /\.[cm]?jsx?$/i;
/** Octal literals and escapes, which the compiler refuses but CommonJS allows. */
const SLOPPY_MODE = new Set([1121, 1487, 1488, 1489]);

/** The compiler recurses on a tree, and can still follow this many levels. */
const MAX_DEPTH = 1000;

/** Gives no tree for a script that is nested so deeply that it would fail the whole program. */
export function parseScript(
  compiler: Compiler,
  fileName: string,
  code: string,
  options: ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  try {
    const file = parseLeniently(compiler, fileName, code, options);
    return !file.isDeclarationFile && isDeeperThan(MAX_DEPTH, file) ? undefined : file;
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

function isDeeperThan(levels: number, node: ts.Node): boolean {
  return levels < 0 || (node.forEachChild((child) => isDeeperThan(levels - 1, child)) ?? false);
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
    file.parseDiagnostics = file.parseDiagnostics.filter((error) => !SLOPPY_MODE.has(error.code));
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
