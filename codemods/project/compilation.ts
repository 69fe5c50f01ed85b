import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { ModuleResolver } from '../../tooling/compiler/module-resolver.ts';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { JAVASCRIPT } from '../../tooling/files/kinds.ts';
import { withForwardSlashes } from '../../tooling/files/paths.ts';
import { ownPackage } from '../../tooling/own-manifest.ts';
import { ownEntryOf } from '../../tooling/own-package.ts';
import { isTypeScriptFile } from '../syntax/script.ts';
import { compiler, LIB_FOLDER, type Workspace } from './workspace.ts';

const DECLARES_GLOBALS = /\bdeclare\s+(?:global\b|module\s*['"])|\bexport\s+as\s+namespace\b/;
const IS_MODULE = /\b(?:import|export)\b/;

/** Whatever a project builds, it is checked here, and its declarations are made in memory. */
const OVERRIDES: ts.CompilerOptions = {
  allowJs: true,
  allowNonTsExtensions: true,
  maxNodeModuleJsDepth: 0,
  noCheck: false,
  noEmit: false,
  noEmitOnError: false,
  declaration: true,
  declarationMap: false,
  emitDeclarationOnly: true,
  isolatedDeclarations: false,
  suppressOutputPathCheck: true,
};

/** These say what a build takes in and where it writes, and would refuse a referenced source. */
const BUILD_OPTIONS = new Set(
  'composite incremental tsBuildInfoFile rootDir outDir outFile declarationDir'.split(' '),
);

/** Edits are checked against this copy of the package, since the project may not have one yet. */
const OWN_FOLDER = posix.dirname(withForwardSlashes(ownPackage().declarations));

/**
 * One project as the compiler sees it, with edits in memory. It holds the files that declare the
 * project's globals, those that are added, and whatever they import.
 */
export class Compilation {
  readonly #options: ts.CompilerOptions;
  readonly #host: ts.CompilerHost;
  readonly #roots: Set<string>;
  readonly #texts = new Map<string, string>();
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();
  readonly #importers = new Map<string, Set<string>>();
  #program: ts.Program | undefined;
  #isStale = false;

  constructor(
    readonly tsconfig: Tsconfig,
    readonly workspace: Workspace,
  ) {
    workspace.startProject();
    const settings = Object.entries(tsconfig.options).filter(([name]) => !BUILD_OPTIONS.has(name));
    // Both copies of the compiler have these options, and declare their enums apart.
    this.#options = { ...(Object.fromEntries(settings) as ts.CompilerOptions), ...OVERRIDES };
    this.#host = this.#createHost();
    this.#roots = new Set([...tsconfig.files].filter((path) => this.#declaresGlobals(path)));
  }

  /** Any edit makes the compiler start afresh here, so callers edit all files before they ask. */
  get program(): ts.Program {
    if (!this.#program || this.#isStale) {
      this.#program = ts.createProgram([...this.#roots], this.#options, this.#host, this.#program);
      this.#isStale = false;
    }
    return this.#program;
  }

  /** Whether its TypeScript files see the types of JavaScript ones. */
  get seesJavaScript(): boolean {
    return this.tsconfig.options.allowJs ?? this.tsconfig.options.checkJs ?? false;
  }

  /** Adds a file, as it is in the workspace or with another text. */
  add(file: string, text?: string): void {
    const path = withForwardSlashes(file);
    if (this.#roots.has(path) && text === this.#texts.get(path)) return;
    this.#roots.add(path);
    if (text !== undefined) this.#texts.set(path, text);
    this.#parsed.delete(path);
    this.#isStale = true;
  }

  fileAt(path: string): ts.SourceFile {
    const file = this.program.getSourceFile(path);
    if (!file) throw new Error('the compiler does not accept a file of this name');
    return file;
  }

  /** The files that import one, directly or not. */
  importersOf(path: string): string[] {
    const file = this.program.getSourceFile(path);
    const reached = new Set(file ? [file.fileName] : []);
    for (const each of reached) {
      for (const importer of this.#importers.get(each) ?? []) reached.add(importer);
    }
    return [...reached].slice(1);
  }

  #declaresGlobals(path: string): boolean {
    const text = isTypeScriptFile(path) ? this.workspace.host.readFile(path) : undefined;
    return text !== undefined && (DECLARES_GLOBALS.test(text) || !IS_MODULE.test(text));
  }

  #createHost(): ts.CompilerHost {
    const { host, packages } = this.workspace;
    const options = this.#options;
    const resolver = new ModuleResolver(compiler, this.tsconfig, host, packages);
    const manifests = ts.createModuleResolutionCache('/', (path) => path, options);
    return {
      ...host,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      // A program always passes options, and never a bare target.
      getSourceFile: (path, parsing) => this.#parse(path, parsing as ts.CreateSourceFileOptions),
      getDefaultLibLocation: () => LIB_FOLDER,
      getDefaultLibFileName: () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`,
      getCurrentDirectory: () => host.getCurrentDirectory?.() ?? '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
      getModuleResolutionCache: () => manifests,
      resolveModuleNameLiterals: (specifiers, importer) =>
        specifiers.map((each) => ({ resolvedModule: this.#resolve(each, importer, resolver) })),
      resolveTypeReferenceDirectiveReferences: resolver.resolveTypeReferences.bind(resolver),
    };
  }

  #parse(path: string, options: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    if (this.#parsed.has(path)) return this.#parsed.get(path);
    const text = this.#texts.get(path);
    const file =
      text === undefined
        ? this.workspace.parse(path, options)
        : ts.createSourceFile(path, text, options);
    this.#parsed.set(path, file);
    return file;
  }

  /** Resolves an import as the project will, once it is built and this package is installed. */
  #resolve(
    specifier: ts.StringLiteralLike,
    importer: string,
    resolver: ModuleResolver,
  ): ts.ResolvedModuleFull | undefined {
    const own = ownDeclarationsFor(specifier.text, importer);
    if (own) return { resolvedFileName: own, extension: ts.Extension.Dcts };
    const module = resolver.resolveModule(specifier.text, importer, specifier);
    const path = module?.resolvedFileName;
    const hidesJavaScript = !JAVASCRIPT.test(importer) && !this.seesJavaScript;
    if (path === undefined || (hidesJavaScript && JAVASCRIPT.test(path))) return undefined;
    this.#importers.set(path, (this.#importers.get(path) ?? new Set<string>()).add(importer));
    return module;
  }
}

/** Whether the project's own compiler reports type errors in a file. */
export function isChecked(fileName: string, code: string, { options }: Tsconfig): boolean {
  const pragma = /^\s*\/\/+\s*@ts-(check|nocheck)\b/m.exec(code)?.[1];
  if (pragma) return pragma === 'check';
  return isTypeScriptFile(fileName) || (JAVASCRIPT.test(fileName) && options.checkJs === true);
}

/** The file that declares an entry which migrated code imports, or a part of such an entry. */
function ownDeclarationsFor(specifier: string, importer: string): string | undefined {
  const entry = ownEntryOf(specifier);
  if (entry === '' || entry === '/lodash') return `${OWN_FOLDER}${entry || '/index'}.d.cts`;
  const isOwnPart = posix.dirname(importer) === OWN_FOLDER;
  return isOwnPart ? posix.join(OWN_FOLDER, specifier.replace(/cjs$/, 'd.cts')) : undefined;
}
