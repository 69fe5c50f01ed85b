import { dirname, posix } from 'node:path';
import { memoize } from 'es-toolkit/function';
import type ts from 'typescript';
import { withForwardSlashes } from '../files/paths.ts';
import { installedFolder } from '../installed-package.ts';
import type { Compiler } from './compiler.ts';
import type { Tsconfig } from './tsconfigs.ts';
import { workspacePackageFinder } from './workspace-packages.ts';

const PACKAGE_FOLDER = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;
const EXTENSION = /(?:\.d(?=\.[cm]?ts$))?\.\w+$/;
const OUTPUT_EXTENSION = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/**
 * Resolves imports as the project's compiler does. Where that finds nothing, it resolves them as a
 * bundler would, and then as if every package were in node_modules and built, which covers
 * Plug'n'Play and a monorepo's fresh clone.
 */
export class ModuleResolver {
  readonly #own: Settings;
  readonly #bundler: Settings;
  readonly #plainImport: ts.StringLiteralLike;
  readonly #packagesSeenFrom = memoize((from: string) =>
    memoize((name: string) => {
      const folder = installedFolder(name, from) ?? this.findInWorkspace(name, from);
      return folder && withForwardSlashes(folder);
    }),
  );
  #sourcesByOutput: ReadonlyMap<string, string> | undefined;

  /** Resolvers that share `findInWorkspace` search the monorepo only once between them. */
  constructor(
    readonly compiler: Compiler,
    readonly tsconfig: Pick<Tsconfig, 'options' | 'references'>,
    readonly host: ts.ModuleResolutionHost = compiler.sys,
    readonly findInWorkspace = workspacePackageFinder(),
  ) {
    const { Bundler } = compiler.ModuleResolutionKind;
    this.#own = settingsFor(compiler, tsconfig.options);
    this.#bundler = settingsFor(compiler, { ...tsconfig.options, moduleResolution: Bundler });
    this.#plainImport = plainImport(compiler);
  }

  /** `usage` is the specifier's node, which tells `require` from `import`. */
  resolveModule(
    specifier: string,
    importer: string,
    usage = this.#plainImport,
  ): ts.ResolvedModuleFull | undefined {
    const mode = this.#modeOf(usage, importer);
    const module = this.#resolveIn(this.host, specifier, importer, mode);
    if (module || !this.#mayBeElsewhere(specifier, importer)) return module;
    const virtual = this.#resolveIn(this.#virtualHost(importer), specifier, importer, mode);
    const file = virtual && this.#realFile(virtual.resolvedFileName, importer);
    if (!file) return undefined;
    return {
      resolvedFileName: file,
      extension: EXTENSION.exec(file)?.[0] ?? '',
      isExternalLibraryImport: PACKAGE_FOLDER.test(file),
    };
  }

  /** Resolves entries of the `types` option, or `/// <reference types>`, for a compiler's host. */
  resolveTypeReferences(
    references: readonly (string | ts.FileReference)[],
    importer: string,
  ): ts.ResolvedTypeReferenceDirectiveWithFailedLookupLocations[] {
    return references.map((each) =>
      this.#resolveTypes(typeof each === 'string' ? each : each.fileName, importer),
    );
  }

  #resolveTypes(name: string, importer: string) {
    const { options } = this.tsconfig;
    const found = this.compiler.resolveTypeReferenceDirective(name, importer, options, this.host);
    if (found.resolvedTypeReferenceDirective) return found;
    const { resolvedFileName, extension } = this.resolveModule(name, importer) ?? {};
    if (!extension?.startsWith('.d.')) return found;
    return { resolvedTypeReferenceDirective: { primary: false, resolvedFileName } };
  }

  /** Under `moduleResolution: 'node'` there must be no mode, since any mode turns `exports` on. */
  #modeOf(usage: ts.StringLiteralLike, fileName: string): ts.ResolutionMode {
    const { options, cache } = this.#own;
    const manifests = cache.getPackageJsonInfoCache();
    const format = this.compiler.getImpliedNodeFormatForFile(
      fileName,
      manifests,
      this.host,
      options,
    );
    // The file's own tree may have been made for another project. Only these two fields are read.
    const file = { fileName, impliedNodeFormat: format } as ts.SourceFile;
    return this.compiler.getModeForUsageLocation(file, usage, options);
  }

  #resolveIn(
    host: ts.ModuleResolutionHost,
    specifier: string,
    importer: string,
    ownMode: ts.ResolutionMode,
  ): ts.ResolvedModuleFull | undefined {
    const resolveAs = ({ options, cache }: Settings, mode: ts.ResolutionMode) => {
      const kept = host === this.host ? cache : undefined;
      return this.compiler.resolveModuleName(
        specifier,
        importer,
        options,
        host,
        kept,
        undefined,
        mode,
      ).resolvedModule;
    };
    const { CommonJS, ESNext } = this.compiler.ModuleKind;
    return (
      resolveAs(this.#own, ownMode) ??
      resolveAs(this.#bundler, ESNext) ??
      resolveAs(this.#bundler, CommonJS)
    );
  }

  /** The second search has no cache, so a package that is simply missing is spared it. */
  #mayBeElsewhere(specifier: string, importer: string): boolean {
    if (specifier.startsWith('.')) return this.tsconfig.references.length > 0;
    const [name = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
    const typesName = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    return (
      [name, typesName].some((each) => this.#packagesSeenFrom(dirname(importer))(each)) ||
      (this.tsconfig.references.length > 0 && this.tsconfig.options.paths !== undefined)
    );
  }

  /** A file system in which every package that the importer may use is installed and built. */
  #virtualHost(importer: string): ts.ModuleResolutionHost {
    return {
      fileExists: (path) => this.#realFile(path, importer) !== undefined,
      readFile: (path) => this.host.readFile(this.#realFile(path, importer) ?? path),
    };
  }

  /** The file on disk that stands for a file of the virtual host. */
  #realFile(virtual: string, importer: string): string | undefined {
    const [link, name] = PACKAGE_FOLDER.exec(virtual) ?? [];
    const folder = name && this.#packagesSeenFrom(dirname(importer))(name);
    const path = link && folder ? folder + virtual.slice(link.length) : virtual;
    if (this.host.fileExists(path)) return path;

    this.#sourcesByOutput ??= sourcesByOutput(this.compiler, this.tsconfig.references);
    const guesses = folder && !PACKAGE_FOLDER.test(folder) ? conventionalSources(folder, path) : [];
    return this.#sourcesByOutput.get(path) ?? guesses.find((file) => this.host.fileExists(file));
  }
}

interface Settings {
  readonly options: ts.CompilerOptions;
  readonly cache: ts.ModuleResolutionCache;
}

function settingsFor(compiler: Compiler, options: ts.CompilerOptions): Settings {
  return { options, cache: compiler.createModuleResolutionCache('/', (path) => path, options) };
}

/** The specifier of an `import` statement, for a caller that has only the text of one. */
function plainImport(compiler: Compiler): ts.StringLiteralLike {
  const file = compiler.createSourceFile('a.ts', 'import "";', compiler.ScriptTarget.Latest, true);
  // The casts follow from the text above.
  return (file.statements[0] as ts.ImportDeclaration).moduleSpecifier as ts.StringLiteral;
}

/** The source of each file that building these projects would write. */
function sourcesByOutput(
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
function conventionalSources(packageFolder: string, output: string): string[] {
  if (!OUTPUT_EXTENSION.test(output)) return [];
  const steps = posix.relative(packageFolder, output).replace(OUTPUT_EXTENSION, '').split('/');
  const withoutOutputFolders = [steps.slice(1), steps.slice(2)].filter(({ length }) => length > 0);
  return withoutOutputFolders.flatMap((rest) =>
    SOURCE_EXTENSIONS.map((extension) => posix.join(packageFolder, 'src', ...rest) + extension),
  );
}
