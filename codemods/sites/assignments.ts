import { ts } from 'ts-morph';
import type { Script } from '../source/parse-script.ts';
import { descendants, isReference, unwrap } from '../source/syntax.ts';

/** For each declaration that is written to again, the expressions that are written. */
export function findAssignments({ nodes, declarationsOf }: Script): Map<ts.Node, ts.Node[]> {
  const assignments = new Map<ts.Node, ts.Node[]>();
  for (const node of nodes) {
    const target = targetOf(node);
    if (!target) continue;
    const value = ts.isBinaryExpression(node) ? node.right : node;
    const isPattern = ts.isObjectLiteralExpression(target) || ts.isArrayLiteralExpression(target);
    for (const name of (isPattern ? descendants(target) : [target]).filter(isReference)) {
      const [declaration] = declarationsOf(name);
      if (!declaration) continue;
      const values = assignments.get(declaration) ?? [];
      values.push(value);
      assignments.set(declaration, values);
    }
  }
  return assignments;
}

/** What an assignment, an increment or a `for` loop writes to. */
export function targetOf(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? unwrap(node.left) : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const writes = node.operator === PlusPlusToken || node.operator === MinusMinusToken;
    return writes ? unwrap(node.operand) : undefined;
  }
  return ts.isForOfStatement(node) || ts.isForInStatement(node) ? node.initializer : undefined;
}
