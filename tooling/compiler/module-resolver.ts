import { dirname } from 'node:path';
import type ts from 'typescript';
import { installedFolder } from '../installed-package.ts';
import { compilerPath, type Compiler } from './compiler.ts';
import type { Tsconfig } from './tsconfigs.ts';
import { conventionalSources, sourcesByOutput } from './unbuilt-sources.ts';
import { WorkspacePackages } from './workspace-packages.ts';

const PACKAGE_FOLDER = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;
const EXTENSION = /(?:\.d(?=\.[cm]?ts$))?\.\w+$/;

/**
 * Resolves imports as the compiler does. Where that fails, it resolves them as it would if every
 * package were in node_modules and built, which covers Plug'n'Play and a monorepo's fresh clone.
 */
export class ModuleResolver {
  readonly #ts: Compiler;
  readonly #tsconfig: Pick<Tsconfig, 'options' | 'references'>;
  readonly #host: ts.ModuleResolutionHost;
  readonly #workspace: WorkspacePackages;
  readonly #cache: ts.ModuleResolutionCache;
  readonly #packageFolders = new Map<string, string | undefined>();
  #sourcesByOutput: ReadonlyMap<string, string> | undefined;

  /** Resolvers that share a `workspace` search the monorepo only once between them. */
  constructor(
    compiler: Compiler,
    tsconfig: Pick<Tsconfig, 'options' | 'references'>,
    host: ts.ModuleResolutionHost = compiler.sys,
    workspace = new WorkspacePackages(),
  ) {
    this.#ts = compiler;
    this.#tsconfig = tsconfig;
    this.#host = host;
    this.#workspace = workspace;
    this.#cache = compiler.createModuleResolutionCache('/', (path) => path, tsconfig.options);
  }

  resolveModule(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    const module = this.#resolveIn(this.#host, specifier, importer, this.#cache);
    if (module || !this.#mayBeElsewhere(specifier, importer)) return module;
    const imagined = this.#resolveIn(this.#imaginedHost(importer), specifier, importer);
    const file = imagined && this.#realFile(imagined.resolvedFileName, importer);
    if (!file) return undefined;
    return {
      resolvedFileName: file,
      extension: EXTENSION.exec(file)?.[0] ?? '',
      isExternalLibraryImport: PACKAGE_FOLDER.test(file),
    };
  }

  /** Resolves an entry of the `types` option, or a `/// <reference types>`. */
  resolveTypeReference(
    name: string,
    importer: string,
  ): ts.ResolvedTypeReferenceDirective | undefined {
    const { options } = this.#tsconfig;
    const found = this.#ts.resolveTypeReferenceDirective(name, importer, options, this.#host);
    if (found.resolvedTypeReferenceDirective) return found.resolvedTypeReferenceDirective;
    const { resolvedFileName, extension } = this.resolveModule(name, importer) ?? {};
    return extension?.startsWith('.d.') ? { primary: false, resolvedFileName } : undefined;
  }

  /** Tries the importer's own module system first. A file may use the other one too. */
  #resolveIn(
    host: ts.ModuleResolutionHost,
    specifier: string,
    importer: string,
    cache?: ts.ModuleResolutionCache,
  ): ts.ResolvedModuleFull | undefined {
    const compiler = this.#ts;
    const { options } = this.#tsconfig;
    const { CommonJS, ESNext } = compiler.ModuleKind;
    const manifests = this.#cache.getPackageJsonInfoCache();
    const own = compiler.getImpliedNodeFormatForFile(importer, manifests, this.#host, options);
    const resolveAs = (mode: ts.ResolutionMode) =>
      compiler.resolveModuleName(specifier, importer, options, host, cache, undefined, mode)
        .resolvedModule;
    return own === CommonJS
      ? (resolveAs(CommonJS) ?? resolveAs(ESNext))
      : (resolveAs(ESNext) ?? resolveAs(CommonJS));
  }

  /** The second search has no cache, so a package that is simply missing is spared it. */
  #mayBeElsewhere(specifier: string, importer: string): boolean {
    if (specifier.startsWith('.')) return this.#tsconfig.references.length > 0;
    const [name = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
    const typesName = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    return (
      [name, typesName].some((each) => this.#packageFolder(each, importer) !== undefined) ||
      (this.#tsconfig.references.length > 0 && this.#tsconfig.options.paths !== undefined)
    );
  }

  /** A file system in which every package that the importer may use is installed and built. */
  #imaginedHost(importer: string): ts.ModuleResolutionHost {
    return {
      fileExists: (path) => this.#realFile(path, importer) !== undefined,
      readFile: (path) => this.#host.readFile(this.#realFile(path, importer) ?? path),
    };
  }

  /** The file on disk that stands for a file of the imagined host. */
  #realFile(imagined: string, importer: string): string | undefined {
    const [link, name] = PACKAGE_FOLDER.exec(imagined) ?? [];
    const folder = name && this.#packageFolder(name, importer);
    const path = link && folder ? folder + imagined.slice(link.length) : imagined;
    if (this.#host.fileExists(path)) return path;

    this.#sourcesByOutput ??= sourcesByOutput(this.#ts, this.#tsconfig.references);
    const guesses = folder && !PACKAGE_FOLDER.test(folder) ? conventionalSources(folder, path) : [];
    return this.#sourcesByOutput.get(path) ?? guesses.find((file) => this.#host.fileExists(file));
  }

  #packageFolder(name: string, importer: string): string | undefined {
    const from = dirname(importer);
    const key = `${from}\0${name}`;
    if (!this.#packageFolders.has(key)) {
      const folder = installedFolder(name, from) ?? this.#workspace.folderOf(name, from);
      this.#packageFolders.set(key, folder && compilerPath(folder));
    }
    return this.#packageFolders.get(key);
  }
}
