import type { TSESTree } from '@typescript-eslint/utils';
import { localValue, refersTo, type Source } from '../syntax/bindings.ts';
import { asMethodCall, type MethodCall } from '../syntax/calls.ts';
import { plainFunctionOf } from '../syntax/functions.ts';
import { plainElements } from '../syntax/literals.ts';
import { loopAround } from '../syntax/loops.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { keyOfItem } from './dedupe.ts';
import { isSameKey } from './predicate.ts';
import { amongItems, asSearch, asSearchTest, type Search } from './search.ts';

/**
 * The search in a `reduce` that appends each item unless it finds it among the earlier ones.
 *
 * People spell that in dozens of ways. So rather than match them all, this traces the reducer
 * twice: it must add nothing when the search succeeds, and only what it sought when it fails.
 */
export function searchOfReduce(source: Source, call: MethodCall): Search | undefined {
  const [callback, start] = call.args;
  if (!start || plainElements(unwrap(start))?.length !== 0) return undefined;
  const reducer = plainFunctionOf(source, callback);
  const [kept, item, ...others] = reducer?.params ?? [];
  if (!reducer || !kept || !item) return undefined;

  const trace = (isFound: boolean) =>
    new Trace(source, { body: reducer.body, kept, item, others }, isFound);
  const [repeat, first] = [trace(true), trace(false)];
  const [added, ...moreAdded] = first.valuesAdded() ?? [];
  if (!added || moreAdded.length > 0 || repeat.valuesAdded()?.length !== 0) return undefined;
  const [search, ...moreSearches] = new Map([...repeat.searches, ...first.searches]).values();
  if (!search || moreSearches.length > 0) return undefined;
  // Once `concat` has spread a list, `list[0]` can be found among what was kept.
  const sought = search.soughtKey?.node;
  if (first.flattens && sought?.type === 'MemberExpression' && sought.computed) return undefined;
  if (refersTo(source, added, item)) return { ...amongItems(search), flattens: first.flattens };
  const addsKey = search.soughtKey && isSameKey(source, search.soughtKey, keyOfItem(added, item));
  return addsKey ? { ...search, doesMore: true } : undefined;
}

interface Reducer {
  readonly body: TSESTree.Node;
  readonly kept: TSESTree.Node;
  readonly item: TSESTree.Node;
  readonly others: readonly TSESTree.Node[];
}

/** One run through a reducer. Each step answers `false` if it meets code that does anything else. */
class Trace {
  readonly searches = new Map<TSESTree.Node, Search>();
  /** Whether `concat` was given an item that is not wrapped in an array. */
  flattens = false;
  private readonly added: TSESTree.Node[] = [];
  private hasReturned = false;

  constructor(
    private readonly source: Source,
    private readonly reducer: Reducer,
    private readonly isFound: boolean,
  ) {}

  valuesAdded(): TSESTree.Node[] | undefined {
    const { body } = this.reducer;
    const isUnderstood = body.type === 'BlockStatement' ? this.run(body) : this.returns(body);
    return isUnderstood && this.hasReturned ? this.added : undefined;
  }

  private run(node: TSESTree.Node | null): boolean {
    if (!node || this.hasReturned) return true;
    switch (node.type) {
      case 'BlockStatement':
        return node.body.every((statement) => this.run(statement));
      case 'VariableDeclaration':
        return node.declarations.every(
          ({ init }) => init && (this.searchIn(init) ?? this.test(init) !== undefined),
        );
      case 'ExpressionStatement':
        return this.run(node.expression);
      case 'IfStatement':
      case 'ConditionalExpression':
        return this.branch(node, (taken) => this.run(taken));
      case 'LogicalExpression': {
        const left = node.operator === '??' ? undefined : this.test(node.left);
        return left !== undefined && (left !== (node.operator === '&&') || this.run(node.right));
      }
      case 'ReturnStatement':
        return node.argument !== null && this.returns(node.argument);
      case 'AssignmentExpression':
        return node.operator === '=' && this.isKept(node.left) && this.extendsKept(node.right);
      default:
        return this.appends(node, 'push');
    }
  }

  private returns(expression: TSESTree.Node): boolean {
    const node = unwrap(expression);
    if (node.type === 'ConditionalExpression') {
      return this.branch(node, (taken) => taken !== null && this.returns(taken));
    }
    if (node.type === 'SequenceExpression') {
      const last = node.expressions.at(-1);
      return node.expressions.every((step) =>
        step === last ? this.returns(step) : this.run(step),
      );
    }
    this.hasReturned = true;
    return this.extendsKept(node);
  }

  /** Follows an expression that gives the kept items, with or without more at their end. */
  private extendsKept(node: TSESTree.Node): boolean {
    if (node.type !== 'ArrayExpression') return this.isKept(node) || this.appends(node, 'concat');
    const [head, ...tail] = node.elements;
    return head?.type === 'SpreadElement' && this.isKept(head.argument) && this.adds(tail);
  }

  private branch(
    node: TSESTree.IfStatement | TSESTree.ConditionalExpression,
    follow: (taken: TSESTree.Node | null) => boolean,
  ): boolean {
    const outcome = this.test(node.test);
    return outcome !== undefined && follow(outcome ? node.consequent : node.alternate);
  }

  private appends(node: TSESTree.Node, method: 'push' | 'concat'): boolean {
    const call = asMethodCall(node);
    if (call?.name !== method || !this.isKept(call.receiver)) return false;
    return method === 'push' ? this.adds(call.args) : call.args.every((arg) => this.joins(arg));
  }

  /** Follows an argument of `concat`, which may be an item, a list, or a choice between them. */
  private joins(node: TSESTree.Node): boolean {
    if (node.type === 'ConditionalExpression') {
      return this.branch(node, (taken) => taken !== null && this.joins(taken));
    }
    const elements = plainElements(node);
    this.flattens ||= !elements;
    return this.adds(elements ?? [node]);
  }

  private adds(nodes: readonly (TSESTree.Node | null)[]): boolean {
    return nodes.every((node) => {
      if (node?.type === 'SpreadElement' && node.argument.type === 'ConditionalExpression') {
        return this.branch(
          node.argument,
          (list) => list?.type === 'ArrayExpression' && this.joins(list),
        );
      }
      if (node) this.added.push(node);
      return node !== null;
    });
  }

  private test(condition: TSESTree.Node): boolean | undefined {
    const node = this.local(condition);
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      // Only a plain operand is looked up, so `const seen = !seen` cannot loop.
      const operand = this.local(node.argument);
      const outcome = operand.type === 'UnaryExpression' ? undefined : this.test(operand);
      return outcome === undefined ? undefined : !outcome;
    }
    const test = asSearchTest(this.source, node, (part) => this.searchIn(part));
    return test ? test.ifFound === this.isFound : undefined;
  }

  private searchIn(expression: TSESTree.Node): Search | undefined {
    const { kept, item, others } = this.reducer;
    const node = this.local(expression);
    const search = asSearch(this.source, node, { item, others: [kept, ...others] });
    if (!search || !this.isKept(search.list)) return undefined;
    this.searches.set(node, search);
    return search;
  }

  private local(node: TSESTree.Node): TSESTree.Node {
    return localValue(this.source, node, this.reducer.body);
  }

  private isKept(node: TSESTree.Node): boolean {
    return refersTo(this.source, node, this.reducer.kept);
  }
}

/** A `reduce` that does nothing but deduplicate is recognised as a whole. */
export function isInReduceDedupe(source: Source, node: TSESTree.Node): boolean {
  const loop = loopAround(source, node);
  const call = loop && asMethodCall(loop.node);
  return call?.name === 'reduce' && searchOfReduce(source, call) !== undefined;
}
