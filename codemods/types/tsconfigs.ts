import { dirname, join } from 'node:path';
import { ts } from 'ts-morph';
import { majorVersion } from '../files/manifests.ts';
import { foldersUpFrom, withForwardSlashes } from '../files/paths.ts';
import { messageOf } from '../source/parse-script.ts';

/** The settings under which a group of files is compiled. */
export interface Tsconfig {
  readonly folder: string;
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<string>;
  /** The projects that it refers to, directly or not. */
  readonly references: readonly ts.ParsedCommandLine[];
}

const COMPONENTS = ['vue', 'svelte', 'astro'].map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** For files with no tsconfig: settings that accept any syntax and find the most errors. */
const DEFAULT_OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/** What TypeScript assumed before version 6, and projects that still use one rely on. */
const OLD_DEFAULTS: ts.CompilerOptions = { strict: false, types: ['*'] };

export class Tsconfigs {
  readonly #given: string | undefined;
  readonly #parsed = new Map<string, ts.ParsedCommandLine>();
  readonly #settled = new Map<string, Tsconfig>();
  readonly #none = {
    folder: '/',
    options: DEFAULT_OPTIONS,
    files: new Set<string>(),
    references: [],
  };

  constructor(given: string | undefined) {
    this.#given = given;
  }

  /** The nearest project that includes a file, found as an editor finds it, or else the nearest. */
  for(file: string): Tsconfig {
    const candidates = this.#given
      ? [this.#given]
      : foldersUpFrom(dirname(file))
          .flatMap((folder) => [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')])
          .filter((path) => ts.sys.fileExists(path));
    for (const candidate of candidates) {
      for (const path of this.#withReferences(candidate)) {
        const tsconfig = this.#settle(path);
        if (tsconfig.files.has(withForwardSlashes(file))) return tsconfig;
      }
    }
    return candidates[0] ? this.#settle(candidates[0]) : this.#none;
  }

  #withReferences(path: string): Set<string> {
    const paths = new Set([withForwardSlashes(path)]);
    for (const each of paths) {
      const references = this.#parse(each).projectReferences ?? [];
      for (const target of references.map(ts.resolveProjectReferencePath)) {
        if (ts.sys.fileExists(target)) paths.add(target);
      }
    }
    return paths;
  }

  #settle(path: string): Tsconfig {
    let tsconfig = this.#settled.get(path);
    if (!tsconfig) {
      const folder = dirname(path);
      const { options, fileNames } = this.#parse(path);
      const isOld = (majorVersion(folder, 'typescript') ?? Infinity) < 6;
      tsconfig = {
        folder,
        options: { ...(isOld && OLD_DEFAULTS), ...options },
        files: new Set(fileNames),
        references: [...this.#withReferences(path)].slice(1).map((each) => this.#parse(each)),
      };
      this.#settled.set(path, tsconfig);
    }
    return tsconfig;
  }

  /** Only bad JSON is fatal: options may be newer than this compiler, and bases not installed. */
  #parse(path: string): ts.ParsedCommandLine {
    let parsed = this.#parsed.get(path);
    if (!parsed) {
      const json = ts.readConfigFile(path, (file) => ts.sys.readFile(file));
      if (json.error) throw new Error(`${path} cannot be parsed: ${messageOf(json.error)}`);
      const folder = dirname(path);
      parsed = ts.parseJsonConfigFileContent(json.config, ts.sys, folder, {}, path, [], COMPONENTS);
      this.#parsed.set(path, parsed);
    }
    return parsed;
  }
}
