/** What the routes of `sourcesOf` say about whether one object can turn up twice. */
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { variableOf } from '../ast/bindings.ts';
import { callTaking, memberOn, methodCallOn } from '../ast/calls.ts';
import { areInOtherBranches, enclosingLoopOrFunction, runTogether } from '../ast/control-flow.ts';
import { nameOf } from '../ast/expressions.ts';
import { asListLoop } from '../ast/loops.ts';
import { isItemStep, ITEM, slotOf, writesSeenBy, type Slot, type Write } from '../ast/slots.ts';
import { areInOneFile, contains, memoised, precedes, type Node } from '../ast/tree.ts';
import { isAwaitedCall } from './assignments.ts';
import { areAlternatives, routeTo, type Source } from './sources.ts';
import { isEntryStep, RESULT, settled, startOf, type SourceKind, type Step } from './steps.ts';
import { usesOf, type Role, type Use } from './uses.ts';

/** What the sources of some values show. A source may be in none of the lists. */
export interface Provenance {
  readonly all: readonly Source[];
  /** Built on the spot, so identical to nothing else. */
  readonly fresh: readonly Source[];
  /** Just parsed, cloned or fetched, and so the same if they are objects. */
  readonly loaded: readonly Source[];
  /** Able to give the very same object twice, which identity does find. */
  readonly shared: readonly Source[];
}

export const provenanceOf = memoised((sources: readonly Source[]): Provenance => {
  const all = sources.filter(({ kind }) => kind !== 'absent');
  const shared = takesOneListTwice(all) ? all : all.filter(isShared);
  const surelyNew = (kind: SourceKind) => {
    const candidates = all.filter((source) => source.kind === kind && !shared.includes(source));
    const others = all.filter((source) => !candidates.includes(source));
    if (others.length === 0) return candidates;
    // Where some objects do repeat, comparing by identity has a purpose.
    return shared.length > 0 ? [] : candidates.filter((source) => staysNewAmong(source, others));
  };
  return { all, shared, fresh: surelyNew('built'), loaded: surelyNew('loaded') };
});

/** A constant object or an entry of a table, read again and again. Of any other variable, nothing is known. */
function isShared({ isRepeated = false, kind, path }: Source): boolean {
  return isRepeated && (kind !== 'unknown' || path.some(isEntryStep));
}

/** As in `[...rows.filter(isNew), ...rows.filter(isOpen)]`, where the parts may overlap. */
function takesOneListTwice(sources: readonly Source[]): boolean {
  const reads = new Map<Slot, Step[]>();
  return sources.flatMap(readsOnRouteTo).some(({ step, slot }) => {
    const earlier = reads.get(slot) ?? [];
    if (earlier.includes(step) || step.path.includes(RESULT) || isAwaitedCall(step.path))
      return false;
    reads.set(slot, [...earlier, step]);
    // Two calls of one function read its own variables afresh, and any others twice.
    const isKeptOutside = !slot.writes.some(({ target }) => runTogether(target, step.node));
    return earlier.some(
      (other) =>
        (other.node !== step.node || isKeptOutside) &&
        mayBeSamePart(other.path, step.path) &&
        !areAlternatives(other, step) &&
        !areInOtherBranches(other.node, step.node),
    );
  });
}

function mayBeSamePart(a: readonly string[], b: readonly string[]): boolean {
  const isAnyItem = (step: string, other?: string) =>
    isItemStep(step) && isItemStep(other) && [step, other].includes(ITEM);
  return (
    a.length === b.length &&
    a.every((step, index) => step === b[index] || isAnyItem(step, b[index]))
  );
}

/** The reads of variables and fields that a value passes on its way from a source. */
export function readsOnRouteTo(source: Source): { step: Step; slot: Slot }[] {
  // The last step is the source itself, and repeats the one before it.
  return routeTo(source)
    .slice(0, -1)
    .flatMap((step) => {
      const isRead =
        !step.isTarget && /^(?:Identifier|(?:This|Member)Expression)$/.test(step.node.type);
      const slot = isRead && step.path[0] !== RESULT && slotOf(step.node);
      return slot ? { step, slot } : [];
    });
}

/** Whether objects that are new still tell something, where other values come from elsewhere. */
function staysNewAmong(source: Source, others: readonly Source[]): boolean {
  if (mayBeKnown(source)) return false;

  const { kind, className } = source.built ?? {};
  // One more instance among others, as in `[...plugins, new Logger()]`, shows no intent.
  const isOneOff =
    areInOneFile(source.node, source.scope) &&
    contains(enclosingLoopOrFunction(source.node), source.scope);
  if (className !== undefined && isOneOff) return false;
  // A new Date or RegExp is at fault on any path. Another object may be a copy that is made only on need.
  return kind === 'value' || !others.some((other) => areAlternatives(source, other));
}

/** The uses by which other code gets hold of an object, beside one read on its way from a source. */
function leaksBeside(read: Step, source: Source): Use[] {
  if (read.path.includes(RESULT)) return [];
  const [part] = settled(read.path);
  const isParameter = variableOf(read.node)?.defs[0]?.type === 'Parameter';
  return usesOf(read.node).filter(({ role, node, origin }) => {
    // The slot is open to other code. So is a parameter, but its callers are on the route.
    if (node.type === 'Program') return !isParameter;
    if (origin === read.node || areInOtherBranches(node, read.node)) return false;
    if (part !== undefined) return showsPart(role, node, part);
    // Until the object is built, its variable holds something else.
    const isTooEarly = runTogether(node, source.node) && node.range[1] <= source.node.range[1];
    return (
      !isTooEarly &&
      (role === 'escape' || (source.built?.kind === 'behaviour' && !!methodCallOn(node)))
    );
  });
}

/** Whether a use of a list or an object may show its items, or the field `part`. */
function showsPart(role: Role, node: Node, part: string): boolean {
  const field = isEntryStep(part) || methodCallOn(node) ? undefined : memberOn(node);
  return field
    ? (nameOf(field) ?? part) === part
    : !['add', 'size', 'remove', 'inspect'].includes(role);
}

/** Whether any other code gets hold of the object, and so could look it up or hand it back. */
export function escapes(source: Source): boolean {
  return readsOnRouteTo(source).some(
    ({ step, slot }) => outlives(slot, step, source) || leaksBeside(step, source).length > 0,
  );
}

/** The same, but only before the object reaches the start of the walk. */
export function mayBeKnown(source: Source): boolean {
  const { node: start } = startOf(source);
  return readsOnRouteTo(source).some(({ step, slot }) => {
    const code = enclosingLoopOrFunction(step.node);
    const isLater = ({ node }: Use) =>
      areInOneFile(code, start) &&
      contains(code, start) &&
      contains(code, node) &&
      precedes(start, node);
    return outlives(slot, step, source) || !leaksBeside(step, source).every(isLater);
  });
}

/** Whether a variable is set outside the function or loop that reads it, so that an earlier run saw its value. */
function outlives(slot: Slot, { node, path, isDrained }: Step, { kind }: Source): boolean {
  if (isDrained === true || path.includes(RESULT) || node.type !== 'Identifier') return false;
  // What was just loaded is often handed to a callback, as in `setRows((rows) => [...rows, ...page])`.
  const fn = enclosingLoopOrFunction(node);
  const isHandedOn = kind === 'loaded' && isFunction(fn) && callTaking(fn) && !asListLoop(fn);
  const isRenewedBy = ({ target }: Write) =>
    runTogether(target, node) || (isHandedOn && runTogether(target, fn));
  return !writesSeenBy(slot, node).some(isRenewedBy);
}
