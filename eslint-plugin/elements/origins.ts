import type { TSESTree } from '@typescript-eslint/utils';
import { asDedupe } from '../dedupes/find.ts';
import { asLibraryCall } from '../libraries/calls.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { initialValue, isGlobal, readsOf, variableOf, type Source } from '../syntax/bindings.ts';
import { asMapping, asMethodCall, methodCallOn } from '../syntax/calls.ts';
import { plainFunctionOf, resultsOf, type FunctionNode } from '../syntax/functions.ts';
import { isNullish } from '../syntax/literals.ts';
import { contains } from '../syntax/ranges.ts';
import { unwrap } from '../syntax/wrappers.ts';

/** Where some of a list's items, or a key's values, come from, as far as syntax shows. */
export type Origin =
  /** Built on the spot by `node`, so identical to nothing else. */
  | { readonly kind: 'fresh'; readonly node: TSESTree.Node }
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
const OVERWRITING_METHODS = ['splice', 'fill', 'copyWithin'];

export class OriginTracer {
  /** A list met twice may repeat its objects, and a function met twice may recurse. */
  private readonly visited = new Set<TSESTree.Node>();
  private repeats = false;

  constructor(private readonly source: Source) {}

  ofLists(lists: readonly TSESTree.Node[]): Origin[] {
    const origins = lists.flatMap((list) => this.ofList(list));
    return this.repeats ? UNKNOWN : origins;
  }

  /** The origins of what a function returns. */
  ofResults(fn: FunctionNode): Origin[] {
    if (this.visited.has(fn)) return UNKNOWN;
    this.visited.add(fn);
    const origins = resultsOf(fn).flatMap((result) => this.ofValue(result, fn));
    this.visited.delete(fn);
    return ifAlike(origins);
  }

  /** The origins of one value. Constants count if they are made anew with each run of `scope`. */
  ofValue(expression: TSESTree.Node, scope: TSESTree.Node = expression): Origin[] {
    const { source } = this;
    const node = unwrap(expression);
    if (isNullish(source, node)) return [];
    switch (node.type) {
      case 'ObjectExpression':
      case 'ArrayExpression':
      case 'NewExpression':
        return [{ kind: 'fresh', node }];
      case 'ConditionalExpression':
        return ifAlike([node.consequent, node.alternate].flatMap((n) => this.ofValue(n, scope)));
      case 'LogicalExpression': {
        const sides = node.operator === '&&' ? [node.right] : [node.left, node.right];
        return ifAlike(sides.flatMap((side) => this.ofValue(side, scope)));
      }
      case 'Identifier': {
        const value = initialValue(variableOf(source, node));
        const isLocal = value && contains(scope, value) && value.range[1] <= node.range[0];
        return isLocal ? this.ofValue(value, scope) : UNKNOWN;
      }
      case 'MemberExpression':
        return isLookup(source, node, scope) ? [{ kind: 'looked-up' }] : UNKNOWN;
      case 'CallExpression': {
        if (isLookup(source, node, scope)) return [{ kind: 'looked-up' }];
        const fn = plainFunctionOf(source, node.callee);
        return fn ? this.ofResults(fn) : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  private ofList(expression: TSESTree.Node): Origin[] {
    const node = unwrap(expression);
    switch (node.type) {
      case 'ArrayExpression':
        return this.ofElements(node.elements.filter((element) => element !== null));
      case 'ConditionalExpression':
        return ifAlike([node.consequent, node.alternate].flatMap((list) => this.ofList(list)));
      case 'LogicalExpression':
        return ifAlike([node.left, node.right].flatMap((list) => this.ofList(list)));
      case 'Identifier':
        return this.ofVariable(node);
      case 'CallExpression':
        return this.ofCall(node);
      case 'NewExpression':
        return asDedupe(this.source, node) ? SETTLED : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  private ofElements(elements: readonly TSESTree.Node[]): Origin[] {
    return elements.flatMap((element) => {
      if (element.type === 'SpreadElement') return this.ofList(element.argument);
      const origins = this.ofValue(element);
      // One more instance among others, as in `[...plugins, new Logger()]`, shows no intent.
      const isAddition = unwrap(element).type === 'NewExpression';
      return isAddition && elements.some((other) => unwrap(other).type !== 'NewExpression')
        ? UNKNOWN
        : origins;
    });
  }

  private ofVariable(node: TSESTree.Identifier): Origin[] {
    const variable = variableOf(this.source, node);
    const value = initialValue(variable);
    if (!variable || !value) return UNKNOWN;
    if (this.visited.has(value)) {
      this.repeats = true;
      return UNKNOWN;
    }
    this.visited.add(value);
    const calls = readsOf(variable).flatMap((read) => methodCallOn(read) ?? []);
    if (calls.some(({ name }) => OVERWRITING_METHODS.includes(name))) return UNKNOWN;
    const added = calls.filter(({ name }) => name === 'push' || name === 'unshift');
    const origins = [...this.ofList(value), ...added.flatMap(({ args }) => this.ofElements(args))];
    // An empty list that nothing here fills is filled somewhere else.
    if (origins.length === 0) return UNKNOWN;
    return added.length > 0 ? ifAlike(origins) : origins;
  }

  private ofCall(node: TSESTree.CallExpression): Origin[] {
    const { source } = this;
    if (isGlobal(source, node.callee, 'Object.entries')) return [{ kind: 'fresh', node }];
    if (asLibraryCall(source, node) ?? asDedupe(source, node)) return SETTLED;

    const isLibraryMap = resolveBinding(source, node.callee)?.name === 'map';
    const mapper = isLibraryMap ? node.arguments[1] : asMapping(source, node)?.mapper;
    if (mapper) {
      const fn = plainFunctionOf(source, mapper);
      return fn ? this.ofResults(fn) : UNKNOWN;
    }
    const call = asMethodCall(node);
    if (!call) return UNKNOWN;
    if (SELECTING_METHODS.includes(call.name)) return this.ofList(call.receiver);
    if (call.name === 'concat') {
      return [call.receiver, ...call.args].flatMap((part) =>
        unwrap(part).type === 'ObjectExpression' ? this.ofValue(part) : this.ofList(part),
      );
    }
    const flattened = call.name === 'flatMap' && plainFunctionOf(source, call.args[0]);
    return flattened ? this.ofFlattened(flattened) : UNKNOWN;
  }

  private ofFlattened(fn: FunctionNode): Origin[] {
    const origins = resultsOf(fn).flatMap((result) => {
      const { type } = unwrap(result);
      // A list from outside the function may be returned again and again.
      if (type === 'Identifier') return UNKNOWN;
      return type === 'ObjectExpression' ? this.ofValue(result) : this.ofList(result);
    });
    return ifAlike(origins);
  }
}

/** Alternatives prove something only if they all agree. */
function ifAlike(origins: Origin[]): Origin[] {
  return origins.every(({ kind }) => kind === origins[0]?.kind) ? origins : UNKNOWN;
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
