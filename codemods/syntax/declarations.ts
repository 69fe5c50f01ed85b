import { Node, SyntaxKind } from 'ts-morph';
import { isExported } from './names.ts';

/** The comma-separated things that an import, a re-export or a declaration consists of. */
export function partsOf(node: Node): readonly Node[] {
  if (Node.isImportDeclaration(node)) {
    const parts = [node.getDefaultImport(), node.getImportClause()?.getNamedBindings()];
    return parts.filter((part) => part !== undefined);
  }
  if (Node.isExportDeclaration(node)) return node.getNamedExports();
  if (Node.isNamedImports(node)) return node.getElements();
  if (Node.isVariableStatement(node)) return node.getDeclarations();
  const isBinding = Node.isVariableDeclaration(node) || Node.isBindingElement(node);
  const pattern = isBinding
    ? node.getNameNode().asKind(SyntaxKind.ObjectBindingPattern)
    : undefined;
  return pattern?.getElements() ?? [];
}

/** The part of its statement that declares a name, and nothing else. */
export function partThatDeclares(name: Node): Node {
  const parent = name.getParentOrThrow();
  // An import clause is the declaration of its default name, but holds the braces too.
  return Node.isImportClause(parent) ? name : parent;
}

/** The statement, directly in a block or file, that is or holds a node. */
export function statementOf(node: Node): Node {
  const parent = node.getParentOrThrow();
  return Node.isStatemented(parent) && 'statements' in parent.compilerNode
    ? node
    : statementOf(parent);
}

/** Whether a variable's declaration can be deleted with no effect but that the name is gone. */
export function isRemovable(name: Node): boolean {
  const part = partThatDeclares(name);
  const siblings = part.getParentIfKind(SyntaxKind.ObjectBindingPattern)?.getElements() ?? [];
  const feedsRest = siblings.some((sibling) => sibling.getDotDotDotToken());
  const statement = statementOf(part);
  // A parameter, the header of a loop and the body of an `if` are no parts of their statement.
  const isPart = (whole: Node): boolean => whole === part || partsOf(whole).some(isPart);
  return !feedsRest && !isExported(name.getParentOrThrow()) && isPart(statement);
}

/** Whether a declaration, or a whole statement, has nothing left once these parts are deleted. */
export function isEmptied(node: Node, deleted: ReadonlySet<Node>): boolean {
  const parts = partsOf(node);
  return deleted.has(node) || (parts.length > 0 && parts.every((part) => isEmptied(part, deleted)));
}
