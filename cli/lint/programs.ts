import { dirname } from 'node:path';
import type ts from 'typescript';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { ModuleResolver } from '../../tooling/compiler/module-resolver.ts';
import { everyTypesPackage, type Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { WorkspacePackages } from '../../tooling/compiler/workspace-packages.ts';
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
  readonly #inputs: ProgramInputs;
  readonly #code: Map<string, string>;
  readonly #resolvers = new Map<Tsconfig, ModuleResolver>();
  readonly #workspace = new WorkspacePackages();
  /** Neighbouring packages load much the same files. Keeping more would grow with the monorepo. */
  #lastParsed = new Map<string, ts.SourceFile | undefined>();

  constructor(inputs: ProgramInputs) {
    this.#inputs = inputs;
    this.#code = new Map(inputs.code);
  }

  /** The program holds these scripts, what they import, and the tsconfig's declaration files. */
  create(tsconfig: Tsconfig, fileNames: readonly string[]): ts.Program {
    const macros = frameworkDeclarations(fileNames);
    for (const [fileName, code] of macros) this.#code.set(fileName, code);
    const declarations = [...tsconfig.files].filter((file) => DECLARATION_FILE.test(file));
    const options = optionsForLinting(this.#inputs.compiler, tsconfig);
    return this.#inputs.compiler.createProgram({
      rootNames: [...declarations, ...macros.keys(), ...fileNames],
      options,
      host: this.#createHost(tsconfig, options),
    });
  }

  #createHost(tsconfig: Tsconfig, options: ts.CompilerOptions): ts.CompilerHost {
    const { compiler } = this.#inputs;
    const reusable = this.#lastParsed;
    const parsed = new Map<string, ts.SourceFile | undefined>();
    this.#lastParsed = parsed;
    // The compiler adds imports to a script's tree by these settings, and crashes if they change.
    const implicitImports = [options.jsx, options.jsxImportSource, options.importHelpers].join();
    // A file of another package resolves its imports by that package's `paths`.
    const resolverFor = (importer: string): ModuleResolver =>
      this.#resolverOf(
        importer.includes('/node_modules/') ? tsconfig : this.#inputs.tsconfigOf(importer),
      );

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
      const resolver = resolverFor(importer);
      return literals.map((literal) => ({
        resolvedModule: resolver.resolveModule(literal.text, importer, literal),
      }));
    };
    host.resolveTypeReferenceDirectiveReferences = (references, importer) =>
      references.map((reference) => ({
        resolvedTypeReferenceDirective: this.#resolverOf(tsconfig).resolveTypeReference(
          typeof reference === 'string' ? reference : reference.fileName,
          importer,
        ),
      }));
    return host;
  }

  #parse(fileName: string, options: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const { compiler, tsconfigOf, onParse } = this.#inputs;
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

  #resolverOf(tsconfig: Tsconfig): ModuleResolver {
    let resolver = this.#resolvers.get(tsconfig);
    if (!resolver) {
      const { compiler } = this.#inputs;
      const { sys } = compiler;
      // This is how `import './List.vue'` comes to find `List.vue.ts`.
      const fileExists = (path: string) => this.#code.has(path) || sys.fileExists(path);
      resolver = new ModuleResolver(compiler, tsconfig, { ...sys, fileExists }, this.#workspace);
      this.#resolvers.set(tsconfig, resolver);
    }
    return resolver;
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
