/** Code that looks for something in a collection, and the conditions that go by what it finds. */
import { isNullish, localValue } from '../ast/bindings.ts';
import { asMethodCall } from '../ast/calls.ts';
import type { Guard } from '../ast/control-flow.ts';
import { integerValue, nameOf, unwrap } from '../ast/expressions.ts';
import { memoised, type Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';

export interface Search {
  readonly node: Node;
  /** The method, or `in`, or `[]` for `table[key]`. */
  readonly name: string;
  readonly collection: Node;
  readonly sought: Node;
  /** What `sought` is: a value that is compared by identity, a callback, or a property's name. */
  readonly takes: 'value' | 'predicate' | 'property';
  readonly gives: keyof typeof RESULTS;
}

/** Samples of what a search gives: first for something absent, then for what it finds. */
const RESULTS = {
  index: [-1, 0, 1, 2, 1000],
  boolean: [false, true],
  item: [undefined, true],
  list: [[], [true]],
} as const;

const METHODS = new Map<string, Pick<Search, 'takes' | 'gives'>>([
  ['indexOf', { takes: 'value', gives: 'index' }],
  ['lastIndexOf', { takes: 'value', gives: 'index' }],
  ['includes', { takes: 'value', gives: 'boolean' }],
  ['contains', { takes: 'value', gives: 'boolean' }],
  ['has', { takes: 'value', gives: 'boolean' }],
  ['get', { takes: 'value', gives: 'item' }],
  ['delete', { takes: 'value', gives: 'boolean' }],
  ['findIndex', { takes: 'predicate', gives: 'index' }],
  ['findLastIndex', { takes: 'predicate', gives: 'index' }],
  ['find', { takes: 'predicate', gives: 'item' }],
  ['findLast', { takes: 'predicate', gives: 'item' }],
  ['some', { takes: 'predicate', gives: 'boolean' }],
  ['filter', { takes: 'predicate', gives: 'list' }],
  ['hasOwnProperty', { takes: 'property', gives: 'boolean' }],
  ['hasOwn', { takes: 'property', gives: 'boolean' }],
]);

export const asSearch = memoised((node: Node): Search | undefined => {
  if (node.type === 'MemberExpression' && node.computed) {
    const { object: collection, property: sought } = node;
    return { node, name: '[]', collection, sought, takes: 'property', gives: 'item' };
  }
  if (node.type === 'BinaryExpression' && node.operator === 'in') {
    const { right: collection, left: sought } = node;
    return { node, name: 'in', collection, sought, takes: 'property', gives: 'boolean' };
  }
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  const isBorrowed = callee.type === 'MemberExpression' && nameOf(callee) === 'call';
  const name = nameOf(isBorrowed ? callee.object : callee) ?? '';
  const method = METHODS.get(name);
  if (!method) return undefined;

  const library = resolveBinding(callee);
  // In a library, `has` and `get` read a path, and a function of `fp` takes the list last.
  if (library ? library.fp || name === 'has' || name === 'get' : name === 'contains')
    return undefined;
  const isFunctionCall = !!library || isBorrowed || name === 'hasOwn';
  const receiver = asMethodCall(node)?.receiver;
  const [collection, sought, surplus] = isFunctionCall
    ? node.arguments
    : [receiver, ...node.arguments];
  return collection && sought && !surplus
    ? { node, name, collection, sought, ...method }
    : undefined;
});

/** For which items a condition holds. */
type When =
  | 'absent'
  | 'found'
  /** For all or for none, as `list.indexOf(x) === undefined` does. */
  | 'regardless'
  /** It depends on where the item is, as `list.indexOf(x) > 0` does. */
  | 'by-position';

/** A condition that goes by the result of a search. */
export interface SearchTest {
  readonly search: Search;
  readonly when: When;
}

/** Reads `!list.includes(x)`, `list.indexOf(x) < 0` and their like, by trying them on samples. */
export function asSearchTest({ test, holds }: Guard): SearchTest | undefined {
  const formula = formulaOf(test, 0);
  if (!formula) return undefined;
  const { search, apply } = formula;
  const holdsFor = (result: unknown) => Boolean(apply(result)) === holds;
  const [ifAbsent, ...ifFound] = RESULTS[search.gives].map(holdsFor);
  if (new Set(ifFound).size > 1) return { search, when: 'by-position' };
  if (ifAbsent === ifFound[0]) return { search, when: 'regardless' };
  return { search, when: ifAbsent ? 'absent' : 'found' };
}

/** An expression as a function of the one search in it. */
interface Formula {
  readonly search: Search;
  readonly apply: (result: unknown) => unknown;
}

type Operation = (operand: unknown) => unknown;

const UNARY: Partial<Record<string, Operation>> = {
  '!': (value) => !value,
  '~': (value) => ~Number(value),
  typeof: (value) => typeof value,
};

const BINARY: Partial<Record<string, (a: unknown, b: unknown) => boolean>> = {
  '==': (a, b) => a == b,
  '===': (a, b) => a === b,
  '!=': (a, b) => a != b,
  '!==': (a, b) => a !== b,
  '<': (a, b) => Number(a) < Number(b),
  '<=': (a, b) => Number(a) <= Number(b),
  '>': (a, b) => Number(a) > Number(b),
  '>=': (a, b) => Number(a) >= Number(b),
};

/** Real tests have two or three; the limit ends `var seen = !seen`. */
const MOST_OPERATIONS = 6;

function formulaOf(expression: Node, depth: number): Formula | undefined {
  const node = localValue(expression);
  const search = asSearch(node);
  if (search) return { search, apply: (result) => result };
  const [operand, operation] = (depth < MOST_OPERATIONS ? operationOf(node) : undefined) ?? [];
  const inner = operand && formulaOf(operand, depth + 1);
  if (!inner || !operation) return undefined;
  if (node.type === 'MemberExpression' && inner.search.gives !== 'list') return undefined;
  return { search: inner.search, apply: (result) => operation(inner.apply(result)) };
}

function operationOf(node: Node): [operand: Node, Operation | undefined] | undefined {
  if (node.type === 'UnaryExpression') return [node.argument, UNARY[node.operator]];
  if (node.type === 'MemberExpression' && nameOf(node) === 'length') {
    return [node.object, (list) => (Array.isArray(list) ? list.length : NaN)];
  }
  const compare = node.type === 'BinaryExpression' && BINARY[node.operator];
  if (!compare) return undefined;
  const [left, right] = [node.left, node.right].map(constantOf);
  if (right) return [node.left, (value) => compare(value, right.value)];
  return left && [node.right, (value) => compare(left.value, value)];
}

/** A constant with which the result of a search may be compared. */
function constantOf(node: Node): { value: unknown } | undefined {
  const value = node.type === 'Literal' ? node.value : integerValue(node);
  const isKnown = [-1, 0, 1, true, false, 'undefined'].some((known) => known === value);
  return isKnown || isNullish(node) ? { value } : undefined;
}
