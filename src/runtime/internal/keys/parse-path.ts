/** One step of a path. The last branch finds the empty steps of `.a`, `a..b`, `a.` and `a[]`. */
const STEP =
  /\[(["'])((?:\\.|(?!\1)[^\\])*)\1]|\[(-?\d+\.\d+)]|[^.[\]]+|(?=(?:\.|\[])(?:\.|\[]|$))/g;

/** Splits `a.b[0]["x.y"]` into keys, as lodash does. Text without dots or brackets is one key. */
export function parsePath(path: string): string[] {
  if (!/\.|\[[^[]*]/.test(path)) return [path];
  const steps = Array.from(
    path.matchAll(STEP),
    ([step, , quoted, decimal]) => quoted?.replace(/\\(.)/g, '$1') ?? decimal ?? step,
  );
  return path.startsWith('.') ? ['', ...steps] : steps;
}
