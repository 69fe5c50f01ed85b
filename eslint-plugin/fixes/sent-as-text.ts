import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName, isFunction } from '@typescript-eslint/utils/ast-utils';
import { readsOf, variableOf, type Source } from '../syntax/bindings.ts';
import { calledName, callTaking, memberRead } from '../syntax/calls.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { ancestorsOf } from '../syntax/tree.ts';
import { withWrappers } from '../syntax/wrappers.ts';

/** Functions of Playwright, Puppeteer, WebDriver, Electron and worker pools that take code. */
const TAKES_CODE =
  /^(?:String|\$*eval\w*|exec(?:ute\w*)?|addInitScript|waitForFunction|ClientFunction|Selector|runInPage|useWebWorkerFn|useWorker|greenlet|workerize|mapReduce|serialize\w*)$/;

/** The options in which browser extensions and MongoDB take code. */
const HOLDS_CODE = /^(?:func|function|\$where|body)$/;

/** Whether `node` is in a function that runs somewhere else, out of reach of this file's imports. */
export function isSentAsText(source: Source, node: TSESTree.Node): boolean {
  return ancestorsOf(node)
    .filter(isFunction)
    .some((fn) => isWorklet(fn) || [fn, ...mentionsOf(source, fn)].some(isTurnedIntoText));
}

function isWorklet({ body }: FunctionNode): boolean {
  const [first] = body.type === 'BlockStatement' ? body.body : [];
  return first?.type === 'ExpressionStatement' && first.directive === 'worklet';
}

function mentionsOf(source: Source, fn: FunctionNode): TSESTree.Node[] {
  const { parent } = withWrappers(fn);
  const name = parent?.type === 'VariableDeclarator' ? parent.id : fn.id;
  const variable = name && variableOf(source, name);
  return variable ? readsOf(variable) : [];
}

function isTurnedIntoText(fn: TSESTree.Node): boolean {
  const { parent } = withWrappers(fn);
  if (parent?.type === 'Property') return HOLDS_CODE.test(getPropertyName(parent) ?? '');
  if (parent?.type === 'BinaryExpression') return parent.operator === '+';
  if (parent?.type === 'TemplateLiteral' || memberRead(fn) === 'toString') return true;
  const call = callTaking(fn);
  return !!call && TAKES_CODE.test(calledName(call.callee) ?? '');
}
