import { Project, ts } from 'ts-morph';
import { withForwardSlashes } from '../files/paths.ts';
import { PACKAGE_NAME } from '../own-package.ts';
import type { Script } from '../source/parse-script.ts';
import { nodeAt } from '../source/syntax.ts';
import type { Range } from '../source/text.ts';
import { createResolver, type Resolver } from './module-resolver.ts';
import { NeededImports } from './needed-imports.ts';
import type { Tsconfig } from './tsconfigs.ts';

/** The types and errors of one version of a script. */
export interface Types {
  readonly checker: ts.TypeChecker;
  readonly nodeAt: (range: Range) => ts.Node | undefined;
  readonly at: (range: Range) => ts.Type;
  readonly errors: () => readonly ts.Diagnostic[];
  /** The script's declaration file, unless the compiler cannot write one. */
  readonly declarations: () => string | undefined;
}

/** Parsed packages and standard libraries, which all the projects of a monorepo share. */
export type LibraryCache = Map<string, ts.SourceFile | undefined>;

/** ts-morph keeps the standard library in memory, as if it were in this folder. */
const LIB_FOLDER = '/node_modules/typescript/lib';
const DECLARES_GLOBALS = /\bdeclare\s+(?:global\b|module\s*['"])|\bexport\s+as\s+namespace\b/;
const IS_MODULE = /\b(?:import|export)\b/;
const JAVASCRIPT = /\.[cm]?jsx?$/;

/** "Cannot find module", which is what the compiler says of an import that no type needs. */
const MODULE_NOT_FOUND = new Set([2307, 2792]);

/** Whatever a project builds, it is checked here, and its declarations are made in memory. */
const OVERRIDES: ts.CompilerOptions = {
  allowJs: true,
  maxNodeModuleJsDepth: 0,
  noCheck: false,
  noEmit: false,
  noEmitOnError: false,
  declaration: true,
  declarationMap: false,
  emitDeclarationOnly: true,
  isolatedDeclarations: false,
};

/** Compiles the scripts that share a tsconfig, with only the imports that their types need. */
export class Workspace {
  readonly #tsconfig: Tsconfig;
  readonly #libraries: LibraryCache;
  readonly #trees: LibraryCache = new Map();
  readonly #standardLibrary = new Project({
    useInMemoryFileSystem: true,
  }).getModuleResolutionHost();
  readonly #resolutions: ts.ModuleResolutionCache;
  readonly #resolve: Resolver;
  readonly #needed: NeededImports;
  readonly #globals: string[];

  constructor(tsconfig: Tsconfig, libraries: LibraryCache) {
    this.#tsconfig = tsconfig;
    this.#libraries = libraries;
    this.#resolutions = ts.createModuleResolutionCache(
      tsconfig.folder,
      (path) => path,
      tsconfig.options,
    );
    this.#resolve = createResolver(tsconfig, this.#resolutions);
    this.#needed = new NeededImports({
      pathOf: (specifier) => {
        const path = this.#resolve(specifier, specifier.getSourceFile())?.resolvedFileName;
        return path && !isLibrary(path) ? path : undefined;
      },
      textOf: (path) => this.#read(path) ?? '',
      treeOf: (path) => this.#treeOf(path),
    });
    this.#globals = [...tsconfig.files].filter((path) => {
      const text = /\.[cm]?tsx?$/.test(path) ? this.#read(path) : undefined;
      return text !== undefined && (DECLARES_GLOBALS.test(text) || !IS_MODULE.test(text));
    });
  }

  /** Whether the project's own compiler reports type errors in this script. */
  isChecked({ isTypeScript, code }: Script): boolean {
    const [, pragma] = /^\s*\/\/+\s*@ts-(check|nocheck)\b/m.exec(code) ?? [];
    return pragma ? pragma === 'check' : isTypeScript || this.#tsconfig.options.checkJs === true;
  }

  /** Registers a script, and the parts of it whose types will be asked for. */
  open(script: Script, parts: readonly ts.Node[]): void {
    const path = withForwardSlashes(script.fileName);
    const tree = this.#trees.get(path)?.text === script.code ? this.#treeOf(path) : undefined;
    const opened = tree ?? this.#parse(path, script.code);
    this.#trees.set(path, opened);
    const wanted = opened.statements.filter((statement) =>
      parts.some((part) => part.pos < statement.end && statement.pos < part.end),
    );
    this.#needed.add(wanted.filter((node) => !ts.isImportDeclaration(node) || !node.importClause));
  }

  /** Compiles open scripts together, each with the given code. Other files stay as they are. */
  compile(versions: ReadonlyMap<Script, string>): (script: Script) => Types {
    for (const path of this.#globals) this.#needed.addGlobalsOf(path);
    const roots = new Map<string, ts.SourceFile | undefined>();
    for (const [{ fileName, code: original }, code] of versions) {
      const path = withForwardSlashes(fileName);
      roots.set(path, code === original ? this.#treeOf(path) : this.#parse(path, code));
    }
    const program = ts.createProgram(
      [...this.#globals, ...roots.keys()],
      { ...this.#tsconfig.options, ...OVERRIDES },
      this.#host(roots),
    );
    const checker = program.getTypeChecker();
    return (script) => {
      const tree = program.getSourceFile(withForwardSlashes(script.fileName));
      if (!tree) throw new Error('the compiler does not accept a file of this name');
      return {
        checker,
        nodeAt: (range) => nodeAt(tree, range),
        at: (range) => {
          const node = nodeAt(tree, range);
          return node ? checker.getTypeAtLocation(node) : checker.getAnyType();
        },
        errors: () => program.getSemanticDiagnostics(tree).filter((error) => isReal(error, script)),
        declarations: () => {
          let text: string | undefined;
          program.emit(tree, (_path, written) => (text = written), undefined, true);
          return text;
        },
      };
    };
  }

  #host(roots: LibraryCache): ts.CompilerHost {
    const { options, folder } = this.#tsconfig;
    const resolve = (specifier: ts.StringLiteralLike, importer: ts.SourceFile) => {
      // The compiler's own imports, such as the JSX runtime, have no position.
      const isImplied = specifier.pos < 0 || specifier.text === PACKAGE_NAME;
      if (!isImplied && !this.#needed.has(importer.fileName, specifier.text)) return undefined;
      const module = this.#resolve(specifier, importer);
      const seesJavaScript =
        options.allowJs ?? options.checkJs ?? JAVASCRIPT.test(importer.fileName);
      return seesJavaScript || !JAVASCRIPT.test(module?.resolvedFileName ?? '')
        ? module
        : undefined;
    };
    return {
      ...ts.createCompilerHost(options),
      getSourceFile: (path) => roots.get(path) ?? this.#treeOf(path),
      getCurrentDirectory: () => folder,
      getDefaultLibLocation: () => LIB_FOLDER,
      getDefaultLibFileName: () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`,
      getModuleResolutionCache: () => this.#resolutions,
      resolveModuleNameLiterals: (specifiers, _path, _reference, _options, importer) =>
        specifiers.map((specifier) => ({ resolvedModule: resolve(specifier, importer) })),
    };
  }

  #treeOf(path: string): ts.SourceFile | undefined {
    const cache = isLibrary(path) && !this.#trees.has(path) ? this.#libraries : this.#trees;
    if (!cache.has(path)) {
      // A file that overflows the parser stays unknown, and fails only its first importer.
      cache.set(path, undefined);
      const text = this.#read(path);
      if (text !== undefined) cache.set(path, this.#parse(path, text));
    }
    return cache.get(path);
  }

  #read(path: string): string | undefined {
    return (path.startsWith(LIB_FOLDER) ? this.#standardLibrary : ts.sys).readFile(path);
  }

  #parse(path: string, text: string): ts.SourceFile {
    const packageScopes = this.#resolutions.getPackageJsonInfoCache();
    const settings = {
      languageVersion: ts.ScriptTarget.Latest,
      // A `@link` counts as a use of a name, which matters only where errors are asked for.
      jsDocParsingMode:
        ts.JSDocParsingMode[isLibrary(path) ? 'ParseForTypeInfo' : 'ParseForTypeErrors'],
      impliedNodeFormat: ts.getImpliedNodeFormatForFile(
        path,
        packageScopes,
        ts.sys,
        this.#tsconfig.options,
      ),
    };
    return ts.createSourceFile(path, text, settings, !isLibrary(path));
  }
}

/** The compiler cannot see a template, so it takes the names that only that uses for unused. */
function isReal({ code, reportsUnnecessary }: ts.Diagnostic, { outside }: Script): boolean {
  return !MODULE_NOT_FOUND.has(code) && !(outside && reportsUnnecessary);
}

function isLibrary(path: string): boolean {
  return path.includes('/node_modules/');
}
