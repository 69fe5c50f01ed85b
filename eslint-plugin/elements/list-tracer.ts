import type { TSESTree } from '@typescript-eslint/utils';
import { writesBefore } from '../collections/flow.ts';
import { placeOf, spelledAs } from '../collections/places.ts';
import { isOverwritten, pushesAmong } from '../collections/uses.ts';
import { asDedupe } from '../dedupes/find.ts';
import { asLibraryCall } from '../libraries/calls.ts';
import { asListStep, awaitedMapper, makesTuples } from '../libraries/list-steps.ts';
import { heldValue } from '../libraries/state.ts';
import {
  initialValue,
  localValue,
  readsOf,
  variableOf,
  type Source,
  type Variable,
} from '../syntax/bindings.ts';
import { asMethodCall, type MethodCall } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import { functionOf, resultsOf } from '../syntax/functions.ts';
import { plainElements } from '../syntax/literals.ts';
import { loopAround, loopYielding, runOf } from '../syntax/loops.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import { isSameReference } from '../syntax/references.ts';
import { branchesOf, unwrap } from '../syntax/wrappers.ts';
import { freshArguments } from './arguments.ts';
import { holdersOfItems } from './holders.ts';
import { isLoaded } from './loaded.ts';
import {
  heldBy,
  ifAlike,
  ifEachAlike,
  isFresh,
  LOADED,
  LOOKED_UP,
  UNKNOWN,
  type Origin,
} from './origins.ts';
import { ValueTracer } from './value-tracer.ts';

const SETTLED: Origin[] = [{ kind: 'settled' }];

/** Finds where the items of lists come from. One tracer serves one dedupe. */
export class ListTracer {
  private readonly source: Source;
  private readonly values: ValueTracer;
  /** The variables and fields whose items are among those traced so far. */
  private readonly met: TSESTree.Node[] = [];
  private hasMetListTwice = false;
  /** The functions and assignments followed so far, which may lead back to themselves. */
  private readonly followed = new Set<TSESTree.Node>();

  /** The first parameters of reducers, whose items are traced with the `reduce` as a whole. */
  private readonly accumulators = new Set<Variable | undefined>();

  /** The code that the dedupe takes its items from. */
  private inputs: readonly TSESTree.Node[] = [];

  constructor(private readonly file: File) {
    this.source = file.sourceCode;
    this.values = new ValueTracer(file);
  }

  /** The origins of the items of `lists`, and of values that are `added` to them one by one. */
  ofItems(lists: readonly TSESTree.Node[], added: readonly TSESTree.Node[]): Origin[] {
    this.inputs = [...lists, ...added];
    const origins = [
      ...lists.flatMap((list) => this.ofList(list, this.source.ast)),
      ...added.flatMap((value) => this.ofAdded(value)),
    ];
    if (this.hasMetListTwice) return [{ kind: 'overlapping' }];
    // Objects that other code can reach may come back among the items of unknown origin.
    return origins.every(isFresh)
      ? origins
      : origins.flatMap((origin) =>
          isFresh(origin) && origin.holders.length > 0 ? UNKNOWN : origin,
        );
  }

  private ofAdded(value: TSESTree.Node): Origin[] {
    const { source } = this;
    if (value.type === 'SpreadElement') return this.ofList(value.argument, runOf(source, value));
    const loop = loopYielding(source, value);
    if (loop) return this.ofList(loop.list, runOf(source, loop.node));
    const taken = asMethodCall(localValue(source, value, runOf(source, value)));
    if (taken && /^(?:pop|shift)$/.test(taken.name)) return this.ofList(taken.receiver, source.ast);
    return this.ofItem(value);
  }

  private ofItem(value: TSESTree.Node): Origin[] {
    const passed = freshArguments(this.file, value, this.inputs);
    if (passed.length > 0) return [...passed, ...UNKNOWN];
    if (value.type === 'Identifier') this.meet(value);
    return this.values.ofValue(value, runOf(this.source, value));
  }

  /** The origins of a list's items. A constant from outside `scope` may be added again and again. */
  private ofList(expression: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    return ifEachAlike(branchesOf(expression).map((branch) => this.ofBranch(branch, scope)));
  }

  private ofBranch(node: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    const origins = this.ofExpression(node, scope);
    const isUnknown = origins.length > 0 && origins.every(({ kind }) => kind === 'unknown');
    return isUnknown && isLoaded(this.source, node) ? LOADED : origins;
  }

  private ofExpression(node: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    switch (node.type) {
      case 'ArrayExpression':
        return this.ofElements(
          node.elements.filter((element) => element !== null),
          scope,
        );
      case 'Identifier':
        return this.accumulators.has(variableOf(this.source, node))
          ? []
          : this.ofPlace(node, scope);
      case 'MemberExpression':
        return this.ofPlace(node, scope);
      case 'AwaitExpression':
        return this.ofList(node.argument, scope);
      case 'CallExpression':
        return this.ofCall(node, scope);
      case 'NewExpression':
        return asDedupe(this.file, node) ? SETTLED : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  private ofElements(elements: readonly TSESTree.Node[], scope: TSESTree.Node): Origin[] {
    return elements.flatMap((element) => {
      if (element.type === 'SpreadElement') return this.ofList(element.argument, scope);
      // One more instance among others, as in `[...plugins, new Logger()]`, shows no intent.
      const isAddition = unwrap(element).type === 'NewExpression';
      if (isAddition && elements.some((other) => unwrap(other).type !== 'NewExpression'))
        return UNKNOWN;
      return this.ofItem(element);
    });
  }

  private ofPlace(node: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    const { source } = this;
    const place = spelledAs(source, placeOf(source, node), node);
    // In `all = all.concat(more)`, the earlier items have been traced already.
    if (
      place.writes.some(({ value }) => value && this.followed.has(value) && contains(value, node))
    )
      return [];
    const constant = initialValue(variableOf(source, node));
    if (constant ?? place.writes.length < 2) this.meet(node);
    if (this.hasMetListTwice || place.reads.some(isOverwritten)) return UNKNOWN;

    const { block } = source.getScope(node).variableScope;
    const isEarlier = (other: TSESTree.Node) => contains(block, other) && precedes(other, node);
    const { certain, possible } = writesBefore(place, node);
    const first =
      constant ?? (certain?.value && isEarlier(certain.value) ? certain.value : undefined);
    const initial = first && contains(scope, first) ? this.ofList(first, scope) : UNKNOWN;
    const pushes = pushesAmong(place.reads).filter((push) => !!constant || isEarlier(push.node));
    const later = [
      ...pushes.flatMap(({ args }) => args.flatMap((value) => this.ofAdded(value))),
      ...possible.flatMap(({ value }) =>
        value && value !== first && isEarlier(value) ? this.ofAssigned(value) : [],
      ),
    ];
    const isPlainlyFresh = later.every(
      (origin) => isFresh(origin) && origin.built.kind !== 'behaviour',
    );
    // Instances that a loop keeps adding show what the list is for, whatever else it holds.
    const isMostlyFresh = pushes.some(
      (push) =>
        loopAround(source, push.node) &&
        push.args.every((value) => this.values.ofValue(value, runOf(source, value)).every(isFresh)),
    );
    const origins =
      isPlainlyFresh || isMostlyFresh ? [...initial, ...later] : ifAlike([...initial, ...later]);
    // An empty list that nothing here fills is filled somewhere else.
    if (origins.length === 0) return UNKNOWN;
    return constant ? heldBy(origins, holdersOfItems(source, place, node)) : origins;
  }

  private ofAssigned(value: TSESTree.Node): Origin[] {
    if (this.followed.has(value)) return [];
    this.followed.add(value);
    return this.ofList(value, runOf(this.source, value));
  }

  private ofCall(node: TSESTree.CallExpression, scope: TSESTree.Node): Origin[] {
    const { source, file } = this;
    const held = heldValue(source, node, 'direct');
    if (held) return this.ofList(held, scope);
    if (makesTuples(source, node)) {
      return [{ kind: 'fresh', built: { node, kind: 'data', isArray: true }, file, holders: [] }];
    }
    if (asLibraryCall(file, node) ?? asDedupe(file, node)) return SETTLED;
    const call = asMethodCall(node);
    if (call?.name === 'reduce') return this.ofReduce(call, scope);
    // A table may well hold one object under several keys.
    if (call?.name === 'values' && !asDedupe(file, call.receiver)) return LOOKED_UP;
    const mapper = awaitedMapper(source, node);
    if (mapper) return this.values.ofResults(mapper, true);
    const step = asListStep(source, node);
    switch (step?.does) {
      case 'select':
        return this.ofList(step.list, scope);
      case 'map':
        return this.values.ofResults(step.callback);
      case 'join':
        return step.parts.flatMap((part) => this.ofFlattened(part, scope));
      case 'flatMap':
        return this.ofReturnedLists(step.callback);
      case 'flatten':
        return this.ofNested(step.list, scope);
      case undefined:
        return this.ofReturnedLists(node.callee);
    }
  }

  private ofReduce({ args: [callback, start] }: MethodCall, scope: TSESTree.Node): Origin[] {
    const [first] = functionOf(this.source, callback)?.params ?? [];
    const accumulator = first && variableOf(this.source, first);
    if (!callback || !start || !accumulator || this.accumulators.has(accumulator)) return UNKNOWN;
    this.accumulators.add(accumulator);
    const pushed = pushesAmong(readsOf(accumulator)).flatMap(({ args }) =>
      args.flatMap((value) => this.ofAdded(value)),
    );
    const origins = ifAlike([
      ...this.ofList(start, scope),
      ...pushed,
      ...this.ofReturnedLists(callback),
    ]);
    return origins.length > 0 ? origins : UNKNOWN;
  }

  /** The origins of the items in a list of lists. */
  private ofNested(lists: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    const { source } = this;
    const value = unwrap(localValue(source, lists, scope));
    const node = value.type === 'AwaitExpression' ? value.argument : value;
    const parts = plainElements(node);
    if (parts) return parts.flatMap((part) => this.ofFlattened(part, scope));
    if (node.type !== 'CallExpression') return UNKNOWN;
    const step = asListStep(source, node);
    const mapper = step?.does === 'map' ? step.callback : awaitedMapper(source, node);
    return mapper ? this.ofReturnedLists(mapper) : UNKNOWN;
  }

  private ofReturnedLists(callee: TSESTree.Node): Origin[] {
    const fn = functionOf(this.source, callee);
    if (!fn || fn.generator || this.followed.has(fn)) return UNKNOWN;
    this.followed.add(fn);
    return ifAlike(resultsOf(fn).flatMap((result) => this.ofFlattened(result, fn)));
  }

  /** `concat` and `flatMap` take an object as it is, and a list item by item. */
  private ofFlattened(part: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    return unwrap(part).type === 'ObjectExpression'
      ? this.values.ofValue(part)
      : this.ofList(part, scope);
  }

  /** Notes a variable or field. Meeting one again shows that the same object can occur twice. */
  private meet(reference: TSESTree.Node): void {
    this.hasMetListTwice ||= this.met.some((other) =>
      isSameReference(this.source, other, reference),
    );
    this.met.push(reference);
  }
}
