/** Finds the code of a function, in this file or, with types, in another file of the project. */
import { extname } from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import { variableOf } from '../ast/bindings.ts';
import type { FunctionNode } from '../ast/control-flow.ts';
import { rootOf, unwrap } from '../ast/expressions.ts';
import { functionOf, plainFunctionOf } from '../ast/functions.ts';
import {
  addImportedFile,
  childrenOf,
  fileOf,
  nodesIn,
  textOf,
  type File,
  type Node,
} from '../ast/tree.ts';
import { packageOf } from './declarations.ts';
import { typesOf } from './type-reader.ts';

/** The compiler makes a new `SourceFile` whenever a file changes, so an entry is never stale. */
const parsedFiles = new WeakMap<ts.SourceFile, Node | undefined>();

/**
 * The function that an imported name stands for. Parsing another file is slow, so `isWanted` first
 * gets to refuse it by the text of its declaration.
 */
export function importedFunction(
  node: Node,
  isWanted: (text: string) => boolean,
): FunctionNode | undefined {
  const declaration = isImported(node) && typesOf(node)?.declarationOf(unwrap(node));
  if (!declaration) return undefined;
  const home = declaration.getSourceFile();
  if (home.isDeclarationFile || packageOf(home) || !isWanted(declaration.getText()))
    return undefined;
  if (!parsedFiles.has(home)) parsedFiles.set(home, parse(fileOf(node), home));
  const other = parsedFiles.get(home);
  return other && functionEndingAt(other, declaration);
}

/**
 * The plain function that `node` is or names, here or in another file. `mentions` matches a word
 * that every function of interest holds, and only saves work.
 */
export function definitionOf(node: Node, mentions: RegExp): FunctionNode | undefined {
  return plainFunctionOf(functionOf(node) ?? importedFunction(node, (text) => mentions.test(text)));
}

function isImported(node: Node): boolean {
  const [definition] = variableOf(rootOf(node))?.defs ?? [];
  if (definition?.type !== 'Variable') return definition?.type === 'ImportBinding';
  const { init } = definition.node;
  return init?.type === 'CallExpression' && textOf(init.callee) === 'require';
}

/** The function that is the value of a declaration is the outermost one that ends where it does. */
function functionEndingAt(program: Node, declaration: ts.Node): FunctionNode | undefined {
  const end = declaration.end - (declaration.getText().endsWith(';') ? 1 : 0);
  let node: Node | undefined = program;
  while (node && !(isFunction(node) && node.range[1] === end)) {
    node = childrenOf(node).find(({ range }) => range[0] < end && end <= range[1]);
  }
  return functionOf(node);
}

/** Reads another file with the parser that ESLint was given, without types. */
function parse({ languageOptions, sourceCode }: File, home: ts.SourceFile): Node | undefined {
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
    const code = new SourceCode({ ...parsed, text });
    addImportedFile({ filename, languageOptions, sourceCode: code });
    for (const parent of nodesIn(code.ast)) {
      for (const child of childrenOf(parent, code)) child.parent = parent;
    }
    return code.ast;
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
