import { posix } from 'node:path';
import type ts from 'typescript';
import type { Compiler } from './compiler.ts';

const OUTPUT_EXTENSION = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/** The source of each file that building these projects would write. */
export function sourcesByOutput(
  compiler: Compiler,
  projects: readonly ts.ParsedCommandLine[],
): Map<string, string> {
  const sources = new Map<string, string>();
  for (const project of projects) {
    for (const source of project.fileNames.filter((name) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(name))) {
      for (const output of compiler.getOutputFileNames(project, source, false)) {
        sources.set(output, source);
      }
    }
  }
  return sources;
}

/**
 * Where by convention the source of a package's output is, when a bundler writes it and no tsconfig
 * tells. For `dist/esm/a.d.ts` that is `src/esm/a.ts` or `src/a.ts`.
 */
export function conventionalSources(packageFolder: string, output: string): string[] {
  if (!OUTPUT_EXTENSION.test(output)) return [];
  const steps = posix.relative(packageFolder, output).replace(OUTPUT_EXTENSION, '').split('/');
  const withoutOutputFolders = [steps.slice(1), steps.slice(2)].filter(({ length }) => length > 0);
  return withoutOutputFolders.flatMap((rest) =>
    SOURCE_EXTENSIONS.map((extension) => posix.join(packageFolder, 'src', ...rest) + extension),
  );
}
