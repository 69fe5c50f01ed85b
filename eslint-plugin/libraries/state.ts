/** The calls in which React, Vue, Svelte and MobX hold a value. Many projects import them implicitly. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { readsOf, variableOf, type Source } from '../syntax/bindings.ts';
import { calledName } from '../syntax/calls.ts';
import { functionOf, resultsOf } from '../syntax/functions.ts';
import { unwrap } from '../syntax/wrappers.ts';

/** How a call gives back what it holds: as it is, in `current` or `value`, or first in a pair. */
type Access = 'direct' | 'field' | 'pair';

const HOLDERS = new Map<string, Access>([
  ['useMemo', 'direct'],
  ['reactive', 'direct'],
  ['observable', 'direct'],
  ['$state', 'direct'],
  ['$derived', 'direct'],
  ['useRef', 'field'],
  ['ref', 'field'],
  ['shallowRef', 'field'],
  ['computed', 'field'],
  ['useState', 'pair'],
]);

/** The `value` in `useState(value)` or `useMemo(() => value)`, if `node` gives it back in that way. */
export function heldValue(
  source: Source,
  expression: TSESTree.Node | null | undefined,
  access: Access,
): TSESTree.Node | undefined {
  const node = expression && unwrap(expression);
  if (node?.type !== 'CallExpression' || HOLDERS.get(calledName(node.callee) ?? '') !== access) {
    return undefined;
  }
  const [held] = node.arguments;
  if (!held || functionOf(source, node.callee)) return undefined;
  const [result, other] = isFunction(held) ? resultsOf(held) : [held];
  return other ? undefined : result;
}

/** The reads of `rows`, where `setter` is the `setRows` of `const [rows, setRows] = useState()`. */
export function readsOfState(source: Source, setter: TSESTree.Node): TSESTree.Node[] {
  const [declared] = variableOf(source, setter)?.identifiers ?? [];
  const [state, second] = declared?.parent.type === 'ArrayPattern' ? declared.parent.elements : [];
  const variable = state && second === declared ? variableOf(source, state) : undefined;
  return variable ? readsOf(variable) : [];
}
