/** The stops on a route of `sourcesOf`. */
import { isItemStep, MAP_VALUE } from '../ast/slots.ts';
import type { Node } from '../ast/tree.ts';
import type { Built } from './built.ts';

/** Stands in a path for what a function returns. */
export const RESULT = '()';
/** Stands in a path for what a promise gives. On anything else it does nothing. */
export const AWAITED = 'await ';

export type SourceKind =
  /** Made on the spot, by a literal, `new` or the like. */
  | 'built'
  /** Part of something that was just parsed, cloned or fetched: new, if it is an object at all. */
  | 'loaded'
  /** A field that an object literal lacks. */
  | 'absent'
  | 'unknown';

/** The value at `path` in `node`, as one stop on a route. */
export interface Step {
  readonly node: Node;
  readonly path: readonly string[];
  /** The step that this one feeds. */
  readonly previous?: Step;
  /** What runs once for all the values gathered. A read in a loop or function without it repeats. */
  readonly scope: Node;
  /** Whether the route passes a read that gives the same objects over and over. */
  readonly isRepeated?: boolean;
  /** Whether its siblings are other possibilities, as opposed to further items of one list. */
  readonly isAlternative?: boolean;
  /** Whether `node` is a name or pattern that is written to. */
  readonly isTarget?: boolean;
  /** Whether `node` is a list that gives each item once however often it is read, as it does to `pop`. */
  readonly isDrained?: boolean | undefined;
  readonly built?: Built;
}

/** How a next step differs from this one. With a `kind`, the route ends there. */
export type Edge = Pick<Step, 'node' | 'path'> & Partial<Step> & { readonly kind?: SourceKind };

export function endAt({ node, path }: Step, kind: SourceKind): Edge {
  return { node, path, kind };
}

export function either(edges: readonly Edge[]): Edge[] {
  return edges.map((edge) => ({ ...edge, isAlternative: true }));
}

/** Of a longer list of elements or results, the rest is unknown. */
const MOST_EDGES = 32;

export function edgesTo(
  step: Step,
  nodes: readonly (Node | null | undefined)[],
  path = step.path,
): Edge[] {
  const edges = nodes
    .slice(0, MOST_EDGES)
    .flatMap((node) => (node ? { node, path, scope: step.scope } : []));
  return nodes.length > MOST_EDGES ? [...edges, endAt(step, 'unknown')] : edges;
}

/** Whether a step of a path picks one of many: an item, or a value of a Map. */
export function isEntryStep(step: string | undefined): boolean {
  return isItemStep(step) || step === MAP_VALUE;
}

export function awaited(path: readonly string[]): readonly string[] {
  return path[0] === AWAITED ? path : [AWAITED, ...path];
}

export function settled(path: readonly string[]): readonly string[] {
  return path[0] === AWAITED ? path.slice(1) : path;
}

/** The step with which a route began. */
export function startOf(step: Step): Step {
  return step.previous ? startOf(step.previous) : step;
}
