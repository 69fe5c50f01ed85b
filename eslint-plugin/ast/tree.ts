/** Nodes, and the files that they are in. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;

interface Ranged {
  readonly range: readonly [number, number];
}

export function contains(outer: Ranged, inner: Ranged): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function precedes(first: Ranged, second: Ranged): boolean {
  return first.range[1] <= second.range[0];
}

export function textOf(node: Node): string {
  return sourceCodeOf(node).getText(node);
}

/** The nodes around `node`, innermost first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors = [];
  for (let outer = node.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

export function childrenOf(node: Node, { visitorKeys } = sourceCodeOf(node)): Node[] {
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    // A visitor key names a field that holds a node, a list of nodes and holes, or nothing.
    const field = Reflect.get(node, key) as Node | (Node | null)[] | undefined;
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}

/** `node` and everything in it, outermost first. */
export function nodesIn(node: Node): Node[] {
  const sourceCode = sourceCodeOf(node);
  const nodes = [node];
  for (const parent of nodes) {
    for (const child of childrenOf(parent, sourceCode)) nodes.push(child);
  }
  return nodes;
}

/** A file that is being linted, or one that it imports. A rule's context is one. */
export type File = Pick<
  Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  'filename' | 'languageOptions' | 'sourceCode'
>;

// A linter works on one file at a time. Every node belongs to that one, the markup of a component too,
// unless it is in an imported file that we parsed. So no question about a node has to be told its file.
let lintedFile: File | undefined;
const importedFiles = new WeakMap<Node, File>();

export function setLintedFile(file: File): void {
  lintedFile = file;
}

export function addImportedFile(file: File): void {
  importedFiles.set(file.sourceCode.ast, file);
}

export function fileOf(node: Node): File {
  let root = node;
  while (root.parent) root = root.parent;
  const file = importedFiles.get(root) ?? lintedFile;
  if (!file) throw new Error('No rule has been given a file yet.');
  return file;
}

export function sourceCodeOf(node: Node): File['sourceCode'] {
  return fileOf(node).sourceCode;
}

export function programOf(node: Node): Node {
  return sourceCodeOf(node).ast;
}

export function areInOneFile(first: Node, second: Node): boolean {
  return fileOf(first) === fileOf(second);
}

/** Works out an answer once for each node, variable or the like, however many rules ask. */
export function memoised<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    const known = cache.get(key);
    // The cast holds, as the cache has the key.
    if (known !== undefined || cache.has(key)) return known as Value;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** The same, once for the file that a node is in. */
export function perFile<Value>(compute: (file: File) => Value): (node: Node) => Value {
  const cached = memoised((program: Node) => compute(fileOf(program)));
  return (node) => cached(programOf(node));
}

export const isTypeScript = perFile(({ filename, sourceCode }) =>
  /\.(?:vue|svelte)$/.test(filename)
    ? /<script[^>]*\slang=["']?ts/.test(sourceCode.text)
    : !/\.[cm]?jsx?$|^<(?:input|text)>$/.test(filename),
);
