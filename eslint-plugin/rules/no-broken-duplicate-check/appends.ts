/** Conditions that are meant to keep a value from being appended twice. */
import { asGuardedAppend, isCopying, type GuardedAppend } from '../../analysis/appends.ts';
import { creationsOf } from '../../analysis/collections.ts';
import { isEqualityTest } from '../../analysis/comparisons.ts';
import { routeTo, sourcesOf, sourcesOfValue, type Source } from '../../analysis/sources.ts';
import { callsOf, hasRole, usesOf, type Use } from '../../analysis/uses.ts';
import {
  dependsOn,
  isSameCode,
  isSameReference,
  localValue,
  valueOf,
  variableOf,
} from '../../ast/bindings.ts';
import { asMapping, asMethodCall } from '../../ast/calls.ts';
import { enclosingLoopOrFunction, type Guard } from '../../ast/control-flow.ts';
import { fieldsOf, nameOf, plainElements, unwrap } from '../../ast/expressions.ts';
import { loopAround } from '../../ast/loops.ts';
import { ITEM, partOf, slotOf } from '../../ast/slots.ts';
import { contains, nodesIn, precedes, textOf, type Node } from '../../ast/tree.ts';
import type { BrokenCheck } from './broken-check.ts';

export function brokenAppend(node: Node): BrokenCheck | undefined {
  const append = asGuardedAppend(node);
  if (!append) return undefined;
  const { search, when, guard, how } = append;
  const isList = how === 'push' || isCopying(append);
  if (isList && search.takes === 'property') return indexedByValue(append);
  if (when === 'absent') return otherValue(append);
  // To write under a key that a table has is to update it.
  if (when === 'found') return isList || how === 'add' ? inverted(append) : undefined;
  if (!isList) return undefined;

  const { name } = search;
  if (when === 'regardless') {
    // With `?.`, any search may give `undefined`.
    const isOptional = search.node.parent?.type === 'ChainExpression';
    return isOptional
      ? undefined
      : { kind: name === 'filter' ? 'alwaysTruthy' : 'wrongIndexTest', node: guard.test, name };
  }
  // What is left goes by where the item is, as `if (list.indexOf(x))` does.
  if (!seeksWhatIsAdded(append) || alsoRemoves(append)) return undefined;
  const { whole, holds } = withNegations(guard);
  const operand = nodesIn(whole).find((part) => localValue(part) === search.node);
  const meant = operand && `${textOf(operand)} ${holds ? '===' : '!=='} -1`;
  return { kind: 'wrongIndexTest', node: whole, name, meant };
}

/** A test together with any `!` before it, and what that has to come to. */
function withNegations({ test, holds }: Guard): { whole: Node; holds: boolean } {
  const { parent } = test;
  const isNegated = parent?.type === 'UnaryExpression' && parent.operator === '!';
  return isNegated ? withNegations({ test: parent, holds: !holds }) : { whole: test, holds };
}

/** Finds `!list[value]` and `!(value in list)`, which ask about positions. */
function indexedByValue(append: GuardedAppend): BrokenCheck | undefined {
  const { search, when, comparison, collection, added } = append;
  const isCounter = variableOf(added)?.defs[0]?.parent?.parent.type === 'ForStatement';
  // An array may double as a table, and then has such entries.
  const isTable = partOf(slotOf(collection), ITEM)?.writes.some(({ value }) => !value);
  if (when !== 'absent' || comparison?.by !== 'item' || isCounter || isTable) return undefined;
  const isBare = search.node.parent?.type !== 'BinaryExpression';
  const meant = isBare ? `${textOf(collection)}.includes(${textOf(added)})` : undefined;
  return { kind: 'indexedByValue', node: search.node, meant };
}

const NORMALISERS = /^(?:to(?:Locale)?(?:Lower|Upper)Case|trim|normalize)$/;

/** Finds `if (!list.includes(id)) list.push({ id })`, and `seen.has(name)` before `seen.add(name.trim())`. */
function otherValue({ search, collection, added }: GuardedAppend): BrokenCheck | undefined {
  if (search.takes !== 'value' || asMapping(search.collection)) return undefined;
  const [sought, value] = [localValue(search.sought), valueOf(added)];
  const uses = usesOf(collection);
  const isNormalisedFrom = (normalised: Node, bare: Node) => {
    const call = asMethodCall(normalised);
    return !!call && NORMALISERS.test(call.name) && isSameCode(call.receiver, bare);
  };
  const isField =
    value.type === 'ObjectExpression' &&
    value.properties.some(
      (part) => part.type === 'Property' && isSameCode(part.value, search.sought),
    ) &&
    callsOf(uses, 'push', 'add').every(({ args }) =>
      args.every((arg) => valueOf(arg).type === 'ObjectExpression'),
    );
  const isMismatch =
    (isNormalisedFrom(sought, value) || isNormalisedFrom(value, sought)) &&
    uses.filter(({ role }) => role === 'add').length === 1 &&
    // Other code may add the other spelling.
    !hasRole(uses, 'escape');
  return isField || isMismatch
    ? { kind: 'otherValue', node: search.node, name: search.name }
    : undefined;
}

/** Finds an append of only what is there already, where that cannot be meant. */
function inverted(append: GuardedAppend): BrokenCheck | undefined {
  const isSlip = staysEmpty(append) || onlyRepeatsItem(append);
  if (!isSlip || !seeksWhatIsAdded(append) || alsoRemoves(append)) return undefined;
  const { whole } = withNegations(append.guard);
  return { kind: 'inverted', node: whole, meant: negated(whole) };
}

const OPPOSITES = ['== !=', '=== !==', '< >=', '> <='].map((pair) => pair.split(' '));

function negated(test: Node): string {
  if (test.type === 'UnaryExpression' && test.operator === '!') return textOf(test.argument);
  if (test.type !== 'BinaryExpression') return `!${textOf(test)}`;
  const { left, operator, right } = test;
  const opposite = OPPOSITES.find((pair) => pair.includes(operator))?.find(
    (one) => one !== operator,
  );
  return opposite ? `${textOf(left)} ${opposite} ${textOf(right)}` : `!(${textOf(test)})`;
}

/** Whether the collection starts empty, and this append is the only way into it. */
function staysEmpty(append: GuardedAppend): boolean {
  const { node, collection, added } = append;
  const items = sourcesOf([{ node: collection, path: [ITEM] }]);
  const comesThisWay = (item: Source) => routeTo(item).some((step) => step.node === unwrap(added));
  // Other code may fill it, unless it gets it only when the loop is over.
  const loop = loopAround(node)?.node;
  const mayFill = (use: Use) => use.role === 'escape' && !(loop && precedes(loop, use.node));
  const isPrivate = isCopying(append) || !usesOf(collection).some(mayFill);
  return isPrivate && creationsOf(collection).length > 0 && items.every(comesThisWay);
}

/**
 * Whether nothing happens to an item that is absent. That may be meant only where a key is compared
 * and the list has items of its own, as when a team takes members of the clubs that it has.
 */
function onlyRepeatsItem({ node, collection, how, guard, comparison }: GuardedAppend): boolean {
  const choice = withNegations(guard).whole.parent;
  const isIdleOtherwise =
    choice?.type === 'ConditionalExpression'
      ? [choice.consequent, choice.alternate].some((one) => isSameReference(one, collection))
      : choice?.type === 'IfStatement' && !choice.alternate && contains(choice, node);
  if (!isIdleOtherwise) return false;
  // A repeat may be added to name a circle, as in `throw new Error([...path, name].join())`.
  const throws =
    choice?.type === 'IfStatement' && nodesIn(choice).some(({ type }) => type === 'ThrowStatement');
  if (throws || hasRole(usesOf(collection), 'remove')) return false;
  if (comparison?.by === 'item')
    return choice?.type !== 'IfStatement' || how === 'push' || how === 'add';
  const isFilledHere = callsOf(usesOf(collection), 'push').some((call) => call.node !== node);
  const sources = sourcesOfValue(collection);
  return (
    comparison?.by === 'keys' &&
    !isFilledHere &&
    sources.length > 0 &&
    sources.every((source) => plainElements(source.node)?.length === 0)
  );
}

/** Code that moves an item, or replaces it, has every reason to ask where it is. */
function alsoRemoves({ node, collection }: GuardedAppend): boolean {
  const removals = callsOf(usesOf(collection), 'splice', 'pop', 'shift', 'filter', 'delete');
  return removals.some((call) => contains(enclosingLoopOrFunction(node), call.node));
}

/** Whether the search is for the value that is added, or for a field of it as in `other.id === id` before `{ id }`. */
function seeksWhatIsAdded({ search, added, comparison }: GuardedAppend): boolean {
  if (search.takes !== 'predicate') return comparison?.by === 'item';
  const [declared] = variableOf(added)?.identifiers ?? [];
  if (declared && dependsOn(search.sought, [declared])) return true;
  const literal = valueOf(added);
  if (literal.type !== 'ObjectExpression') return false;
  const { values } = fieldsOf(literal);
  const comparesField = (field: Node, value: Node) => {
    const given = field.type === 'MemberExpression' && values.get(nameOf(field) ?? '');
    return !!given && isSameCode(given, value);
  };
  return nodesIn(search.sought)
    .filter(isEqualityTest)
    .some(({ left, right }) => comparesField(left, right) || comparesField(right, left));
}
