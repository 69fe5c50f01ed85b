import { Project, type SourceFile, type ts } from 'ts-morph';
import { describeFailure, isStackOverflow } from '../../tooling/failure.ts';
import type { ScriptText } from '../../tooling/scripts/extract-scripts.ts';
import { assertFitsInHeap, assertNotTooDeep } from '../../tooling/scripts/limits.ts';
import { SLOPPY_MODE_ERRORS } from '../../tooling/scripts/sloppy-mode.ts';
import { locator } from '../text/text.ts';
import { isTypeScriptFile, Script } from './script.ts';

const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*).*@(?:no)?flow\b/m;

/** Parses one script by itself. It throws for a syntax error. */
export async function parseScript(source: ScriptText): Promise<Script> {
  assertFitsInHeap(source.code);
  let script = source;
  let file = parseAlone(script.fileName, script.code);
  const isFlow = FLOW_PRAGMA.test(script.code);
  if (!isTypeScriptFile(script.fileName) && (isFlow || syntaxErrorIn(file))) {
    const { withoutFlow } = await import('../../tooling/scripts/flow.ts');
    try {
      script = withoutFlow(script);
      file = parseAlone(script.fileName, script.code);
    } catch (error) {
      // In a Flow file TypeScript's first complaint would be about a valid annotation.
      if (isFlow || isStackOverflow(error)) {
        throw new Error(`cannot be parsed: ${describeFailure(error)}`, { cause: error });
      }
    }
  }
  const error = syntaxErrorIn(file);
  if (error) {
    const { line, column } = locator(script.text)(error.start);
    throw new Error(`cannot be parsed: ${messageOf(error)} (${line}:${column})`);
  }
  assertNotTooDeep(file.compilerNode);
  return new Script(script, file);
}

/** Each script has a project to itself, since scripts that are not modules would share a scope. */
export function parseAlone(fileName: string, code: string): SourceFile {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: {
      allowJs: true,
      experimentalDecorators: true,
      noLib: true,
      noResolve: true,
      types: [],
    },
    resolutionHost: () => ({ resolveModuleNames: (names) => names.map(() => undefined) }),
  });
  const extension = /(?:\.d)?\.\w+$/.exec(fileName)?.[0] ?? '.js';
  return project.createSourceFile(`script${extension.toLowerCase()}`, code);
}

export function syntaxErrorIn(file: SourceFile): ts.DiagnosticWithLocation | undefined {
  const program = file.getProject().getProgram().compilerObject;
  const errors = program.getSyntacticDiagnostics(file.compilerNode);
  return errors.find(({ code }) => !SLOPPY_MODE_ERRORS.has(code));
}

/** The first line of an error, without the explanations that the compiler chains to it. */
export function messageOf({ messageText }: ts.Diagnostic): string {
  return typeof messageText === 'string' ? messageText : messageText.messageText;
}
