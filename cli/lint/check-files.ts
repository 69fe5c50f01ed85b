import type ts from 'typescript';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { NESTED_TOO_DEEPLY } from '../../tooling/failure.ts';
import type { ProgressLine } from '../progress.ts';
import type { Failures } from './failures.ts';
import { withSafeEdits } from './fixes.ts';
import type { Findings, TypedLinter } from './linter.ts';
import { Programs } from './programs.ts';
import { scriptsOf, type File, type Script } from './scripts.ts';

export interface Checker {
  readonly compiler: Compiler;
  readonly linter: TypedLinter;
  readonly tsconfigOf: (path: string) => Tsconfig;
  readonly progress: ProgressLine;
  readonly failures: Failures;
}

export interface CheckedFile extends File, Findings {}

/**
 * Lints each file once, with the types of the project that it belongs to. A file that cannot be
 * checked goes to `failures` and is missing from the result.
 */
export async function checkFiles(files: readonly File[], checker: Checker): Promise<CheckedFile[]> {
  const { compiler, linter, tsconfigOf, progress, failures } = checker;
  const checked = new Map<File, CheckedFile>(
    files.map((file) => [file, { ...file, messages: [], suppressedMessages: [] }]),
  );
  const giveUp = (file: File, error: unknown): void => {
    if (checked.delete(file)) failures.addUnchecked(file.source.path, error);
  };
  const scripts = files.flatMap((file) => {
    try {
      return scriptsOf(file);
    } catch (error) {
      giveUp(file, error);
      return [];
    }
  });

  let loaded = 0;
  let linted = 0;
  const programs = new Programs({
    compiler,
    tsconfigOf,
    code: new Map(scripts.map(({ fileName, code }) => [fileName, code])),
    onParse() {
      // Once the total is in view, a monorepo's next package does not take it away again.
      if (linted === 0) progress.show({ stage: 'loading', done: ++loaded });
    },
  });
  for (const [tsconfig, group] of groupByTsconfig(scripts, tsconfigOf)) {
    const fileNames = group.map(({ fileName }) => fileName);
    const program = programs.create(tsconfig, fileNames);
    for (const script of group) {
      progress.show({ stage: 'linting', done: linted++, total: scripts.length });
      try {
        const { messages, suppressedMessages } = await checkScript(script, program, linter);
        checked.get(script.file)?.messages.push(...messages);
        checked.get(script.file)?.suppressedMessages.push(...suppressedMessages);
      } catch (error) {
        giveUp(script.file, error);
      }
    }
  }
  return [...checked.values()];
}

async function checkScript(
  { fileName, file }: Script,
  program: ts.Program,
  linter: TypedLinter,
): Promise<Findings> {
  const tree = program.getSourceFile(fileName);
  if (!tree) throw new Error(NESTED_TOO_DEEPLY);
  const { messages, suppressedMessages } = await linter.lint(tree, program);
  const safe = messages.map((message) => withSafeEdits(message, tree.text, file.text));
  return { messages: safe, suppressedMessages };
}

function groupByTsconfig(
  scripts: readonly Script[],
  tsconfigOf: Checker['tsconfigOf'],
): Map<Tsconfig, Script[]> {
  const groups = new Map<Tsconfig, Script[]>();
  for (const script of scripts) {
    const tsconfig = tsconfigOf(script.file.source.path);
    const group = groups.get(tsconfig) ?? [];
    group.push(script);
    groups.set(tsconfig, group);
  }
  return groups;
}
