import { Node, type CallExpression } from 'ts-morph';
import { DEDUPE_METHODS, type DedupeMethodName } from '../../tooling/lodash/methods.ts';
import { curriedArity } from '../../tooling/lodash/roles.ts';
import { asMember, callOf, unwrap } from '../syntax/expressions.ts';
import { commute, evaluating, isConstant, type Scope } from './evaluation-order.ts';
import type { Blocker, Operand, Usage } from './site.ts';

const IN_AN_ARROW = 'wrap it in an arrow function that gives all its arguments, and run again';

export function operandsOf(call: CallExpression): Operand[] {
  return call
    .getArguments()
    .map((node) =>
      Node.isSpreadElement(node) ? { node: node.getExpression(), isSpread: true } : { node },
    );
}

/** Reads a use of one of plain lodash's functions. */
export function plainUsage(use: Node): Usage {
  const reference = unwrap(use);
  const call = callOf(use);
  if (!call) return { shape: { kind: 'value', reference }, node: reference, operands: [] };
  return {
    shape: { kind: 'call', call, reference },
    node: call,
    operands: operandsOf(call),
    typeArguments: call.getTypeArguments(),
  };
}

/** Reads a use of one of lodash/fp's functions, which are curried and take their lists last. */
export function curriedUsage(use: Node, name: DedupeMethodName, scope: Scope): Usage | Blocker {
  const arity = curriedArity(DEDUPE_METHODS[name]);
  if (asMember(use.getParent())?.name === 'convert') {
    return 'only lodash/fp has `convert`; call the plain function, and run again';
  }
  // With one parameter there is nothing to curry, and the function is plain lodash's.
  if (arity === 1) return plainUsage(use);

  const given: Node[] = [];
  let node = use;
  for (let call = callOf(node); call && given.length < arity; call = callOf(node)) {
    given.push(...call.getArguments());
    node = call;
  }
  if (given.some((argument) => Node.isSpreadElement(argument) || isPlaceholder(argument, scope))) {
    return `a spread or a placeholder hides which argument is which; ${IN_AN_ARROW}`;
  }
  if (given.length < arity - 1) {
    return `it is curried, with more than one argument to come; ${IN_AN_ARROW}`;
  }

  const usage = {
    node,
    operands: given.map((argument) => ({ node: argument })),
    isCurried: true,
    typeArguments: callOf(use)?.getTypeArguments() ?? [],
  };
  if (given.length < arity) {
    return given.every((argument) => isConstant(argument, scope))
      ? { ...usage, shape: { kind: 'partial-call' } }
      : 'its argument would be evaluated later; put that in a const, and run again';
  }
  // The first argument becomes the last.
  return commute(evaluating(given.slice(0, 1), scope), evaluating(given.slice(1), scope))
    ? { ...usage, shape: { kind: 'curried-call' } }
    : 'its arguments would run in another order; put them in consts, and run again';
}

function isPlaceholder(argument: Node, { tracer }: Scope): boolean {
  const value = tracer.values.get(argument);
  return value?.kind === 'library' || value?.name === '__' || value?.name === 'placeholder';
}
