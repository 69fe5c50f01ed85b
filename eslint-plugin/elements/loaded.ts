import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { resolveBinding } from '../libraries/resolve.ts';
import { soleDefinition, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, calledName } from '../syntax/calls.ts';
import { globalPath } from '../syntax/globals.ts';
import { rootOf } from '../syntax/references.ts';
import { unwrap } from '../syntax/wrappers.ts';

const COPIERS = ['JSON.parse', 'structuredClone'];
const LOADERS =
  /^(?:json|toJSON|toObject|lean|data|axios|fetch\w*|query|findAll|findMany|toArray)$/;
const RESPONSE_FIELD = /^(?:data|body|results?|items|rows|payload)$/;

/** Whether a value is a copy, or part of one: parsed, cloned, or sent by a server or a database. */
export function isLoaded(source: Source, expression: TSESTree.Node): boolean {
  const root = rootOf(expression);
  const definition = soleDefinition(variableOf(source, root));
  const value = definition?.type === 'Variable' ? definition.node.init : root;
  if (definition?.type === 'Parameter' && isFunction(definition.node)) {
    const promise = asMethodCall(definition.node.parent);
    const isDelivered = promise?.name === 'then' || promise?.name === 'subscribe';
    return (
      isDelivered &&
      (isResponsePart(source, expression) ||
        /\.json\(\)|\bfetch|\baxios\b|\bhttp\b/.test(source.getText(promise.receiver)))
    );
  }
  const given = value && rootOf(value);
  const isAwaited = given?.type === 'AwaitExpression';
  const call = isAwaited ? unwrap(given.argument) : given;
  if (call?.type !== 'CallExpression') return false;
  return (
    COPIERS.includes(globalPath(source, call.callee) ?? '') ||
    resolveBinding(source, call.callee)?.name?.startsWith('clone') === true ||
    LOADERS.test(calledName(call.callee) ?? '') ||
    (isAwaited && isResponsePart(source, expression))
  );
}

function isResponsePart(source: Source, expression: TSESTree.Node): boolean {
  return source.getTokens(expression).some(({ value }) => RESPONSE_FIELD.test(value));
}

/** Whether the `_id` fields that a file reads are MongoDB's, which are `ObjectId` instances. */
export function usesObjectIds({ text }: Source): boolean {
  return (
    /(?:from |require\()['"]mongoose['"]/.test(text) &&
    !/_id:\s*(?:\{\s*type:\s*)?(?:String|Number)/.test(text)
  );
}
