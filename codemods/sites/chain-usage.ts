/**
 * A chain evaluates the arguments of all its steps first, and runs the steps when it is unwrapped.
 * Each way to lift a step out changes that order a little, and is taken only if nothing can tell.
 */
import { Node, ts, type CallExpression } from 'ts-morph';
import { chainAfter, isValueStep } from '../../tooling/lodash/chains.ts';
import { asMember, callOf, methodCallOn, type MethodCall } from '../syntax/expressions.ts';
import {
  commute,
  evaluating,
  isConstant,
  isReadOnly,
  running,
  suspends,
  type Access,
  type Scope,
} from './evaluation-order.ts';
import { operandsOf } from './function-usage.ts';
import type { Blocker, Usage } from './site.ts';

/** lodash's other steps that, like the read-only ones, only compute the next value from the last. */
const OTHER_STEPS =
  /^(?:(?:assign|extend|defaults|merge|invert|pull|range|set|update|zip|unzip)(?:In|With|InWith|Deep|By|All|AllBy|AllWith|At|Right|Object|ObjectDeep)?|(?:keys|values|entries|toPairs|functions)In|at|commit|fill|fromPairs|functions|invokeMap|partition|push|remove|reverse|sampleSize|shuffle|sort|splice|toPath|toPlainObject|transform|unset|unshift|words)$/;

/**
 * A mixin may do anything, and `plant` runs the steps before it on another list. A chain can be kept
 * in a variable and go on elsewhere, so one such step holds back all the chains of its script.
 */
export function findUnknownStep({ tracer }: Scope): string | undefined {
  for (const [node, { kind, name = '' }] of tracer.uses) {
    const isKnown = isReadOnly(name) || OTHER_STEPS.test(name) || !chainAfter('implicit', name);
    if (kind !== 'step' || isKnown || !callOf(node)) continue;
    return `a chain here has the step \`${name}\`, whose effect is unknown; migrate by hand`;
  }
  return undefined;
}

/** Reads a step of a chain, such as the `.uniq` of `_(xs).map(f).uniq().value()`. */
export function chainUsage(use: Node, scope: Scope): Usage | Blocker {
  const call = callOf(use);
  if (!call || !Node.isPropertyAccessExpression(use) || ts.isOptionalChain(call.compilerNode)) {
    return 'it is not called as a plain step of its chain; call it so, and run again';
  }
  const chain = use.getExpression();
  const args = call.getArguments();
  const start = asStartOfChain(chain, scope);
  const next = methodCallOn(call);
  const end = next && isValueStep(next.name) ? next.call : undefined;
  const after = stepsAfter(call, scope);
  const isKept = scope.tracer.values.get(after.at(-1)?.call ?? call)?.kind === 'chain';
  const later = isKept ? undefined : after.flatMap((step) => step.call.getArguments());
  // A step that is lifted out of its chain would leave the comment above it to another.
  const isCommented = /\n\s*\/[/*]/.test(
    scope.script.code.slice(chain.getEnd(), accessorStart(use)),
  );

  if (start) {
    const operands = [...operandsOf(start), ...operandsOf(call)];
    if (end) return { shape: { kind: 'only-step', start }, node: end, operands };
    // This step would now run before the later ones' arguments are evaluated.
    const step = running(use.getName(), args, scope);
    if (later && !isCommented && commute(step, evaluating(later, scope))) {
      return { shape: { kind: 'first-step', start }, node: call, operands };
    }
  }

  // This step's arguments would now be evaluated after the earlier steps have run. A chain that is
  // stored may run at any time, and more than once.
  const own = evaluating(args, scope);
  const canWait = later
    ? [...runningChain(chain, scope), evaluating(later, scope)].every((each) => commute(own, each))
    : args.every((argument) => isConstant(argument, scope));
  const isLast = end !== undefined && (!isCommented || args.some(suspends));
  if (!canWait || (!isLast && args.some(suspends))) {
    return 'its arguments would be evaluated later; put them in consts, and run again';
  }
  const operands = [{}, ...operandsOf(call)];
  if (isLast) {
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

/** The steps that give a chain its value so far. They may go on from a variable. */
function stepsUpTo(chain: Node, scope: Scope): MethodCall[] {
  const callee = Node.isCallExpression(chain) ? chain.getExpression() : undefined;
  const step = callee && scope.tracer.values.get(callee)?.kind === 'step' && asMember(callee);
  const last = step && methodCallOn(step.object);
  return last ? [...stepsUpTo(step.object, scope), last] : [];
}

/** The steps that follow, until the chain is unwrapped or kept. */
function stepsAfter(chain: Node, scope: Scope): MethodCall[] {
  const next = scope.tracer.values.get(chain)?.kind === 'chain' ? methodCallOn(chain) : undefined;
  return next ? [next, ...stepsAfter(next.call, scope)] : [];
}

/** What the steps of a chain do when it runs. Those of one that comes from a variable are unknown. */
function runningChain(chain: Node, scope: Scope): Access[] {
  const steps = stepsUpTo(chain, scope);
  const origin = asMember(steps[0]?.call.getExpression())?.object ?? chain;
  return [
    { reads: true, writes: !Node.isCallExpression(origin) },
    ...steps.map(({ name, call }) => running(name, call.getArguments(), scope)),
  ];
}

/** Where the dot or bracket of a member stands. */
function accessorStart(member: Node): number {
  return member.getChildAtIndex(1).getStart();
}
