import type { Linter, Rule } from 'eslint';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { describeFailure, isStackOverflow } from '../../tooling/failure.ts';
import { withForwardSlashes } from '../../tooling/files/paths.ts';
import type { Source } from '../../tooling/files/read-source.ts';
import { extractScripts } from '../../tooling/scripts/extract-scripts.ts';
import { restartWithLargerStack } from '../exit.ts';
import type { ProgressLine } from '../progress.ts';
import type { Failures } from './failures.ts';
import type { Findings, Lint } from './linter.ts';
import { Programs } from './programs.ts';

export interface Checker {
  readonly compiler: Compiler;
  readonly lint: Lint;
  readonly tsconfigOf: (path: string) => Tsconfig;
  readonly progress: ProgressLine;
  readonly failures: Failures;
}

/** A file as it was read, and its text after the fixes so far. */
export interface File {
  readonly source: Source;
  readonly text: string;
}

export interface CheckedFile extends File, Findings {}

export function isFixed({ source, text }: File): boolean {
  return text !== source.text;
}

/**
 * Lints each file once, with the types of the project that it belongs to. A file that cannot be
 * checked goes to `failures` and is missing from the result.
 */
export async function checkFiles(files: readonly File[], checker: Checker): Promise<CheckedFile[]> {
  const { compiler, lint, tsconfigOf, progress, failures } = checker;
  const checked = new Set<CheckedFile>(
    files.map((file) => ({ ...file, messages: [], suppressedMessages: [] })),
  );
  const giveUp = (file: CheckedFile, error: unknown): void => {
    progress.clear();
    if (isStackOverflow(error)) restartWithLargerStack();
    if (checked.delete(file)) failures.addUnchecked(file.source.path, error);
  };

  // Both are by the name under which the compiler sees a script, such as `List.vue.ts`.
  const code = new Map<string, string>();
  const projects = new Map<Tsconfig, Map<string, CheckedFile>>();
  for (const file of checked) {
    const tsconfig = tsconfigOf(file.source.path);
    const scripts = projects.get(tsconfig) ?? new Map<string, CheckedFile>();
    projects.set(tsconfig, scripts);
    try {
      for (const script of extractScripts(withForwardSlashes(file.source.path), file.text)) {
        code.set(script.fileName, script.code);
        scripts.set(script.fileName, file);
      }
    } catch (error) {
      giveUp(file, error);
    }
  }

  let loaded = 0;
  let linted = 0;
  const onParse = (): void => {
    // Once the total is in view, a monorepo's next package does not take it away again.
    if (linted === 0) progress.show({ stage: 'loading', done: ++loaded });
  };
  const programs = new Programs({ compiler, tsconfigOf, code, onParse });
  for (const [tsconfig, scripts] of projects) {
    let program;
    try {
      program = programs.create(tsconfig, [...scripts.keys()]);
    } catch (error) {
      for (const file of scripts.values()) giveUp(file, error);
      continue;
    }
    for (const [fileName, file] of scripts) {
      progress.show({ stage: 'linting', done: linted++, total: code.size });
      try {
        const tree = program.getSourceFile(fileName);
        if (!tree) throw programs.refused.get(fileName);
        const { messages, suppressedMessages } = await lint(tree, program);
        file.messages.push(...messages.map((each) => withSafeEdits(each, tree.text, file.text)));
        file.suppressedMessages.push(...suppressedMessages);
      } catch (error) {
        giveUp(file, error);
      }
    }
  }
  for (const [fileName, error] of programs.refused) {
    if (!code.has(fileName)) failures.addNote(fileName, `imported, but ${describeFailure(error)}`);
  }
  return [...checked];
}

/**
 * Drops the edits that reach over blanked-out text, such as the markup between two scripts. ESLint
 * joins an edit's parts with the code that lies between them, so these would write the blanks.
 */
export function withSafeEdits(
  { fix, suggestions, ...message }: Linter.LintMessage,
  code: string,
  text: string,
): Linter.LintMessage {
  const isSafe = ({ range }: Rule.Fix) => code.slice(...range) === text.slice(...range);
  return {
    ...message,
    ...(fix && isSafe(fix) && { fix }),
    ...(suggestions && { suggestions: suggestions.filter((each) => isSafe(each.fix)) }),
  };
}
