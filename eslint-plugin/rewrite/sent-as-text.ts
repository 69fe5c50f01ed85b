import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { holdsCode, takesCode, WORKLET_DIRECTIVE } from '../../tooling/sent-as-text.ts';
import { isGlobal } from '../ast/bindings.ts';
import { callTaking, methodCallOn } from '../ast/calls.ts';
import type { FunctionNode } from '../ast/control-flow.ts';
import { nameOf, withWrappers } from '../ast/expressions.ts';
import { memoised, type File } from '../ast/file.ts';
import { slotOf } from '../ast/slots.ts';
import { ancestorsOf, type Node } from '../ast/tree.ts';

/** Whether `node` is in a function that runs somewhere else, out of reach of this file's imports. */
export function isSentAsText(file: File, node: Node): boolean {
  return ancestorsOf(node).some((outer) => isFunction(outer) && runsElsewhere(file, outer));
}

const runsElsewhere = memoised((file, fn: FunctionNode) => {
  const [first] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  if (first?.type === 'ExpressionStatement' && first.directive === WORKLET_DIRECTIVE) return true;
  const { parent } = withWrappers(fn);
  const name = parent?.type === 'VariableDeclarator' ? parent.id : fn.id;
  return [fn, ...((name && slotOf(file, name)?.reads) ?? [])].some((mention) =>
    isTurnedIntoText(file, mention),
  );
});

function isTurnedIntoText(file: File, fn: Node): boolean {
  const { parent } = withWrappers(fn);
  if (parent?.type === 'Property') return holdsCode(nameOf(parent) ?? '');
  if (parent?.type === 'BinaryExpression') return parent.operator === '+';
  if (parent?.type === 'TemplateLiteral') {
    // A tag gets the function itself.
    const tagged = parent.parent;
    return tagged.type !== 'TaggedTemplateExpression' || isGlobal(file, tagged.tag, 'String.raw');
  }
  const call = callTaking(fn);
  return call ? takesCode(nameOf(call.callee) ?? '') : methodCallOn(fn)?.name === 'toString';
}
