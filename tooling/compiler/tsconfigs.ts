import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { memoize } from 'es-toolkit/function';
import type ts from 'typescript';
import { describeFailure } from '../failure.ts';
import { withForwardSlashes } from '../files/paths.ts';
import { foldersUpFrom, majorVersion } from '../manifests.ts';
import type { Compiler } from './compiler.ts';

/** The settings under which a group of files is compiled. */
export interface Tsconfig {
  /** The file that holds them. The settings for files without a tsconfig have none. */
  readonly path: string | undefined;
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<string>;
  /** The projects that it refers to, directly or not. */
  readonly references: readonly ts.ParsedCommandLine[];
}

const FILE_NAMES = ['tsconfig.json', 'jsconfig.json'];
const COMPONENT_EXTENSIONS = ['vue', 'svelte', 'astro'];

/** Finds each file's tsconfig, and gives the same object for the same one. */
export class Tsconfigs {
  /** The settings for a file that has no tsconfig. */
  readonly none: Tsconfig;
  readonly #parsed = memoize((path: string) => parseTsconfig(this.compiler, path));

  /** A `given` tsconfig serves every file, in place of its nearest. */
  constructor(
    readonly compiler: Compiler,
    readonly given: string | undefined,
  ) {
    const options = optionsWithoutTsconfig(compiler);
    this.none = { path: undefined, options, files: new Set(), references: [] };
  }

  /** The nearest project that includes a file, found as an editor finds it, or else the nearest. */
  for(file: string): Tsconfig {
    const candidates = this.given ? [this.given] : this.#above(dirname(file));
    for (const candidate of candidates) {
      for (const path of this.#withReferences(candidate)) {
        const tsconfig = this.#load(path);
        if (tsconfig.files.has(withForwardSlashes(file))) return tsconfig;
      }
    }
    return candidates[0] ? this.#load(withForwardSlashes(candidates[0])) : this.none;
  }

  readonly #above = memoize((folder: string) =>
    foldersUpFrom(folder)
      .flatMap((above) => FILE_NAMES.map((name) => join(above, name)))
      .filter((path) => this.compiler.sys.fileExists(path)),
  );

  #withReferences(path: string): Set<string> {
    const paths = new Set([withForwardSlashes(path)]);
    for (const each of paths) {
      for (const reference of this.#parse(each).projectReferences ?? []) {
        const target = this.compiler.resolveProjectReferencePath(reference);
        if (!paths.has(target) && this.compiler.sys.fileExists(target)) paths.add(target);
      }
    }
    return paths;
  }

  readonly #load = memoize((path: string): Tsconfig => {
    const { options, fileNames } = this.#parse(path);
    return {
      path,
      // The trace would be printed amid the report.
      options: { ...this.#defaultsFor(dirname(path), options), ...options, traceResolution: false },
      files: new Set(fileNames),
      references: [...this.#withReferences(path)].slice(1).map((each) => this.#parse(each)),
    };
  });

  /** TypeScript 6 changed some defaults, and a project on an older one relies on the old values. */
  #defaultsFor(folder: string, options: ts.CompilerOptions): ts.CompilerOptions {
    const { compiler } = this;
    if ((majorVersion(folder, 'typescript') ?? Number.parseInt(compiler.version)) >= 6) return {};
    const moduleResolution = defaultResolutionBefore6(compiler, options);
    return { strict: false, moduleResolution, ...everyTypesPackage(compiler) };
  }

  #parse(path: string): ts.ParsedCommandLine {
    const parsed = this.#parsed(path);
    if (parsed instanceof Error) throw parsed;
    return parsed;
  }
}

/** It forgives what it can: options may be newer than this compiler, and bases not installed. */
function parseTsconfig(compiler: Compiler, path: string): ts.ParsedCommandLine | Error {
  const { sys, ScriptKind } = compiler;
  const components = COMPONENT_EXTENSIONS.map((extension) => ({
    extension,
    isMixedContent: true,
    scriptKind: ScriptKind.Deferred,
  }));
  try {
    const json = compiler.readConfigFile(path, (file) => sys.readFile(file));
    if (json.error)
      throw new Error(compiler.flattenDiagnosticMessageText(json.error.messageText, ' '));
    // The compiler checks neither of these before it trips over them.
    const { references } = json.config as { references?: unknown };
    if (Array.isArray(references) && references.includes(null))
      throw new Error('"references" holds a null');
    const parsed = compiler.parseJsonConfigFileContent(
      json.config,
      sys,
      dirname(path),
      {},
      path,
      [],
      components,
    );
    for (const [alias, targets] of Object.entries<unknown>(parsed.options.paths ?? {})) {
      if ([targets].flat().every((target) => typeof target === 'string')) continue;
      throw new Error(`"${alias}" in "paths" takes a list of strings`);
    }
    return parsed;
  } catch (error) {
    return new Error(`${path} cannot be parsed: ${describeFailure(error)}`, { cause: error });
  }
}

/* eslint-disable @typescript-eslint/no-deprecated -- Older projects still have these settings. */
function defaultResolutionBefore6(
  { ModuleKind, ModuleResolutionKind, ScriptTarget }: Compiler,
  { module, target = ScriptTarget.ES5 }: ts.CompilerOptions,
): ts.ModuleResolutionKind {
  const kind = module ?? (target > ScriptTarget.ES5 ? ModuleKind.ES2015 : ModuleKind.CommonJS);
  if (kind === ModuleKind.CommonJS) return ModuleResolutionKind.Node10;
  if (kind === ModuleKind.Preserve) return ModuleResolutionKind.Bundler;
  if (kind === ModuleKind.NodeNext) return ModuleResolutionKind.NodeNext;
  return kind >= ModuleKind.Node16 ? ModuleResolutionKind.Node16 : ModuleResolutionKind.Classic;
}
/* eslint-enable @typescript-eslint/no-deprecated */

/** The tsconfig that a user named. It may be named by its folder, as for `tsc --project`. */
export function namedTsconfig(cwd: string, given: string): string {
  const path = resolve(cwd, given);
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(path, 'tsconfig.json') : path;
  if (!existsSync(file)) throw new Error(`no tsconfig at ${given}`);
  return file;
}

/** Loads each package under `@types`, which TypeScript did unasked before version 6. */
export function everyTypesPackage({ version }: Compiler): ts.CompilerOptions {
  return Number.parseInt(version) < 6 ? {} : { types: ['*'] };
}

/** Settings that accept any syntax and find the most errors. */
function optionsWithoutTsconfig(compiler: Compiler): ts.CompilerOptions {
  return {
    strict: true,
    allowJs: true,
    jsx: compiler.JsxEmit.Preserve,
    target: compiler.ScriptTarget.ESNext,
    module: compiler.ModuleKind.Preserve,
    moduleDetection: compiler.ModuleDetectionKind.Force,
  };
}
