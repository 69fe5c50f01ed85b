import type { TSESTree } from '@typescript-eslint/utils';
import { asDedupe } from '../dedupes/find.ts';
import { asLibraryCall } from '../libraries/calls.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { initialValue, isGlobal, readsOf, variableOf, type Source } from '../syntax/bindings.ts';
import { asMapping, asMethodCall } from '../syntax/calls.ts';
import { plainFunctionOf, resultsOf, type FunctionNode } from '../syntax/functions.ts';
import { isNullish } from '../syntax/literals.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { builtBy } from './builders.ts';
import { additionTo, isOverwritten, isShared } from './list-uses.ts';

/** Where some of a list's items, or a key's values, come from, as far as syntax shows. */
export type Origin =
  /** Built on the spot by `node`, so identical to nothing else. */
  | { readonly kind: 'fresh'; readonly node: TSESTree.Node; readonly isShared?: true }
  /** Taken from a table that holds one object for each key, so identity works. */
  | { readonly kind: 'looked-up' }
  /** The result of another dedupe, which is judged in its own right. */
  | { readonly kind: 'settled' }
  | { readonly kind: 'unknown' };

const SETTLED: Origin[] = [{ kind: 'settled' }];
const UNKNOWN: Origin[] = [{ kind: 'unknown' }];

/** Array methods that give back items of their receiver, each at most once. */
const SELECTING_METHODS = ['filter', 'slice', 'sort', 'toSorted', 'reverse', 'toReversed'];
const LOOKUP_METHODS = ['get', 'find', 'findLast'];

export class OriginTracer {
  /** Functions call each other, often in circles, so each is traced once. */
  private readonly results = new Map<FunctionNode, Origin[]>();
  /** The lists and `flatMap` callbacks met so far. */
  private readonly visited = new Set<TSESTree.Node>();
  private hasMetListTwice = false;

  constructor(private readonly source: Source) {}

  ofLists(lists: readonly TSESTree.Node[]): Origin[] {
    const origins = lists.flatMap((list) => this.ofList(list, this.source.ast));
    if (this.hasMetListTwice) return UNKNOWN;
    // Objects that other code can reach may come back among the items of unknown origin.
    return origins.every(({ kind }) => kind === 'fresh')
      ? origins
      : origins.flatMap((origin) => ('isShared' in origin ? UNKNOWN : origin));
  }

  /** The origins of what a function returns. */
  ofResults(fn: FunctionNode): Origin[] {
    const known = this.results.get(fn);
    if (known) return known;
    this.results.set(fn, UNKNOWN);
    const origins = ifAlike(resultsOf(fn).flatMap((result) => this.ofValue(result, fn)));
    this.results.set(fn, origins);
    return origins;
  }

  /** The origins of one value. Constants count if they are made anew with each run of `scope`. */
  ofValue(expression: TSESTree.Node, scope: TSESTree.Node = expression): Origin[] {
    const { source } = this;
    const node = unwrap(expression);
    if (isNullish(source, node)) return [];
    if (node.type === 'NewExpression' || builtBy(source, node)) return [{ kind: 'fresh', node }];
    if (isLookup(source, node, scope)) return [{ kind: 'looked-up' }];
    switch (node.type) {
      case 'ConditionalExpression':
        return ifAlike([node.consequent, node.alternate].flatMap((n) => this.ofValue(n, scope)));
      case 'LogicalExpression': {
        const sides = node.operator === '&&' ? [node.right] : [node.left, node.right];
        return ifAlike(sides.flatMap((side) => this.ofValue(side, scope)));
      }
      case 'Identifier': {
        const value = initialValue(variableOf(source, node));
        const isLocal = value && contains(scope, value) && precedes(value, node);
        return isLocal ? this.ofValue(value, scope) : UNKNOWN;
      }
      case 'CallExpression':
        return this.ofResultsOf(node.callee);
      default:
        return UNKNOWN;
    }
  }

  private ofResultsOf(callee: TSESTree.Node): Origin[] {
    const fn = plainFunctionOf(this.source, callee);
    return fn ? this.ofResults(fn) : UNKNOWN;
  }

  /** The origins of a list's items. A constant from outside `scope` may be added again and again. */
  private ofList(expression: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    const node = unwrap(expression);
    switch (node.type) {
      case 'ArrayExpression':
        return this.ofElements(
          node.elements.filter((element) => element !== null),
          scope,
        );
      case 'ConditionalExpression':
        return ifAlike([node.consequent, node.alternate].flatMap((n) => this.ofList(n, scope)));
      case 'LogicalExpression':
        return ifAlike([node.left, node.right].flatMap((list) => this.ofList(list, scope)));
      case 'Identifier':
        return this.ofVariable(node, scope);
      case 'CallExpression':
        return this.ofCall(node, scope);
      case 'NewExpression':
        return asDedupe(this.source, node) ? SETTLED : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  private ofElements(elements: readonly TSESTree.Node[], scope: TSESTree.Node): Origin[] {
    return elements.flatMap((element) => {
      if (element.type === 'SpreadElement') return this.ofList(element.argument, scope);
      // One more instance among others, as in `[...plugins, new Logger()]`, shows no intent.
      const isAddition = unwrap(element).type === 'NewExpression';
      return isAddition && elements.some((other) => unwrap(other).type !== 'NewExpression')
        ? UNKNOWN
        : this.ofValue(element);
    });
  }

  private ofVariable(node: TSESTree.Identifier, scope: TSESTree.Node): Origin[] {
    const variable = variableOf(this.source, node);
    const value = initialValue(variable);
    if (!variable || !value || !contains(scope, value)) return UNKNOWN;
    if (this.visited.has(value)) {
      this.hasMetListTwice = true;
      return UNKNOWN;
    }
    this.visited.add(value);
    const reads = readsOf(variable);
    if (reads.some(isOverwritten)) return UNKNOWN;
    const additions = reads.flatMap((read) => additionTo(read) ?? []);
    const added = additions.flatMap((call) => this.ofElements(call.args, call.node));
    const initial = this.ofList(value, scope);
    const origins = added.length > 0 ? ifAlike([...initial, ...added]) : initial;
    // An empty list that nothing here fills is filled somewhere else.
    if (origins.length === 0) return UNKNOWN;
    return isShared(this.source, variable, node)
      ? origins.map((origin) => (origin.kind === 'fresh' ? { ...origin, isShared: true } : origin))
      : origins;
  }

  private ofCall(node: TSESTree.CallExpression, scope: TSESTree.Node): Origin[] {
    const { source } = this;
    if (isGlobal(source, node.callee, 'Object.entries')) return [{ kind: 'fresh', node }];
    if (asLibraryCall(source, node) ?? asDedupe(source, node)) return SETTLED;

    const isLibraryMap = resolveBinding(source, node.callee)?.name === 'map';
    const mapper = isLibraryMap ? node.arguments[1] : asMapping(source, node)?.mapper;
    if (mapper) return this.ofResultsOf(mapper);
    const call = asMethodCall(node);
    if (!call) return UNKNOWN;
    if (SELECTING_METHODS.includes(call.name)) return this.ofList(call.receiver, scope);
    if (call.name === 'concat') {
      return [call.receiver, ...call.args].flatMap((part) => this.ofFlattened(part, scope));
    }
    const fn = call.name === 'flatMap' && plainFunctionOf(source, call.args[0]);
    if (!fn || this.visited.has(fn.body)) return UNKNOWN;
    this.visited.add(fn.body);
    return ifAlike(resultsOf(fn).flatMap((result) => this.ofFlattened(result, fn)));
  }

  /** `concat` and `flatMap` take an object as it is, and a list item by item. */
  private ofFlattened(part: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    return unwrap(part).type === 'ObjectExpression' ? this.ofValue(part) : this.ofList(part, scope);
  }
}

/** Alternatives prove something only if they all agree. */
function ifAlike(origins: Origin[]): Origin[] {
  if (origins.some(({ kind }) => kind !== origins[0]?.kind)) return UNKNOWN;
  // eslint-disable-next-line typed-unique/no-object-set-dedupe -- Calls of one function share these.
  return [...new Set(origins)];
}

/** Whether `node` is `table[key]`, `table.get(key)` or `table.find(...)`, on one table for all. */
function isLookup(source: Source, node: TSESTree.Node, scope: TSESTree.Node): boolean {
  const call = asMethodCall(node);
  const isIndexed =
    node.type === 'MemberExpression' && node.computed && node.property.type !== 'Literal';
  let table: TSESTree.Node;
  if (isIndexed) table = node.object;
  else if (call && LOOKUP_METHODS.includes(call.name)) table = call.receiver;
  else return false;

  table = unwrap(table);
  while (table.type === 'MemberExpression') table = unwrap(table.object);
  if (table.type === 'ThisExpression') return true;
  const declared = variableOf(source, table)?.identifiers ?? [];
  return table.type === 'Identifier' && !declared.some((name) => contains(scope, name));
}
