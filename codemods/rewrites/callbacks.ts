import { Node } from 'ts-morph';
import { EQUALITY, type Callback } from '../../tooling/lodash/argument.ts';
import { isDeepEqualityName } from '../../tooling/lodash/methods.ts';
import type { Scope } from '../sites/evaluation-order.ts';
import { unwrap } from '../syntax/expressions.ts';
import { kindsOfType, membersOf, type Kind } from './type-kinds.ts';
import { type Evidence } from './value-kinds.ts';
import { definitionOf } from './visible-values.ts';

export function isLodashIsEqual(node: Node, { tracer }: Scope): boolean {
  const value = tracer.values.get(node);
  return (
    value?.kind === 'function' && !value.blocker && isDeepEqualityName(value.name, value.module.fp)
  );
}

/** What a function may return, by its type. */
export function kindsReturnedBy(node: Node, { types }: Evidence): Kind[] {
  return membersOf(types.typeOf(node))
    .flatMap((member) => member.getCallSignatures())
    .flatMap((signature) => kindsOfType(signature.getReturnType()));
}

/** Describes a function by the parameters that it reads, if this script defines it. */
export function callbackOf(node: Node, evidence: Evidence): Callback | undefined {
  if (isLodashIsEqual(node, evidence) || node.getText() === 'Object.is') return EQUALITY;
  const definition = definitionOf(node, evidence);
  if (!Node.isParametered(definition)) return undefined;

  const parameters = definition.getParameters().filter((each) => each.getName() !== 'this');
  const isRead = (name: Node): boolean =>
    !Node.isIdentifier(name) || evidence.script.referencesTo(name).length > 0;
  const lastRead = parameters.findLastIndex((each) => isRead(each.getNameNode()));
  const read = parameters.slice(0, lastRead + 1);
  const takesAnyNumber =
    parameters.some((each) => each.isRestParameter()) || /\barguments\b/.test(definition.getText());
  const returned = kindsReturnedBy(node, evidence);
  return {
    least: read.filter((each) => !each.isOptional()).length,
    most: takesAnyNumber ? Infinity : read.length,
    answersYesOrNo: returned.length > 0 && returned.every((kind) => kind === 'boolean'),
    isInline: definition === unwrap(node),
  };
}
