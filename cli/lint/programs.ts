import { dirname } from 'node:path';
import { memoize } from 'es-toolkit/function';
import type ts from 'typescript';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { ModuleResolver } from '../../tooling/compiler/module-resolver.ts';
import { everyTypesPackage, type Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { workspacePackageFinder } from '../../tooling/compiler/workspace-packages.ts';
import { frameworkDeclarations } from './frameworks.ts';
import { DECLARATION_FILE, parseScript } from './parse.ts';

export interface ProgramInputs {
  readonly compiler: Compiler;
  /** The code of each script by its file name, which takes the place of what is on disk. */
  readonly code: ReadonlyMap<string, string>;
  readonly tsconfigOf: (fileName: string) => Tsconfig;
  readonly onParse: () => void;
}

/** Builds one program after another, each for the scripts that share a tsconfig. */
export class Programs {
  /** Why each file that the programs lack was left out of them. */
  readonly refused = new Map<string, unknown>();
  readonly #code: Map<string, string>;
  readonly #findInWorkspace = workspacePackageFinder();
  readonly #resolverOf = memoize((tsconfig: Tsconfig) => {
    const { compiler } = this.inputs;
    // This is how `import './List.vue'` comes to find `List.vue.ts`.
    const fileExists = (path: string) => this.#code.has(path) || compiler.sys.fileExists(path);
    const host = { ...compiler.sys, fileExists };
    return new ModuleResolver(compiler, tsconfig, host, this.#findInWorkspace);
  });
  /** Neighbouring packages load much the same files. Keeping more would grow with the monorepo. */
  #lastParsed = new Map<string, ts.SourceFile | undefined>();

  constructor(readonly inputs: ProgramInputs) {
    this.#code = new Map(inputs.code);
  }

  /** The program holds these scripts, what they import, and the tsconfig's declaration files. */
  create(tsconfig: Tsconfig, fileNames: readonly string[]): ts.Program {
    const macros = frameworkDeclarations(fileNames);
    for (const [fileName, code] of macros) this.#code.set(fileName, code);
    const declarations = [...tsconfig.files].filter((file) => DECLARATION_FILE.test(file));
    const options = optionsForLinting(this.inputs.compiler, tsconfig);
    return this.inputs.compiler.createProgram({
      rootNames: [...declarations, ...macros.keys(), ...fileNames],
      options,
      host: this.#createHost(tsconfig, options),
    });
  }

  #createHost(tsconfig: Tsconfig, options: ts.CompilerOptions): ts.CompilerHost {
    const { compiler, tsconfigOf } = this.inputs;
    const reusable = this.#lastParsed;
    const parsed = new Map<string, ts.SourceFile | undefined>();
    this.#lastParsed = parsed;
    // The compiler adds imports to a script's tree by these settings, and crashes if they change.
    const implicitImports = [options.jsx, options.jsxImportSource, options.importHelpers].join();

    const host = compiler.createCompilerHost(options);
    host.jsDocParsingMode = compiler.JSDocParsingMode.ParseForTypeInfo;
    host.getCurrentDirectory = () => (tsconfig.path ? dirname(tsconfig.path) : process.cwd());
    host.getSourceFile = (fileName, parseOptions) => {
      // `createProgram` always passes options, never a bare language version.
      const given = parseOptions as ts.CreateSourceFileOptions;
      const settings = DECLARATION_FILE.test(fileName) ? '' : implicitImports;
      const key = `${given.impliedNodeFormat ?? ''} ${settings} ${fileName}`;
      parsed.set(key, reusable.get(key) ?? this.#parse(fileName, given));
      return parsed.get(key);
    };
    host.resolveModuleNameLiterals = (literals, importer) => {
      // A file of another package resolves its imports by that package's `paths`.
      const isInstalled = importer.includes('/node_modules/');
      const resolver = this.#resolverOf(isInstalled ? tsconfig : tsconfigOf(importer));
      return literals.map((literal) => ({
        resolvedModule: resolver.resolveModule(literal.text, importer, literal),
      }));
    };
    host.resolveTypeReferenceDirectiveReferences = (references, importer) =>
      this.#resolverOf(tsconfig).resolveTypeReferences(references, importer);
    return host;
  }

  #parse(fileName: string, options: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const { compiler, tsconfigOf, onParse } = this.inputs;
    const code = this.#code.get(fileName) ?? compiler.sys.readFile(fileName);
    if (code === undefined) return undefined;
    onParse();
    // A file that no tsconfig lists must not share its top-level names with the other such files.
    const isAlone = !DECLARATION_FILE.test(fileName) && !tsconfigOf(fileName).files.has(fileName);
    try {
      return parseScript(compiler, fileName, code, isAlone ? asModule(options) : options);
    } catch (error) {
      this.refused.set(fileName, error);
      return undefined;
    }
  }
}

/** The project's settings, widened so that every script loads and every built-in has its type. */
function optionsForLinting(compiler: Compiler, { path, options }: Tsconfig): ts.CompilerOptions {
  return {
    ...(path === undefined && everyTypesPackage(compiler)),
    jsx: compiler.JsxEmit.Preserve,
    ...options,
    ...(options.lib && { lib: [...options.lib, 'lib.esnext.d.ts'] }),
    target: compiler.ScriptTarget.ESNext,
    allowJs: true,
    // A jsconfig would have the code of every untyped package read, which takes long and adds little.
    maxNodeModuleJsDepth: 0,
    allowNonTsExtensions: true,
    noEmit: true,
  };
}

function asModule(options: ts.CreateSourceFileOptions): ts.CreateSourceFileOptions {
  return {
    ...options,
    setExternalModuleIndicator(file) {
      options.setExternalModuleIndicator?.(file);
      // This is the internal field that the hook exists to set.
      (file as { externalModuleIndicator?: unknown }).externalModuleIndicator ??= true;
    },
  };
}
