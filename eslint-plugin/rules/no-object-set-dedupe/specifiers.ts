/**
 * typescript-eslint's format for naming types in rule options. Its own matcher imports
 * `typescript`, which this plugin must not; a test holds the two to the same answers.
 */
import { dirname, relative, resolve } from 'node:path';
import type { JSONSchema } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { foldersUpFrom, readManifest } from '../../../tooling/manifests.ts';
import { declaringFiles, packageOf } from '../../types/declarations.ts';

type Names = string | readonly string[];

export type TypeSpecifier =
  | string
  | { readonly from: 'file'; readonly name: Names; readonly path?: string }
  | { readonly from: 'lib'; readonly name: Names }
  | { readonly from: 'package'; readonly name: Names; readonly package: string };

const text: JSONSchema.JSONSchema4 = { type: 'string' };

function specifierSchema(
  from: string,
  fields: Record<string, JSONSchema.JSONSchema4> = {},
  required: string[] = [],
): JSONSchema.JSONSchema4 {
  return {
    type: 'object',
    additionalProperties: false,
    properties: {
      from: { type: 'string', enum: [from] },
      name: { oneOf: [text, { type: 'array', items: text, minItems: 1, uniqueItems: true }] },
      ...fields,
    },
    required: ['from', 'name', ...required],
  };
}

export const TYPE_SPECIFIER_SCHEMA: JSONSchema.JSONSchema4 = {
  oneOf: [
    text,
    specifierSchema('file', { path: text }),
    specifierSchema('lib'),
    specifierSchema('package', { package: text }, ['package']),
  ],
};

export function specifiedNames(specifier: TypeSpecifier): readonly string[] {
  return typeof specifier === 'string' ? [specifier] : [specifier.name].flat();
}

export function matchesSpecifier(
  program: ts.Program,
  type: ts.Type,
  specifier: TypeSpecifier,
): boolean {
  const isMatch = [type.aliasSymbol, type.getSymbol()].some(
    (symbol) =>
      symbol &&
      specifiedNames(specifier).includes(symbol.name) &&
      isDeclaredAsSpecified(program, symbol, specifier),
  );
  const matches = (part: ts.Type) => matchesSpecifier(program, part, specifier);
  if (type.isUnion()) return isMatch || type.types.every(matches);
  return isMatch || (type.isIntersection() && type.types.some(matches));
}

function isDeclaredAsSpecified(
  program: ts.Program,
  symbol: ts.Symbol,
  specifier: TypeSpecifier,
): boolean {
  if (typeof specifier === 'string') return true;
  const files = declaringFiles(symbol);
  switch (specifier.from) {
    case 'lib':
      return files.some((file) => program.isSourceFileDefaultLibrary(file));
    case 'file': {
      const target = resolve(program.getCurrentDirectory(), specifier.path ?? '.');
      const paths = files.map(({ fileName }) => relative(target, fileName));
      return paths.some((path) => (specifier.path ? path === '' : !path.startsWith('..')));
    }
    case 'package':
      return (
        files.some((file) => packageNameOf(program, file) === specifier.package) ||
        isInAmbientModule(program, symbol, specifier.package)
      );
  }
}

function packageNameOf(program: ts.Program, file: ts.SourceFile): string | undefined {
  if (!program.isSourceFileFromExternalLibrary(file)) return undefined;
  // A linked workspace package lies outside `node_modules`, so only its manifest tells its name.
  return packageOf(file)?.name ?? nearestPackageName(file.fileName);
}

function nearestPackageName(file: string): string | undefined {
  return foldersUpFrom(dirname(file))
    .map((folder) => readManifest(folder).name)
    .find((name) => typeof name === 'string');
}

/** Whether `declare module 'name'` exports the symbol, as with Node's own modules. */
function isInAmbientModule(program: ts.Program, symbol: ts.Symbol, name: string): boolean {
  const checker = program.getTypeChecker();
  const module = checker.getAmbientModules().find((candidate) => candidate.name === `"${name}"`);
  const exported = module && checker.tryGetMemberInModuleExports(symbol.name, module);
  return exported !== undefined && checker.getDeclaredTypeOfSymbol(exported).getSymbol() === symbol;
}
