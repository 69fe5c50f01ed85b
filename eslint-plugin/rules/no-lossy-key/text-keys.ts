/** Keys that lose information on their way into a string. */
import type ts from 'typescript';
import { asAppend } from '../../analysis/appends.ts';
import { collectionOfType } from '../../analysis/collections.ts';
import { keyOfItem, type Key } from '../../analysis/comparisons.ts';
import { routeTo, sourcesOfValue, type Source } from '../../analysis/sources.ts';
import { valuesOfKey, type Values } from '../../analysis/values.ts';
import { globalPath, isNullish, localValue, refersTo, stringValue } from '../../ast/bindings.ts';
import { argumentsTo, asMethodCall } from '../../ast/calls.ts';
import { resultsOf } from '../../ast/control-flow.ts';
import {
  branchesOf,
  fieldsOf,
  leavesOf,
  nameOf,
  operandsOf,
  plainElements,
  unwrap,
} from '../../ast/expressions.ts';
import { plainFunctionOf } from '../../ast/functions.ts';
import { loopYielding } from '../../ast/loops.ts';
import type { Node } from '../../ast/tree.ts';
import type { Dedupe } from '../../dedupes/dedupe.ts';
import { isBuiltIn } from '../../types/declarations.ts';
import { kindOf } from '../../types/kinds.ts';
import { isOfType, typesOf, type TypeReader } from '../../types/type-reader.ts';
import type { Loss } from './loss.ts';

export function textLoss(key: Key, items: Values): Loss | undefined {
  if (key.kind === 'computed') return lossIn(key.node, key.item, items);
  const { node } = key;
  const builtIn = globalPath(node);
  if (builtIn === 'String' && stringifiesAsObjectObject(items)) return { kind: 'objectText', node };
  if (builtIn === 'JSON.stringify' && mayVaryInKeyOrder(items, true))
    return { kind: 'keyOrder', node };
  const fn = plainFunctionOf(node);
  return (fn ? resultsOf(fn) : []).flatMap(
    (result) => lossIn(result, fn?.params[0], items) ?? [],
  )[0];
}

function lossIn(key: Node, item: Node | undefined, items: Values): Loss | undefined {
  const valuesOf = (node: Node) => valuesOfKey(node, { kind: 'computed', node, item }, items);
  const keysOf = (nodes: readonly Node[]) =>
    item ? nodes.map((node) => keyOfItem(node, item)) : [];
  for (const node of branchesOf(localValue(key))) {
    const [printed, replacer] = argumentsTo(node, 'JSON.stringify');
    // The keys of a literal always come in one order, unless it spreads another object.
    const varies = (part: Node): boolean =>
      part.type === 'SpreadElement'
        ? part.parent.type === 'ObjectExpression' && varies(part.argument)
        : mayVaryInKeyOrder(valuesOf(part), refersTo(part, item));
    if (printed && !replacer && leavesOf(printed).some(varies))
      return { kind: 'keyOrder', node, parts: keysOf([printed]) };

    const { values = [], isRunTogether } = conversionIn(node) ?? {};
    const culprit = values.find((value) => stringifiesAsObjectObject(valuesOf(value)));
    if (culprit) return { kind: 'objectText', node, culprit, parts: keysOf(values) };
    if (isRunTogether) return { kind: 'noSeparator', node, parts: keysOf(values) };
  }
  return undefined;
}

/** How an expression makes a string of other values. */
interface Conversion {
  readonly values: readonly Node[];
  /** Whether two of them follow each other with nothing in between. */
  readonly isRunTogether?: boolean;
}

/** Methods of strings that leave `[object Object]` as useless as it was. */
const TEXT_METHODS = ['toLowerCase', 'toUpperCase', 'trim', 'normalize'];

function conversionIn(node: Node): Conversion | undefined {
  if (node.type === 'TemplateLiteral') {
    return {
      values: node.expressions,
      isRunTogether: node.quasis.slice(1, -1).some(({ value }) => value.raw === ''),
    };
  }
  if (node.type === 'BinaryExpression') return concatenation(node);
  const converted = argumentsTo(node, 'String');
  if (converted.length > 0) return { values: converted };

  const call = asMethodCall(node);
  if (!call) return undefined;
  const receiver = unwrap(call.receiver);
  if (TEXT_METHODS.includes(call.name)) return conversionIn(receiver);
  if (call.name !== 'join' && call.name !== 'toString') return undefined;
  const values = plainElements(receiver) ?? [receiver];
  const [separator] = call.args;
  return {
    values,
    isRunTogether: values.length > 1 && !!separator && stringValue(separator) === '',
  };
}

/** Each term of a sum lies one level deeper than the next, so asking about all of a long one is quadratic. */
const MOST_TERMS = 50;

function concatenation(node: Node): Conversion | undefined {
  const terms = operandsOf(node, '+');
  if (terms.length < 2 || terms.length > MOST_TERMS) return undefined;
  // With a number in it and no string, it is taken for arithmetic.
  const isText = (term: Node) => stringValue(term) !== undefined || isOfType(term, 'String');
  if (terms.some(isNumber) && !terms.some(isText)) return undefined;
  const isValue = (term: Node | undefined) => !!term && stringValue(term) === undefined;
  const isOpen = (term: Node | undefined) =>
    isValue(term) && !/Literal$|^Binary/.test(term?.type ?? '');
  return {
    values: terms.filter(isValue),
    isRunTogether: terms.some((term, index) => isOpen(term) && isOpen(terms[index + 1])),
  };
}

/** Whether its type, or some value that it is given, shows `node` to be a number. */
function isNumber(node: Node): boolean {
  const showsNumber = ({ node: value, path }: Source) => {
    if (path.length > 0)
      return (
        path.at(-1) === 'length' ||
        /^(?:Number|parseInt|parseFloat|Math)$/.test(nameOf(value) ?? '')
      );
    if (value.type === 'BinaryExpression') return value.operator !== '+';
    return value.type === 'Literal'
      ? typeof value.value === 'number'
      : /^(?:Unary|Update)/.test(value.type);
  };
  return isOfType(node, 'Number') || sourcesOfValue(node).some(showsNumber);
}

/** Finds `if (!met[word]) met[word] = true` on a `{}`, where `word` may be any string. */
export function inheritedKey({ node, searches = [] }: Dedupe): Loss | undefined {
  const [search] = searches;
  const entry = asAppend(node);
  if (!search || !entry) return undefined;
  const { collection, added, stored } = entry;
  // `met[word] === true` is not fooled by a function.
  const { parent } = search.node;
  const isExact =
    parent?.type === 'BinaryExpression' && !isNullish(parent.left) && !isNullish(parent.right);
  const isFooled = search.name === 'in' || (search.name === '[]' && !isExact);
  // A table that keeps anything else is a cache or a grouping.
  const isOfSeenKeys =
    (stored.type === 'Literal' && !!stored.value) || loopYielding(stored) !== undefined;
  const sources = sourcesOfValue(collection);
  const isPlain = ({ node: table }: Source) =>
    table.type === 'ObjectExpression' && table.properties.length === 0;
  if (!isFooled || !isOfSeenKeys || sources.length === 0 || !sources.every(isPlain))
    return undefined;

  return mayBeAnyString(added) ? { kind: 'inheritedKey', node: search.node } : undefined;
}

function mayBeAnyString(key: Node): boolean {
  const types = typesOf(key);
  const isOpen = (type: ts.Type) =>
    !!types && (types.isAny(type) || type === types.checker.getStringType());
  if (types && !types.members(types.at(key)).some(isOpen)) return false;
  // Text that is put together has a separator or a prefix in it.
  const isPutTogether = (node: Node) =>
    node.type === 'BinaryExpression' ||
    (node.type === 'TemplateLiteral' && node.quasis.some(({ value }) => value.raw !== '')) ||
    ['join', 'stringify', 'getTime', 'toISOString'].includes(asMethodCall(node)?.name ?? '');
  const isBuiltUp = (source: Source) =>
    routeTo(source).some(({ node, path }) => path.length === 0 && isPutTogether(node));
  return !isNumber(key) && !sourcesOfValue(key).every(isBuiltUp);
}

/** Whether every one of these values turns into `[object Object]`, or into a list of those. */
export function stringifiesAsObjectObject(values: Values): boolean {
  const types = typesOf(values.scope);
  const members = innermostTypes(types, values);
  if (types && members.length > 0) return members.every((type) => isPlainObject(types, type));
  const sources = values.sources();
  return (
    sources.length > 0 && sources.every(({ built }) => built?.kind === 'data' && !built.collection)
  );
}

/** Whether equal values may hold their keys in different orders. Unknown items are taken to. */
function mayVaryInKeyOrder(values: Values, areItems: boolean): boolean {
  const [source, otherSource] = values.sources();
  const literal = source?.built && !otherSource ? source.node : undefined;
  if (literal?.type === 'ArrayExpression') return false;
  if (literal?.type === 'ObjectExpression' && !fieldsOf(literal).isOpen) return false;
  const types = typesOf(values.scope);
  const members = innermostTypes(types, values);
  if (!types || members.length === 0) return areItems;
  const hasOneKey = (type: ts.Type) =>
    type.getProperties().length === 1 && !type.getStringIndexType();
  return members.some((type) => isPlainObject(types, type) && !type.isClass() && !hasOneKey(type));
}

/** The known types of the values or, where they are arrays, of their elements. */
function innermostTypes(types: TypeReader | undefined, values: Values): ts.Type[] {
  if (!types) return [];
  const members = values.types
    .flatMap((type) => types.members(type))
    .flatMap((type) => (types.isArray(type) ? types.elementsOf(type) : type))
    .flatMap((type) => types.members(type));
  return members.some((type) => types.isAny(type)) ? [] : members;
}

function isPlainObject(types: TypeReader, type: ts.Type): boolean {
  const hasOwnText = type
    .getProperties()
    .some(({ name }) => /^(?:toString$|__@toPrimitive@)/.test(name));
  if (types.isArray(type) || hasOwnText) return false;
  // Built-ins such as Error have a text that their types do not declare. `Record` is only an alias.
  if (isBuiltIn(types, type) && !type.aliasSymbol)
    return collectionOfType(types, type) !== undefined;
  return kindOf(types, type) === 'data';
}
