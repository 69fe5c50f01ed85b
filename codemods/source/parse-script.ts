import { ts } from 'ts-morph';
import { describeFailure, isStackOverflow, NESTED_TOO_DEEPLY } from '../failure.ts';
import type { ScriptText } from './extract-scripts.ts';
import { descendants } from './syntax.ts';
import { locator } from './text.ts';

export interface Script extends ScriptText {
  readonly tree: ts.SourceFile;
  /** Every node of the tree, in source order. */
  readonly nodes: readonly ts.Node[];
  readonly isTypeScript: boolean;
  /** What a name refers to at its place. A global has no declarations. */
  readonly declarationsOf: (name: ts.Identifier) => readonly ts.Declaration[];
}

/** The compiler recurses on the tree, and can still follow this many levels. */
const MAX_DEPTH = 1000;
const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*).*@(?:no)?flow\b/m;

/** Parses one script by itself, with its scopes but no types. It throws for a syntax error. */
export async function parseScript(source: ScriptText): Promise<Script> {
  const isTypeScript = /\.[cm]?tsx?$/i.test(source.fileName);
  let script = source;
  let parsed = parseAlone(script.fileName, script.code);
  if (!isTypeScript && (parsed.error || FLOW_PRAGMA.test(script.code))) {
    const { withoutFlow } = await import('./flow.ts');
    try {
      script = withoutFlow(script);
      parsed = parseAlone(script.fileName, script.code);
    } catch (error) {
      // In a Flow file TypeScript's first complaint would be about a valid annotation.
      if (isStackOverflow(error) || FLOW_PRAGMA.test(script.code)) {
        throw new Error(`cannot be parsed: ${describeFailure(error)}`, { cause: error });
      }
    }
  }
  const { tree, program, error } = parsed;
  if (error) {
    const { line, column } = locator(script.text)(error.start);
    throw new Error(`cannot be parsed: ${messageOf(error)} (${line}:${column})`);
  }

  const nodes = descendants(tree);
  assertDepth(nodes);
  const checker = program.getTypeChecker();
  const declarationsOf = (name: ts.Identifier): ts.Declaration[] =>
    // In JavaScript, `name.field = 1` is recorded as one more declaration of the name.
    (
      checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
        ?.declarations ?? []
    ).filter((declaration) => !ts.isIdentifier(declaration));
  return { ...script, tree, nodes, isTypeScript, declarationsOf };
}

export function messageOf({ messageText }: ts.Diagnostic): string {
  return typeof messageText === 'string' ? messageText : messageText.messageText;
}

export function parseAlone(
  fileName: string,
  code: string,
): { tree: ts.SourceFile; program: ts.Program; error: ts.DiagnosticWithLocation | undefined } {
  const name = fileName.replace(/^.*?((?:\.d)?\.\w+)$/s, '/script$1').toLowerCase();
  const tree = ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
  const program = ts.createProgram(
    [name],
    { allowJs: true, experimentalDecorators: true, noLib: true, noResolve: true, types: [] },
    {
      getSourceFile: () => tree,
      resolveModuleNameLiterals: (names) => names.map(() => ({ resolvedModule: undefined })),
      fileExists: (path) => path === name,
      readFile: () => undefined,
      writeFile: () => undefined,
      getDefaultLibFileName: () => 'lib.d.ts',
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
    },
  );
  const error = program.getSyntacticDiagnostics(tree).find(({ code }) => !SLOPPY_MODE.has(code));
  return { tree, program, error };
}

/** Octal literals and escapes, which the compiler refuses but CommonJS allows. */
const SLOPPY_MODE = new Set([1121, 1487, 1488, 1489]);

function assertDepth(nodes: readonly ts.Node[]): void {
  const ancestors: ts.Node[] = [];
  const depths: number[] = [];
  for (const node of nodes) {
    while (ancestors.length > 0 && ancestors.at(-1) !== node.parent) ancestors.pop();
    // The compiler follows a long `a + b + c` with a loop.
    const depth = (depths[ancestors.length - 1] ?? 0) + (ts.isBinaryExpression(node) ? 0 : 1);
    if (depth > MAX_DEPTH) throw new Error(NESTED_TOO_DEEPLY);
    depths[ancestors.push(node) - 1] = depth;
  }
}
