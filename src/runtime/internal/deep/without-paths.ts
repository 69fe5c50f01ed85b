import { classOf } from './class-of.ts';
import { contentsOf, TO_JSON } from './contents.ts';

/** A path as its keys, with array indices as strings. */
export type Steps = readonly (string | symbol)[];

/**
 * Gives a stand-in that is deeply equal to another exactly when their values are equal outside the
 * paths. Only the objects along the paths are copied.
 */
export function withoutPaths(value: unknown, paths: readonly Steps[]): unknown {
  const [values, keys] = (paths.length > 0 ? contentsOf(value) : undefined) ?? [];
  if (!values || !(keys || Array.isArray(value) || ArrayBuffer.isView(value))) return value;
  const fields: [PropertyKey, unknown][] = [];
  for (let index = 0; index < values.length; index++) {
    const key = keys?.[index] ?? String(index);
    // What `toJSON` returns mirrors the instance, so the same paths apply to it.
    const below =
      key === TO_JSON
        ? paths
        : paths.filter(([step]) => step === key).map((steps) => steps.slice(1));
    if (below.every((steps) => steps.length > 0)) {
      fields.push([key, withoutPaths(values[index], below)]);
    }
  }
  // Only objects have contents.
  return [classOf(value as object), Object.fromEntries(fields)];
}
