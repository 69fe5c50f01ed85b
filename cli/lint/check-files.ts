import type { Compiler } from '../../tooling/compiler/compiler.ts';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import type { Progress } from '../progress.ts';
import { withSafeEdits } from './fixes.ts';
import type { Findings, TypedLinter } from './linter.ts';
import { Programs } from './programs.ts';
import { scriptsOf, type File, type Script } from './scripts.ts';

export interface Checker {
  readonly compiler: Compiler;
  readonly linter: TypedLinter;
  readonly tsconfigOf: (path: string) => Tsconfig;
  readonly onProgress: (progress: Progress) => void;
  /** Takes a file that cannot be checked, while the others go on. */
  readonly fail: (path: string, error: unknown) => void;
}

export interface CheckedFile extends File, Findings {}

/** Lints each file once, with the types of the project that it belongs to. */
export async function checkFiles(files: readonly File[], checker: Checker): Promise<CheckedFile[]> {
  const { compiler, linter, tsconfigOf, onProgress, fail } = checker;
  const checked = new Map<File, CheckedFile>(
    files.map((file) => [file, { ...file, messages: [], suppressedMessages: [] }]),
  );
  const failFile = (file: File, error: unknown): void => {
    if (checked.delete(file)) fail(file.source.path, error);
  };
  const scripts = files.flatMap((file) => {
    try {
      return scriptsOf(file);
    } catch (error) {
      failFile(file, error);
      return [];
    }
  });

  let loaded = 0;
  let linted = 0;
  const programs = new Programs({
    compiler,
    tsconfigOf,
    code: new Map(scripts.map(({ fileName, code }) => [fileName, code])),
    onParse: () => {
      onProgress({ stage: 'loading', done: ++loaded });
    },
  });
  for (const [tsconfig, group] of groupByTsconfig(scripts, tsconfigOf)) {
    const fileNames = group.map(({ fileName }) => fileName);
    const program = programs.create(tsconfig, fileNames);
    for (const { fileName, file } of group) {
      onProgress({ stage: 'linting', done: linted++, total: scripts.length });
      try {
        const tree = program.getSourceFile(fileName);
        if (!tree) throw new Error('the compiler did not load it');
        const { messages, suppressedMessages } = await linter.lint(tree, program);
        const safe = messages.map((message) => withSafeEdits(message, tree.text, file.text));
        checked.get(file)?.messages.push(...safe);
        checked.get(file)?.suppressedMessages.push(...suppressedMessages);
      } catch (error) {
        failFile(file, error);
      }
    }
  }
  return [...checked.values()];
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
