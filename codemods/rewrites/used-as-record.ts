import { Node } from 'ts-morph';
import type { ScriptTypes } from '../project/script-types.ts';
import { asMember } from '../syntax/expressions.ts';
import type { Script } from '../syntax/script.ts';
import { kindsOfType } from './type-kinds.ts';

/** By declaration, since thousands of sites may share one variable. */
const verdicts = new WeakMap<Node, boolean>();

/**
 * Whether a script reads a variable as it would not read a list: by a name that no array has, as in
 * `value.items`, or by a key that may be no number, as in `value[name]`.
 */
export function isUsedAsRecord(variable: Node, script: Script, types: ScriptTypes): boolean {
  const [declaration] = Node.isIdentifier(variable) ? script.declarationsOf(variable) : [];
  if (!declaration) return false;
  const verdict =
    verdicts.get(declaration) ??
    script.referencesTo(variable).some((reference) => hasFieldRead(reference, types));
  verdicts.set(declaration, verdict);
  return verdict;
}

function hasFieldRead(reference: Node, types: ScriptTypes): boolean {
  const access = reference.getParent();
  const member = asMember(access);
  if (member) return member.object === reference && !(member.name in []);
  if (!Node.isElementAccessExpression(access) || access.getExpression() !== reference) return false;
  const key = access.getArgumentExpressionOrThrow();
  return kindsOfType(types.typeOf(key)).some((kind) => kind !== 'number');
}
