/** Finds the code of a function, in this file or, with types, in another file of the project. */
import { extname } from 'node:path';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import { variableOf, type Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { functionOf, plainFunctionOf, type FunctionNode } from '../syntax/functions.ts';
import { rootOf } from '../syntax/references.ts';
import { childrenOf, nodesIn } from '../syntax/tree.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { packageOf } from './declarations.ts';
import { typesOf } from './type-reader.ts';

export interface Definition {
  readonly file: File;
  readonly fn: FunctionNode;
}

/** The compiler makes a new `SourceFile` whenever a file changes, so an entry is never stale. */
const parsedFiles = new WeakMap<ts.SourceFile, File | undefined>();

/** The same as `anyDefinitionOf`, unless the function is async or a generator. */
export function definitionOf(
  file: File,
  node: TSESTree.Node,
  isPromising: (text: string) => boolean,
): Definition | undefined {
  const defined = anyDefinitionOf(file, node, isPromising);
  return defined && plainFunctionOf(defined.file.sourceCode, defined.fn) ? defined : undefined;
}

/**
 * The function that `node` is or names. Parsing another file is slow, so `isPromising` first gets
 * to refuse a function by its text.
 */
export function anyDefinitionOf(
  file: File,
  node: TSESTree.Node,
  isPromising: (text: string) => boolean,
): Definition | undefined {
  const source = file.sourceCode;
  const local = functionOf(source, node);
  if (local) return isPromising(source.getText(local)) ? { file, fn: local } : undefined;

  const declaration = isImported(source, node) && typesOf(source)?.declarationOf(unwrap(node));
  if (!declaration) return undefined;
  const home = declaration.getSourceFile();
  if (home.isDeclarationFile || packageOf(home) || !isPromising(declaration.getText())) {
    return undefined;
  }
  if (!parsedFiles.has(home)) parsedFiles.set(home, parse(file, home));
  const other = parsedFiles.get(home);
  const fn = other && functionEndingAt(other.sourceCode, declaration);
  return fn && { file: other, fn };
}

function isImported(source: Source, node: TSESTree.Node): boolean {
  const [definition] = variableOf(source, rootOf(node))?.defs ?? [];
  if (definition?.type !== 'Variable') return definition?.type === 'ImportBinding';
  const { init } = definition.node;
  return init?.type === 'CallExpression' && source.getText(init.callee) === 'require';
}

/** The function that is the value of a declaration is the outermost one that ends where it does. */
function functionEndingAt(source: Source, declaration: ts.Node): FunctionNode | undefined {
  const end = declaration.end - (declaration.getText().endsWith(';') ? 1 : 0);
  let node: TSESTree.Node | undefined = source.ast;
  while (node && !(isFunction(node) && node.range[1] === end)) {
    node = childrenOf(source, node).find(({ range }) => range[0] < end && end <= range[1]);
  }
  return functionOf(source, node);
}

/** Reads another file with the parser that ESLint was given, without types. */
function parse({ languageOptions, sourceCode }: File, home: ts.SourceFile): File | undefined {
  const { text, fileName: filename } = home;
  const parser = scriptParser(languageOptions);
  // typescript-eslint takes a second parse of one path for a fix pass, and then drops its types.
  const filePath = `imported${extname(filename)}`;
  const options = {
    filePath,
    sourceType: 'module',
    range: true,
    loc: true,
    tokens: true,
    comment: true,
  };
  try {
    const parsed = parser?.parseForESLint(text, options);
    if (!parsed?.scopeManager) return undefined;
    // The plugin does not import ESLint, so it takes the class from an instance.
    const SourceCode = sourceCode.constructor as new (parts: object) => Source;
    const source = new SourceCode({ ...parsed, text });
    for (const parent of nodesIn(source, source.ast)) {
      for (const child of childrenOf(source, parent)) child.parent = parent;
    }
    return { filename, languageOptions, sourceCode: source };
  } catch {
    // A file that does not parse gets its own error when it is linted.
    return undefined;
  }
}

interface Parser {
  parseForESLint(text: string, options: object): TSESLint.Parser.ParseResult;
}

/** The parsers of Vue and Svelte are given one for scripts, or one for each language. */
function scriptParser({ parser, parserOptions }: File['languageOptions']): Parser | undefined {
  const inner: unknown = parserOptions.parser;
  const forTypeScript: unknown = inner instanceof Object ? Reflect.get(inner, 'ts') : undefined;
  return [forTypeScript, inner, parser].find(
    (one): one is Parser => typeof one === 'object' && one !== null && 'parseForESLint' in one,
  );
}
