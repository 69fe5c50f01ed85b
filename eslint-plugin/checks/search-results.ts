/** What a test of a search, such as `list.indexOf(value) > 0`, comes to for each of its results. */
import type { TSESTree } from '@typescript-eslint/utils';
import { getStaticValue } from '@typescript-eslint/utils/ast-utils';
import type { Source } from '../syntax/bindings.ts';
import { integerValue } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';

/** What each search gives for an absent value, and then for values at the first few places. */
export const RESULTS = new Map([
  ['indexOf', [-1, 0, 1, 2]],
  ['lastIndexOf', [-1, 0, 1, 2]],
  ['findIndex', [-1, 0, 1, 2]],
  ['includes', [0, 1]],
  ['some', [0, 1]],
]);

const OPERATORS: Partial<Record<string, (a: number, b: number) => boolean>> = {
  '==': (a, b) => a === b,
  '===': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '!==': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** What is left of a test without `!`, `~` and comparisons with a number. */
export function operandOf(test: TSESTree.Node): TSESTree.Node {
  const node = unwrap(test);
  if (node.type === 'UnaryExpression' && '!~'.includes(node.operator))
    return operandOf(node.argument);
  if (node.type !== 'BinaryExpression' || !OPERATORS[node.operator]) return node;
  if (integerValue(node.right) !== undefined) return operandOf(node.left);
  return integerValue(node.left) === undefined ? node : operandOf(node.right);
}

/** What such a test comes to for one result of its operand, with 1 and 0 for true and false. */
export function evaluate(test: TSESTree.Node, operand: TSESTree.Node, result: number): number {
  const node = unwrap(test);
  if (node === operand) return result;
  const constant = integerValue(node);
  if (constant !== undefined) return constant;
  const valueAt = (part: TSESTree.Node) => evaluate(part, operand, result);
  if (node.type === 'UnaryExpression') {
    return node.operator === '~' ? ~valueAt(node.argument) : Number(!valueAt(node.argument));
  }
  return node.type === 'BinaryExpression'
    ? Number(OPERATORS[node.operator]?.(valueAt(node.left), valueAt(node.right)))
    : NaN;
}

/** Whether `test` compares a search with what another search gives on failure, as `find(...) === -1` does. */
export function expectsOtherResult(
  source: Source,
  { operator, right }: TSESTree.BinaryExpression,
  search: string,
): boolean {
  if (!/^[=!]==?$/.test(operator)) return false;
  const expected = getStaticValue(right, source.getScope(right));
  if (!expected) return false;
  const { value } = expected;
  // `find(...) == null` is right, since a loose comparison takes `undefined` for `null`.
  const isStrict = operator === '===' || operator === '!==';
  if (search === 'find') return value === -1 || (value === null && isStrict);
  const givesIndex = !!RESULTS.get(search)?.includes(-1);
  return givesIndex && (value === undefined || value === null || value === false);
}
