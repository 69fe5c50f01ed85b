import { SyntaxKind, type Node } from 'ts-morph';
import { asMember, isFunctionLiteral } from '../syntax/expressions.ts';

/** The methods with which browser drivers send a function's text to a page, and run it there. */
const RUNS_ELSEWHERE =
  /^(?:evaluate(?:Handle|All|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|execute(?:Async)?Script)$/;

/** Whether code runs where the file's imports are not, so that its `_` is the page's own. */
export function isSentAsText(node: Node): boolean {
  return node
    .getAncestors()
    .filter(isFunctionLiteral)
    .map((callback) => callback.getParentIfKind(SyntaxKind.CallExpression)?.getExpression())
    .some((callee) => RUNS_ELSEWHERE.test(asMember(callee)?.name ?? ''));
}
