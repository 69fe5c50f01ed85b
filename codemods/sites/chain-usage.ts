import { ts } from 'ts-morph';
import { callOf, methodCallOn, rangeOf } from '../source/syntax.ts';
import { VALUE_METHODS } from './chain-methods.ts';
import { isConstant, suspends, type Scope } from './evaluation.ts';
import { operandsOf } from './function-usage.ts';
import type { Refusal, Usage } from './site.ts';

/** Reads a step of a chain, such as the `.uniq` of `_(xs).map(f).uniq().value()`. */
export function chainUsage(reference: ts.Node, scope: Scope): Usage | Refusal {
  const step = callOf(reference);
  if (!step || !ts.isPropertyAccessExpression(reference) || ts.isOptionalChain(step)) {
    return { reason: 'it is not called as a plain step of its chain' };
  }
  if (scope.origins.of(reference)?.module.fp) {
    return { reason: 'lodash/fp does not define the arguments of a step in a chain' };
  }

  const chain = reference.expression;
  const rest = operandsOf(step);
  const first = startOf(chain, scope);
  const next = methodCallOn(step);
  if (next && VALUE_METHODS.has(next.name)) {
    const whole = { node: next.call, range: rangeOf(next.call) };
    if (first)
      return { ...whole, shape: { kind: 'rebuilt' }, operands: [{ node: first.list }, ...rest] };
    const own = { start: accessorStart(reference), end: accessorStart(next.call.expression) };
    return { ...whole, shape: { kind: 'last-step', chain, step: own }, operands: [{}, ...rest] };
  }

  // A chain is lazy. One that is stored runs later, perhaps often, and sees changes to its list.
  const runsNow = isUnwrappedAtOnce(step, scope);
  if (first && runsNow) {
    const operands = [{ node: first.list }, ...rest];
    return { shape: { kind: 'first-step', ...first }, node: step, range: rangeOf(step), operands };
  }
  const canWait = (node: ts.Node): boolean => (runsNow ? !suspends(node) : isConstant(node, scope));
  if (!step.arguments.every(canWait)) {
    return { reason: 'its arguments cannot be evaluated later, inside a callback of the chain' };
  }
  const range = { start: reference.name.getStart(), end: step.end };
  return { shape: { kind: 'middle-step', chain }, node: step, range, operands: [{}, ...rest] };
}

/** The call `_(list)` or `chain(list)`, if the chain so far is no more than that. */
function startOf(
  chain: ts.Node,
  { origins }: Scope,
): { start: ts.CallExpression; list: ts.Expression } | undefined {
  if (!ts.isCallExpression(chain) || chain.typeArguments) return undefined;
  const [list, ...others] = chain.arguments;
  if (!list || others.length > 0 || ts.isSpreadElement(list) || origins.of(list)) return undefined;
  return origins.of(chain.expression)?.kind === 'step' ? undefined : { start: chain, list };
}

/** Where the dot or bracket of a member stands. */
function accessorStart(member: ts.Node): number {
  return member.getChildAt(1).getStart();
}

function isUnwrappedAtOnce(step: ts.Node, scope: Scope): boolean {
  if (scope.origins.of(step)?.kind !== 'chain') return true;
  const next = methodCallOn(step);
  return next !== undefined && isUnwrappedAtOnce(next.call, scope);
}
