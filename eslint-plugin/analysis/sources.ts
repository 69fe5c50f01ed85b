/**
 * The walk backwards: where a value comes from.
 *
 * It asks one question over and over: "where does the value at this path in this expression come
 * from?" The items of `rows.map(f)` are `[ITEM]` of that call, so `[RESULT]` of `f`, so `[]` of what
 * `f` returns. `predecessors.ts` takes one such step, and this file repeats it until each route ends.
 */
import { unwrap } from '../ast/expressions.ts';
import { memoised, type File } from '../ast/file.ts';
import { ITEM } from '../ast/slots.ts';
import type { Node } from '../ast/tree.ts';
import { predecessorsOf } from './predecessors.ts';
import { endAt, type SourceKind, type Step } from './steps.ts';

/** An expression whose value, or the part of it at `path`, is asked about. */
export interface Start {
  readonly node: Node;
  readonly path: readonly string[];
}

/** The end of one route. */
export interface Source extends Step {
  readonly kind: SourceKind;
}

/** The bound on one walk, which keeps the time for a file linear. What lies beyond is unknown. */
const MOST_STEPS = 150;
const LONGEST_PATH = 6;

const walksFrom = memoised<Node, Map<string, readonly Source[]>>(() => new Map());

/**
 * Where the values at `starts` come from. A value that is always nullish, or an item of an empty list,
 * comes from nowhere.
 *
 * @param scope The code that gathers the values, such as a dedupe. Only with it does the walk enter
 * other files and the callers of a function.
 */
export function sourcesOf(file: File, starts: readonly Start[], scope?: Node): readonly Source[] {
  const walks = walksFrom(file, starts[0]?.node ?? file.sourceCode.ast);
  const question = JSON.stringify([
    scope?.range,
    starts.map(({ node, path }) => [node.range, path]),
  ]);
  const sources = walks.get(question) ?? walk(file, starts, scope);
  walks.set(question, sources);
  return sources;
}

/** Where the value of one expression comes from, within this file. */
export function sourcesOfValue(file: File, node: Node): readonly Source[] {
  return sourcesOf(file, [{ node, path: [] }]);
}

function walk(file: File, starts: readonly Start[], scope: Node | undefined): Source[] {
  const sources: Source[] = [];
  const steps = starts.map(({ node, path }): Step => ({
    file,
    node: unwrap(node),
    path,
    scope: scope ?? node,
    isDrained: path[0] === ITEM,
  }));
  for (const step of steps) {
    const isInBounds =
      steps.length < MOST_STEPS + starts.length && step.path.length <= LONGEST_PATH;
    const edges = isInBounds ? predecessorsOf(step, scope !== undefined) : [endAt(step, 'unknown')];
    for (const { kind, ...edge } of edges) {
      const next: Step = {
        file: step.file,
        scope: step.scope,
        ...edge,
        node: unwrap(edge.node),
        isRepeated: step.isRepeated === true || edge.isRepeated === true,
        previous: step,
      };
      if (kind) sources.push({ ...next, kind });
      else if (!closesCircle(next)) steps.push(next);
    }
  }
  return sources;
}

function closesCircle({ node, path, isTarget, previous }: Step): boolean {
  for (let step = previous; step; step = step.previous) {
    const isSame = step.node === node && step.isTarget === isTarget;
    if (isSame && step.path.join() === path.join()) return true;
  }
  return false;
}

/** The steps from the start of the walk to this one. */
export const routeTo = memoised((_, last: Step): readonly Step[] => {
  const route = [];
  for (let step: Step | undefined = last; step; step = step.previous) route.push(step);
  return route.reverse();
});

/** Whether only one of two steps is taken at a time, as with the branches of a condition. */
export function areAlternatives(first: Step, second: Step): boolean {
  const [a, b] = [routeTo(first.file, first), routeTo(second.file, second)];
  const fork = a.findIndex((step, index) => step !== b[index]);
  // Where one lies beyond the other, the route leaves the nearer one by one edge only.
  const edges = fork === -1 ? [b[a.length]] : [a[fork], b[fork] ?? a[fork]];
  return edges.every((edge) => edge?.isAlternative);
}
