/**
 * A chain evaluates the arguments of all its steps first, and runs the steps when it is unwrapped.
 * Each way to lift a step out changes that order a little, and is taken only if nothing can tell.
 */
import { Node, ts, type CallExpression } from 'ts-morph';
import { isValueStep } from '../../tooling/lodash/chains.ts';
import { asMember, callOf, methodCallOn } from '../syntax/expressions.ts';
import {
  combined,
  commute,
  evaluating,
  isConstant,
  running,
  suspends,
  type Access,
  type Scope,
} from './evaluation-order.ts';
import { operandsOf } from './function-usage.ts';
import type { Blocker, Usage } from './site.ts';

/** Reads a step of a chain, such as the `.uniq` of `_(xs).map(f).uniq().value()`. */
export function chainUsage(use: Node, scope: Scope): Usage | Blocker {
  const call = callOf(use);
  if (!call || !Node.isPropertyAccessExpression(use) || ts.isOptionalChain(call.compilerNode)) {
    return { reason: 'it is not called as a plain step of its chain; call it so, and run again' };
  }
  const chain = use.getExpression();
  const args = call.getArguments();
  const start = asStartOfChain(chain, scope);
  const next = methodCallOn(call);
  const end = next && isValueStep(next.name) ? next.call : undefined;
  const later = argumentsUntilUnwrapped(call, scope);

  if (start) {
    const operands = [...operandsOf(start), ...operandsOf(call)];
    if (end) return { shape: { kind: 'only-step', start }, node: end, operands };
    // This step would now run before the later ones' arguments are evaluated.
    if (later && commute(running(use.getName(), args, scope), evaluating(later, scope))) {
      return { shape: { kind: 'first-step', start }, node: call, operands };
    }
  }

  // This step's arguments would now be evaluated after the earlier steps have run. A chain that is
  // stored may run at any time, and more than once.
  const canWait = later
    ? commute(
        evaluating(args, scope),
        combined(runningChain(chain, scope), evaluating(later, scope)),
      )
    : args.every((argument) => isConstant(argument, scope));
  if (!canWait || (!end && args.some(suspends))) {
    return { reason: 'its arguments would be evaluated later; put them in consts, and run again' };
  }
  const operands = [{}, ...operandsOf(call)];
  if (end) {
    const step = { start: accessorStart(use), end: accessorStart(end.getExpression()) };
    return { shape: { kind: 'last-step', chain, step }, node: end, operands };
  }
  const step = { start: use.getNameNode().getStart(), end: call.getEnd() };
  return { shape: { kind: 'middle-step', chain, step }, node: call, operands };
}

/** The call `_(list)` or `chain(list)`, if the chain so far is no more than that. */
function asStartOfChain(chain: Node, { tracer }: Scope): CallExpression | undefined {
  if (!Node.isCallExpression(chain) || chain.getTypeArguments().length > 0) return undefined;
  const [list, ...others] = chain.getArguments();
  const isOneList = list && others.length === 0 && !Node.isSpreadElement(list);
  const isStep = tracer.values.get(chain.getExpression())?.kind === 'step';
  return isOneList && !isStep && !tracer.values.has(list) ? chain : undefined;
}

/** The arguments of the steps that follow, unless the chain is kept without being unwrapped. */
function argumentsUntilUnwrapped(step: Node, scope: Scope): Node[] | undefined {
  if (scope.tracer.values.get(step)?.kind !== 'chain') return [];
  const next = methodCallOn(step);
  const rest = next && argumentsUntilUnwrapped(next.call, scope);
  return rest && [...next.call.getArguments(), ...rest];
}

/** What the steps of a chain do when it runs. Those of one that comes from a variable are unknown. */
function runningChain(chain: Node, scope: Scope): Access {
  if (!Node.isCallExpression(chain)) return { reads: true, writes: true };
  const callee = chain.getExpression();
  const step = scope.tracer.values.get(callee)?.kind === 'step' ? asMember(callee) : undefined;
  if (!step) return { reads: true, writes: false };
  return combined(
    running(step.name, chain.getArguments(), scope),
    runningChain(step.object, scope),
  );
}

/** Where the dot or bracket of a member stands. */
function accessorStart(member: Node): number {
  return member.getChildAtIndex(1).getStart();
}
