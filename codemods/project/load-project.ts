import { Project, type CompilerOptions, type ResolutionHostFactory } from 'ts-morph';
import { ModuleResolver } from '../../tooling/compiler/module-resolver.ts';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { compiler } from './disk-workspace.ts';
import { OwnDeclarations } from './own-declarations.ts';
import type { Workspace } from './workspace.ts';

const JAVASCRIPT = /\.[cm]?jsx?$/;
const TYPESCRIPT = /\.[cm]?tsx?$/;
const DECLARES_GLOBALS = /\bdeclare\s+(?:global\b|module\s*['"])|\bexport\s+as\s+namespace\b/;
const IS_MODULE = /\b(?:import|export)\b/;

/** Whatever a project builds, it is checked here, and its declarations are made in memory. */
const OVERRIDES: CompilerOptions = {
  allowJs: true,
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

/**
 * Makes a ts-morph project with a tsconfig's settings and the files that declare its globals. The
 * compiler loads whatever the files that are then added import, and nothing else.
 */
export function loadProject(tsconfig: Tsconfig, { fileSystem, unsaved }: Workspace): Project {
  const settings = Object.entries(tsconfig.options).filter(([name]) => !BUILD_OPTIONS.has(name));
  const declarations = new OwnDeclarations();
  const project = new Project({
    ...(fileSystem && { fileSystem }),
    // Both copies of the compiler have these options, and declare their enums apart.
    compilerOptions: { ...(Object.fromEntries(settings) as CompilerOptions), ...OVERRIDES },
    resolutionHost: resolutionHost(tsconfig, declarations, fileSystem !== undefined),
  });
  declarations.addTo(project);
  for (const [path, text] of unsaved ?? [])
    project.createSourceFile(path, text, { overwrite: true });
  for (const path of tsconfig.files) {
    if (!unsaved?.has(path) && declaresGlobals(path, project)) project.addSourceFileAtPath(path);
  }
  return project;
}

/** Whether a tsconfig lets TypeScript files see the types of JavaScript ones. */
export function seesJavaScript({ options }: Tsconfig): boolean {
  return options.allowJs ?? options.checkJs ?? false;
}

/** Whether the project's own compiler reports type errors in a file. */
export function isChecked(fileName: string, code: string, { options }: Tsconfig): boolean {
  const pragma = /^\s*\/\/+\s*@ts-(check|nocheck)\b/m.exec(code)?.[1];
  if (pragma) return pragma === 'check';
  return TYPESCRIPT.test(fileName) || (JAVASCRIPT.test(fileName) && options.checkJs === true);
}

function declaresGlobals(path: string, project: Project): boolean {
  const fileSystem = project.getFileSystem();
  if (!TYPESCRIPT.test(path) || !fileSystem.fileExistsSync(path)) return false;
  const text = fileSystem.readFileSync(path);
  return DECLARES_GLOBALS.test(text) || !IS_MODULE.test(text);
}

/** Resolves imports as the project will, once it is built and this package is installed. */
function resolutionHost(
  tsconfig: Tsconfig,
  declarations: OwnDeclarations,
  hasOwnFileSystem: boolean,
): ResolutionHostFactory {
  return (host) => {
    const resolver = new ModuleResolver(compiler, tsconfig, hasOwnFileSystem ? host : compiler.sys);
    const resolve = (specifier: string, importer: string) => {
      const module = declarations.resolve(specifier) ?? resolver.resolveModule(specifier, importer);
      const isHidden = !JAVASCRIPT.test(importer) && !seesJavaScript(tsconfig);
      return isHidden && JAVASCRIPT.test(module?.resolvedFileName ?? '') ? undefined : module;
    };
    return {
      resolveModuleNames: (specifiers, importer) =>
        specifiers.map((specifier) => resolve(specifier, importer)),
      resolveTypeReferenceDirectives: (names, importer) =>
        names.map((name) =>
          resolver.resolveTypeReference(typeof name === 'string' ? name : name.fileName, importer),
        ),
    };
  };
}
