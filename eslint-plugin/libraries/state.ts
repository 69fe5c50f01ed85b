/** The calls in which React, Vue, Svelte and MobX hold a value. Many projects import them implicitly. */
import type { TSESTree } from '@typescript-eslint/utils';
import { variableOf } from '../ast/bindings.ts';
import { nameOf, unwrap } from '../ast/expressions.ts';
import type { Node } from '../ast/tree.ts';

interface Holder {
  /** The field of its result in which the value is. Without one, the result is the value. */
  readonly field?: string;
  /** Whether a function that it is given computes the value. */
  readonly calls?: boolean;
}

const HOLDERS = new Map<string, Holder>([
  ['useMemo', { calls: true }],
  ['reactive', {}],
  ['observable', {}],
  ['$state', {}],
  ['$derived', {}],
  ['useRef', { field: 'current' }],
  ['ref', { field: 'value' }],
  ['shallowRef', { field: 'value' }],
  ['computed', { field: 'value', calls: true }],
  ['useState', { field: '0', calls: true }],
]);

export function holderCalledBy({ callee }: TSESTree.CallExpression): Holder | undefined {
  return HOLDERS.get(nameOf(callee) ?? '');
}

/** The two names in `const [rows, setRows] = useState()`, where `node` is either. */
export function asState(node: Node): { value: Node; setter: Node } | undefined {
  const pair = variableOf(node)?.identifiers[0]?.parent;
  if (pair?.type !== 'ArrayPattern' || pair.parent.type !== 'VariableDeclarator') return undefined;
  const [value, setter] = pair.elements;
  const call = pair.parent.init && unwrap(pair.parent.init);
  const isState = call?.type === 'CallExpression' && nameOf(call.callee) === 'useState';
  return isState && value && setter ? { value, setter } : undefined;
}
