import { ts } from 'ts-morph';
import type { List } from '../edits/form.ts';
import type { Operand, Refusal, Site } from '../sites/site.ts';
import { isOperation, rangeOf, unwrap } from '../source/syntax.ts';
import { itemTypesOf, kindsOf } from './type-kinds.ts';
import type { Types } from './workspace.ts';

/** Refuses a list that lodash and the runtime would read differently. */
export function judgeList(operand: Operand, site: Site, types: Types): List | Refusal {
  const { node, isSpread } = operand;
  const { checker } = types;
  const listTypes = listTypesOf(operand, site, types);
  const kinds = new Set(listTypes.flatMap((type) => [...kindsOf(type, checker)]));
  const isUnion = site.name.startsWith('union');

  if (kinds.has('string') && isUnion) {
    return { reason: `a list may be a string, which ${site.name} ignores and unionOf would split` };
  }
  const isPlainText = (type: ts.Type): boolean =>
    type.isStringLiteral() && !/[\u{10000}-\u{10ffff}]/u.test(type.value);
  if (kinds.has('string') && !listTypes.every(isPlainText)) {
    return { reason: 'the list may be a string, whose astral characters lodash splits in two' };
  }
  const isGuarded = node !== undefined && !isSpread && hasFalsyGuard(unwrap(node), types);
  const mayBeFalsy = isGuarded || kinds.has('falsy');
  const others = (['object', 'function', 'property-key', 'other'] as const).some((kind) =>
    kinds.has(kind),
  );
  if (others || (mayBeFalsy && (!node || isSpread))) {
    const name = listTypes.map((type) => checker.typeToString(type)).join(' | ');
    return { reason: `the list's type, ${name}, is not array-like, and lodash reads it as empty` };
  }
  return { ...operand, mayBeFalsy };
}

/** The types of the items in all of a site's lists. */
export function itemTypesAt(lists: readonly Operand[], site: Site, types: Types): ts.Type[] {
  const { shape } = site;
  return lists.flatMap((list) => {
    if (list.node || !('chain' in shape)) {
      return listTypesOf(list, site, types).flatMap((type) => itemTypesOf(type, types.checker));
    }
    // lodash's types call a chain over a list `Collection<Item>` or `CollectionChain<Item>`.
    const chain = types.at(rangeOf(shape.chain));
    const isCollection = chain.getSymbol()?.name.startsWith('Collection') ?? false;
    // Both are generic interfaces, and so type references.
    const [item] = isCollection ? types.checker.getTypeArguments(chain as ts.TypeReference) : [];
    return item ?? types.checker.getAnyType();
  });
}

/** The type of the list that a callback will be given, if its place says so. */
export function incomingType(site: Site, { checker, nodeAt }: Types): ts.Type | undefined {
  const node = site.shape.kind === 'callback' ? nodeAt(site.range) : undefined;
  const expected = node && ts.isExpression(node) ? checker.getContextualType(node) : undefined;
  const [signature] = expected?.getNonNullableType().getCallSignatures() ?? [];
  return signature?.parameters.length ? signature.getTypeParameterAtPosition(0) : undefined;
}

function listTypesOf({ node, isSpread }: Operand, site: Site, types: Types): ts.Type[] {
  if (!node) return [incomingType(site, types) ?? types.checker.getAnyType()];
  const type = types.at(rangeOf(node));
  return isSpread ? itemTypesOf(type, types.checker) : [type];
}

/** Finds `isOn && list`, whose `false` the compiler leaves out of the type unless it is strict. */
function hasFalsyGuard(node: ts.Node, types: Types): boolean {
  if (!isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken)) return false;
  const kinds = kindsOf(types.at(rangeOf(node.left)), types.checker);
  return [...kinds].some((kind) => !['nullish', 'list', 'object', 'function'].includes(kind));
}
