/** Finds the code of a function, in this file or, with types, in another file of the project. */
import { extname } from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import { variableOf } from '../ast/bindings.ts';
import type { FunctionNode } from '../ast/control-flow.ts';
import { rootOf, unwrap } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import { functionOf, plainFunctionOf } from '../ast/functions.ts';
import { childrenOf, nodesIn, textOf, type Node } from '../ast/tree.ts';
import { packageOf } from './declarations.ts';
import { typesOf } from './type-reader.ts';

export interface Definition {
  readonly file: File;
  readonly fn: FunctionNode;
}

/** The compiler makes a new `SourceFile` whenever a file changes, so an entry is never stale. */
const parsedFiles = new WeakMap<ts.SourceFile, File | undefined>();

/**
 * The function that an imported name stands for. Parsing another file is slow, so `isWanted` first
 * gets to refuse it by the text of its declaration.
 */
export function importedFunction(
  file: File,
  node: Node,
  isWanted: (text: string) => boolean,
): Definition | undefined {
  const declaration = isImported(file, node) && typesOf(file)?.declarationOf(unwrap(node));
  if (!declaration) return undefined;
  const home = declaration.getSourceFile();
  if (home.isDeclarationFile || packageOf(home) || !isWanted(declaration.getText()))
    return undefined;
  if (!parsedFiles.has(home)) parsedFiles.set(home, parse(file, home));
  const other = parsedFiles.get(home);
  const fn = other && functionEndingAt(other, declaration);
  return fn && { file: other, fn };
}

/**
 * The plain function that `node` is or names, here or in another file. `mentions` matches a word
 * that every function of interest holds, and only saves work.
 */
export function definitionOf(file: File, node: Node, mentions: RegExp): Definition | undefined {
  const fn = functionOf(file, node);
  const defined = fn ? { file, fn } : importedFunction(file, node, (text) => mentions.test(text));
  return defined && plainFunctionOf(defined.file, defined.fn) ? defined : undefined;
}

function isImported(file: File, node: Node): boolean {
  const [definition] = variableOf(file, rootOf(node))?.defs ?? [];
  if (definition?.type !== 'Variable') return definition?.type === 'ImportBinding';
  const { init } = definition.node;
  return init?.type === 'CallExpression' && textOf(file, init.callee) === 'require';
}

/** The function that is the value of a declaration is the outermost one that ends where it does. */
function functionEndingAt(file: File, declaration: ts.Node): FunctionNode | undefined {
  const end = declaration.end - (declaration.getText().endsWith(';') ? 1 : 0);
  let node: Node | undefined = file.sourceCode.ast;
  while (node && !(isFunction(node) && node.range[1] === end)) {
    node = childrenOf(file, node).find(({ range }) => range[0] < end && end <= range[1]);
  }
  return functionOf(file, node);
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
    const SourceCode = sourceCode.constructor as new (parts: object) => File['sourceCode'];
    const file = { filename, languageOptions, sourceCode: new SourceCode({ ...parsed, text }) };
    for (const parent of nodesIn(file, file.sourceCode.ast)) {
      for (const child of childrenOf(file, parent)) child.parent = parent;
    }
    return file;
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
