import { ts } from 'ts-morph';
import { withForwardSlashes } from '../files/paths.ts';
import { ownPackage, PACKAGE_NAME } from '../own-package.ts';
import type { Tsconfig } from './tsconfigs.ts';

export type Resolver = (
  specifier: ts.StringLiteralLike,
  importer: ts.SourceFile,
) => ts.ResolvedModuleFull | undefined;

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Resolves imports as the project will once this package is installed and the project built. */
export function createResolver(tsconfig: Tsconfig, cache: ts.ModuleResolutionCache): Resolver {
  const { options } = tsconfig;
  const ours = {
    resolvedFileName: withForwardSlashes(ownPackage().declarations),
    extension: ts.Extension.Dcts,
    isExternalLibraryImport: true,
  };
  let sourcesByOutput: Map<string, string> | undefined;
  const sourceOf = (path: string): string | undefined => {
    sourcesByOutput ??= mapOutputs(tsconfig);
    return sourcesByOutput.get(path.replace(PACKAGE_FOLDER, (link) => realPathOf(link)));
  };
  const asIfBuilt: ts.ModuleResolutionHost = {
    fileExists: (path) => ts.sys.fileExists(path) || sourceOf(path) !== undefined,
    readFile: (path) => ts.sys.readFile(path),
  };

  return (specifier, importer) => {
    if (specifier.text === PACKAGE_NAME) return ours;
    const mode = ts.getModeForUsageLocation(importer, specifier, options);
    const resolve = (host: ts.ModuleResolutionHost, memory?: ts.ModuleResolutionCache) =>
      ts.resolveModuleName(
        specifier.text,
        importer.fileName,
        options,
        host,
        memory,
        undefined,
        mode,
      ).resolvedModule;

    const module = resolve(ts.sys, cache);
    if (module || tsconfig.references.length === 0) return module;
    const output = resolve(asIfBuilt);
    const source = output && sourceOf(output.resolvedFileName);
    return source ? { resolvedFileName: source, extension: ts.Extension.Ts } : undefined;
  };
}

function mapOutputs({ references }: Tsconfig): Map<string, string> {
  const sources = new Map<string, string>();
  for (const project of references) {
    for (const source of project.fileNames.filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name))) {
      for (const output of ts.getOutputFileNames(project, source, false)) {
        sources.set(output, source);
      }
    }
  }
  return sources;
}

function realPathOf(path: string): string {
  return withForwardSlashes(ts.sys.realpath?.(path) ?? path);
}
