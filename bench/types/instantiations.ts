/** Counts the types that the compiler instantiates for one call. The counts are exact and repeat. */
import { join } from 'node:path';
import ts from 'typescript';
import { SCHEMA, sourceOf, SUBJECTS, WARM_UP, type Subject } from './calls.ts';

/** They exist in memory only. From this folder, `typed-unique` resolves to the build. */
const MAIN = join(import.meta.dirname, 'main.ts').replaceAll('\\', '/');
const GLOBALS = join(import.meta.dirname, 'schema.d.ts').replaceAll('\\', '/');

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
};

const PRELUDE = `
  import { anyOf, deepEqualExcept, differenceOf, groupsBy, lazyUniqueBy, unionOf, uniqueBy, UniqueSet } from 'typed-unique';
  import type { Path, Paths } from 'typed-unique';
  declare function wrapper<T, P extends string = never>(items: T[], path: Path<T, P>): void;`;

const TYPOS = [...Object.values(SUBJECTS), WARM_UP].map(({ typo }) => `'${typo}'`);

const host = ts.createCompilerHost(OPTIONS);
const parsed = new Map<string, ts.SourceFile | undefined>([
  [GLOBALS, ts.createSourceFile(GLOBALS, SCHEMA, ts.ScriptTarget.Latest)],
]);

/** Checks the statements with a compiler that has seen nothing yet. */
function instantiationsOf(...statements: string[]): number {
  const text = [PRELUDE, ...statements].join(';\n');
  const program = ts.createProgram([MAIN, GLOBALS], OPTIONS, {
    ...host,
    getSourceFile(name, version) {
      if (name === MAIN) return ts.createSourceFile(name, text, version);
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
      return parsed.get(name);
    },
  });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(MAIN));
  // A call that does not compile may cost next to nothing, and would look cheap.
  const typos = statements.filter((statement) => TYPOS.some((typo) => statement.includes(typo)));
  if (errors.length !== typos.length) {
    throw new Error(`Expected ${typos.length} errors, but got ${errors.length} in: ${text}`);
  }
  return program.getInstantiationCount();
}

/** Gives the cost of a project's only call, which also pays for setting up the library's types. */
export function firstCost(call: string, subject: Subject): number {
  return instantiationsOf(sourceOf(call, subject)) - instantiationsOf();
}

/** Gives the cost of a call that follows one of the same form on an unrelated type. */
export function laterCost(call: string, subject: Subject): number {
  const warmUp = sourceOf(call, WARM_UP);
  return instantiationsOf(warmUp, sourceOf(call, subject)) - instantiationsOf(warmUp);
}

/** Gives what a project's only call adds to the declaration of its `key`. */
export function variableCost(call: string, keyType: string, subject: Subject): number {
  const key = sourceOf(`declare const key: ${keyType}`, subject);
  return instantiationsOf(key, sourceOf(call, subject)) - instantiationsOf(key);
}
