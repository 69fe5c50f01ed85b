import { Project, ts } from 'ts-morph';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { Tsconfigs, type Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { workspacePackageFinder } from '../../tooling/compiler/workspace-packages.ts';
import { assertFitsInHeap, assertNotTooDeep } from '../../tooling/scripts/limits.ts';

// ts-morph bundles a whole compiler, and declares its types apart from the `typescript` package's.
export const compiler = ts as unknown as Compiler;

/** ts-morph keeps the standard library in memory, as if it were in this folder. */
export const LIB_FOLDER = '/node_modules/typescript/lib';

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** The code around the files to migrate: a folder on disk, or the user's own ts-morph project. */
export class Workspace {
  /** The files that the compiler could not read, parse or check, each with the reason. */
  readonly failures = new Map<string, unknown>();
  readonly packages = workspacePackageFinder();
  readonly #lib = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  /** The declaration files of the project in hand, and of the one before it. */
  #current = new Map<string, ts.SourceFile>();
  #previous = new Map<string, ts.SourceFile>();

  /**
   * @param paths Every file that was searched, whether or not it uses lodash.
   * @param tsconfigOf Gives the same object for files that are compiled together.
   */
  constructor(
    readonly paths: readonly string[],
    readonly tsconfigOf: (path: string) => Tsconfig,
    readonly host: ts.ModuleResolutionHost,
  ) {}

  /** Files on disk, each compiled under the given tsconfig or else its nearest. */
  static onDisk(paths: readonly string[], tsconfig: string | undefined): Workspace {
    const tsconfigs = new Tsconfigs(compiler, tsconfig);
    return new Workspace(paths, (path) => tsconfigs.for(path), ts.sys);
  }

  /**
   * Parsing its libraries anew would be most of a small project's time, so each takes over those of
   * the last. To keep all but the standard library for longer would grow with the monorepo.
   */
  startProject(): void {
    this.#previous = this.#current;
    this.#current = new Map([...this.#previous].filter(([key]) => key.startsWith(LIB_FOLDER)));
  }

  parse(path: string, options: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    if (this.failures.has(path)) return undefined;
    try {
      if (DECLARATION_FILE.test(path)) return this.#parseDeclarations(path, options);
      const text = this.#read(path);
      if (text === undefined) return undefined;
      assertFitsInHeap(text);
      const file = ts.createSourceFile(path, text, options);
      assertNotTooDeep(file);
      return file;
    } catch (failure) {
      this.failures.set(path, failure);
      return undefined;
    }
  }

  #parseDeclarations(path: string, options: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const key = `${path} ${options.impliedNodeFormat ?? ''}`;
    let file = this.#current.get(key) ?? this.#previous.get(key);
    const text = file ? undefined : this.#read(path);
    const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    if (text !== undefined)
      file = ts.createSourceFile(path, text, { ...options, jsDocParsingMode });
    if (file) this.#current.set(key, file);
    return file;
  }

  /** Our own declarations are on disk, even for a project that is in memory. */
  #read(path: string): string | undefined {
    const hosts = path.startsWith(LIB_FOLDER) ? [this.#lib] : [this.host, ts.sys];
    const host = hosts.find((each) => each.fileExists(path));
    const text = host?.readFile(path);
    if (host && text === undefined) throw new Error('cannot be read');
    return text;
  }
}
