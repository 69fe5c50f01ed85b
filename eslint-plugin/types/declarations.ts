import type ts from 'typescript';
import type { TypeReader } from './type-reader.ts';

const INSTALLED_FILE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\/(.*)$/;

export function declaringFiles(symbol: ts.Symbol | undefined): ts.SourceFile[] {
  return symbol?.declarations?.map((declaration) => declaration.getSourceFile()) ?? [];
}

/** The installed package that a file belongs to; `@types/name` counts as `name`. */
export function packageOf(file: ts.SourceFile): { name: string; path: string } | undefined {
  const [, folder, path] = INSTALLED_FILE.exec(file.fileName) ?? [];
  if (folder === undefined || path === undefined) return undefined;
  return { name: folder.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, ''), path };
}

/** Whether `type` is the one of that name from a package or the standard library. */
export function isLibraryType(types: TypeReader, type: ts.Type, name: string): boolean {
  const symbol = type.getSymbol();
  return (
    symbol?.name === name && (isBuiltIn(types, type) || declaringFiles(symbol).some(packageOf))
  );
}

/** Whether the standard library declares `type`. */
export function isBuiltIn({ program }: TypeReader, type: ts.Type): boolean {
  return declaringFiles(type.getSymbol()).some((file) => program.isSourceFileDefaultLibrary(file));
}

/** Whether code outside the class can read the property. */
export function isPublic(property: ts.Symbol): boolean {
  // The cast only admits an optional field; the compiler's own accessor would need importing it.
  const declaration = property.valueDeclaration as Partial<ts.PropertyDeclaration> | undefined;
  const isHidden = declaration?.modifiers?.some((modifier) =>
    ['private', 'protected'].includes(modifier.getText()),
  );
  return !isHidden && !property.name.startsWith('#');
}
