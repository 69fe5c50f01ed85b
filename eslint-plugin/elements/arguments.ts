/** Follows a parameter back to what the calls in this file pass for it. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, isLoop } from '@typescript-eslint/utils/ast-utils';
import { readsOf, soleDefinition, variableOf, type Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { functionOf, type FunctionNode } from '../syntax/functions.ts';
import { loopAround, runOf } from '../syntax/loops.ts';
import { contains } from '../syntax/ranges.ts';
import { nodesIn } from '../syntax/tree.ts';
import { holdersOfValue } from './holders.ts';
import { isFresh, type Origin } from './origins.ts';
import { ValueTracer } from './value-tracer.ts';

/**
 * The new objects that loops pass for a parameter, as `add({ id })` does for the `row` in
 * `function add(row) { all.add(row); }`. They count only if they go nowhere but into `inputs`.
 */
export function freshArguments(
  file: File,
  parameter: TSESTree.Node,
  inputs: readonly TSESTree.Node[],
): Origin[] {
  const source = file.sourceCode;
  const variable = variableOf(source, parameter);
  const definition = soleDefinition(variable);
  if (!variable || definition?.type !== 'Parameter' || !isFunction(definition.node)) return [];
  const position = definition.node.params.indexOf(definition.name);
  const staysHere = holdersOfValue(source, variable, parameter, true).every((holder) =>
    inputs.some((input) => contains(input, holder)),
  );
  if (position === -1 || !staysHere) return [];

  return callsTo(source, definition.node)
    .filter((call) => isLoop(runOf(source, call)) || loopAround(source, call))
    .flatMap((call) => call.arguments[position] ?? [])
    .flatMap((argument) => new ValueTracer(file).ofValue(argument, runOf(source, argument)))
    .filter(isFresh);
}

function callsTo(source: Source, fn: FunctionNode): TSESTree.CallExpression[] {
  const { parent } = fn;
  const isMethod = /^(?:MethodDefinition|PropertyDefinition|Property)$/.test(parent.type);
  const [named] = source.getDeclaredVariables(fn.type === 'FunctionDeclaration' ? fn : parent);
  const candidates =
    isMethod && parent.parent
      ? nodesIn(source, parent.parent)
      : (named ? readsOf(named) : []).flatMap((read) => read.parent ?? []);
  return candidates.filter(
    (node): node is TSESTree.CallExpression =>
      node.type === 'CallExpression' && functionOf(source, node.callee) === fn,
  );
}
