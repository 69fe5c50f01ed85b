function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export function geometricMean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}

/** Shorter samples would mostly measure the clock. */
const SAMPLE_MS = 2;

function millisecondsPerRun(run: () => unknown, runs: number): number {
  const start = performance.now();
  for (let done = 0; done < runs; done++) run();
  return (performance.now() - start) / runs;
}

/**
 * Gives each function's median time in milliseconds. They take turns, and each round starts with
 * the next one, so that none always inherits the garbage of the same neighbour.
 */
export function timeInTurns(runs: readonly (() => unknown)[], rounds: number): number[] {
  const contenders = runs.map((run) => {
    let repeats = 1;
    while (millisecondsPerRun(run, repeats) * repeats < SAMPLE_MS) repeats *= 2;
    return { run, repeats, samples: new Array<number>() };
  });
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length;
    for (const { run, repeats, samples } of [
      ...contenders.slice(first),
      ...contenders.slice(0, first),
    ]) {
      samples.push(millisecondsPerRun(run, repeats));
    }
  }
  return contenders.map(({ samples }) => median(samples));
}
