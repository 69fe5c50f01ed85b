/** What values are, going by the code alone: its annotations, and what it does with them. */
import { annotatedElement, annotatedName } from '../ast/annotations.ts';
import { stringValue, variableAt } from '../ast/bindings.ts';
import { asMethodCall, callTaking, memberOn, methodCallOn } from '../ast/calls.ts';
import { nameOf, withWrappers } from '../ast/expressions.ts';
import { asListLoop } from '../ast/loops.ts';
import { isItemStep, ITEM } from '../ast/slots.ts';
import { areInOneFile, memoised, nodesIn, type Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { isValueClassName } from '../types/kinds.ts';
import { readsOnRouteTo } from './provenance.ts';
import { settled } from './steps.ts';
import { hasRole, usesOf, usesOfItems } from './uses.ts';
import type { Values } from './values.ts';

/** What an annotation shows on its own: a well-known value class, an array, or fields declared here. */
export function kindOfAnnotation(type: Node): 'value' | 'data' | undefined {
  if (type.type === 'TSUnionType') {
    return type.types.some((member) => kindOfAnnotation(member) === 'value') ? 'value' : undefined;
  }
  if (isArrayAnnotation(type)) return 'data';
  const name = annotatedName(type) ?? '';
  const [definition, merged] = variableAt(type, name)?.defs ?? [];
  const isOwnType = definition && definition.type !== 'ImportBinding';
  if (!isOwnType && isValueClassName(name)) return 'value';
  return !merged && declaresPlainFields(definition?.node ?? type) ? 'data' : undefined;
}

export function isArrayAnnotation(type: Node): boolean {
  return type.type === 'TSTupleType' || annotatedElement(type) !== undefined;
}

/** A named type may be that of a function, so only fields that name none but `Date` count. */
const declaresPlainFields = memoised((declaration: Node) => {
  const type =
    declaration.type === 'TSTypeAliasDeclaration' ? declaration.typeAnnotation : declaration;
  if (type.type !== 'TSInterfaceDeclaration' && type.type !== 'TSTypeLiteral') return false;
  const parts = nodesIn(type);
  const isOpaque = (part: Node) =>
    /^TS(?:FunctionType|ConstructorType|ImportType|TypeQuery|InterfaceHeritage|(?:Method|Call|Construct)Signature\w*)$/.test(
      part.type,
    ) || (annotatedName(part) ?? 'Date') !== 'Date';
  return parts.some((part) => part.type === 'TSPropertySignature') && !parts.some(isOpaque);
});

/** Methods of Date and of ObjectId. */
const VALUE_METHOD = /^(?:get(?:Time|FullYear)|to(?:ISO|Date|LocaleDate|Hex)String)$/;

/** What the members that are read from values show: those that no string or number has take an object. */
export function kindByUse(values: Values): 'value' | 'data' | 'behaviour' | undefined {
  const items = mentionsOf(values);
  const isAskedItsKind = ({ parent }: Node) =>
    !!parent && 'operator' in parent && ['typeof', 'instanceof'].includes(parent.operator);
  if (items.some(isAskedItsKind)) return undefined;

  const isOwn = (name: string) =>
    !(name in String.prototype || name in Number.prototype || isItemStep(name));
  const methods = items.flatMap((item) => methodCallOn(item)?.name ?? []).filter(isOwn);
  if (methods.length > 0)
    return methods.some((name) => VALUE_METHOD.test(name)) ? 'value' : 'behaviour';
  const fields = items.flatMap(fieldsReadBy);
  if (fields.some(({ isCalled }) => isCalled)) return 'behaviour';
  return fields.some(({ name }) => isOwn(name)) ? 'data' : undefined;
}

/** Whether the values are given to the `delete` of some collection, which only works on its very own. */
export function areDeletedElsewhere(values: Values): boolean {
  return mentionsOf(values).some(
    (item) => asMethodCall(callTaking(item) ?? item)?.name === 'delete',
  );
}

/** The expressions and patterns that stand for one of the values, before the dedupe or after it. */
function mentionsOf({ sources, scope, results = [] }: Values): Node[] {
  const reads = sources()
    .flatMap(readsOnRouteTo)
    .map(({ step }) => step)
    // The entries of a table may each hold another kind.
    .filter(({ node }) => areInOneFile(node, scope) && nameOf(node) !== undefined);
  const at = (path: string) =>
    reads.flatMap((step) => (settled(step.path).join() === path ? step.node : []));
  const listUses = [...results, ...at(ITEM)].flatMap(usesOfItems);
  const takers = [...at(''), ...listUses.flatMap(({ node }) => takerOfItems(node) ?? [])];
  return takers.flatMap((taker) =>
    taker.type === 'ObjectPattern' || taker.type === 'Literal'
      ? taker
      : usesOf(taker).map(({ node }) => node),
  );
}

/** The parameter, pattern, path or expression that gets the items of `list`. */
function takerOfItems(list: Node): Node | undefined {
  const { parent } = withWrappers(list);
  if (parent?.type === 'ForOfStatement') return asListLoop(parent)?.item;
  const member = memberOn(list);
  if (member?.computed) return member;
  const call = callTaking(list);
  const visitor = call ? call.arguments[1] : methodCallOn(list)?.args[0];
  // As in lodash's `sortBy(rows, 'name')`.
  if (visitor?.type === 'Literal')
    return call && resolveBinding(call.callee)?.name?.endsWith('By') ? visitor : undefined;
  return visitor && asListLoop(visitor)?.item;
}

function fieldsReadBy(item: Node): { name: string; isCalled?: boolean }[] {
  if (item.type === 'ObjectPattern') {
    return item.properties.flatMap((part) => {
      const name = nameOf(part);
      if (part.type !== 'Property' || name === undefined) return [];
      return { name, isCalled: hasRole(usesOf(part.value), 'call') };
    });
  }
  const member = memberOn(item);
  const name = member ? nameOf(member) : item.type === 'Literal' && stringValue(item);
  return typeof name === 'string' ? [{ name }] : [];
}
