import { PLAIN } from './read/class-of.ts';
import { contentsOf, HIDDEN_STATE } from './read/contents.ts';
import { hiddenStateOf, isEmpty } from './read/hidden-state.ts';

/** A path as its keys, with array indices as strings. */
export type Steps = readonly (string | symbol)[];

/** How to get the hidden state of each remainder's instance, outside the paths. */
const hiddenStates = new WeakMap<Remainder, () => unknown>();

/** What is left of an array or an instance. Like an instance, it has `toJSON` break a tie. */
class Remainder {
  constructor(
    readonly classId: unknown,
    readonly fields: object,
  ) {}

  toJSON(): unknown {
    return hiddenStates.get(this)?.();
  }
}

/**
 * Gives a stand-in that is deeply equal to another exactly when their values are equal outside the
 * paths. Only the objects along the paths are copied.
 */
export function withoutPaths(value: unknown, paths: readonly Steps[]): unknown {
  const contents = paths.length > 0 ? contentsOf(value) : undefined;
  if (!contents) return value;
  const { classId, keys, values, tieBreaker } = contents;
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  if (!keys && !isList) return value;

  const fields: [PropertyKey, unknown][] = [];
  for (let index = 0; index < values.length; index++) {
    const key = keys?.[index] ?? String(index);
    // What `toJSON` returns mirrors the instance, so the same paths apply to it.
    const below = key === HIDDEN_STATE ? paths : pathsBelow(key, paths);
    if (below.some((steps) => steps.length === 0)) continue;
    const rest = withoutPaths(values[index], below);
    if (key !== HIDDEN_STATE || !isEmpty(rest)) fields.push([key, rest]);
  }
  if (classId === PLAIN.id && !isList) return Object.fromEntries(fields);

  const hiddenRest = (): unknown => tieBreaker && withoutPaths(hiddenStateOf(tieBreaker), paths);
  // An instance that has nothing left to show may differ in anything, so it is compared whole.
  if (fields.length === 0 && !isList && showsNothing(hiddenRest)) return value;
  const remainder = new Remainder(classId, Object.fromEntries(fields));
  hiddenStates.set(remainder, hiddenRest);
  return remainder;
}

function pathsBelow(key: PropertyKey, paths: readonly Steps[]): Steps[] {
  return paths.filter(([step]) => step === key).map((steps) => steps.slice(1));
}

function showsNothing(hiddenRest: () => unknown): boolean {
  try {
    return isEmpty(hiddenRest());
  } catch {
    return true;
  }
}
