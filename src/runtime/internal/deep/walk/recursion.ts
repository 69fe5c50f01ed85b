/**
 * A recursive function written as a generator, which yields each call to itself and is sent the
 * result. The calls then wait on the heap, so that no depth overflows the call stack.
 */
export type Recursion<Result> = Generator<Recursion<Result>, Result, Result>;

export function run<Result>(root: Recursion<Result>): Result {
  const callers: Recursion<Result>[] = [];
  let current = root;
  for (let step = current.next(); ;) {
    if (step.done) {
      const caller = callers.pop();
      if (!caller) return step.value;
      current = caller;
      step = current.next(step.value);
    } else {
      callers.push(current);
      current = step.value;
      step = current.next();
    }
  }
}
