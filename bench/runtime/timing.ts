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

/** Gives each function's median time in milliseconds. They take turns. */
export function timeInTurns(runs: readonly (() => unknown)[], rounds: number): number[] {
  const samplers = runs.map((run) => {
    let repeats = 1;
    while (millisecondsPerRun(run, repeats) * repeats < SAMPLE_MS) repeats *= 2;
    return () => millisecondsPerRun(run, repeats);
  });
  return mediansInTurns(samplers, rounds);
}

/**
 * As `timeInTurns`, for work that must not meet the same input twice. Each sample runs once over
 * every input of a new batch, which is made outside the timing.
 */
export function timeOnFreshInputs<Input>(
  runs: readonly ((input: Input) => unknown)[],
  makeBatch: () => readonly Input[],
  rounds: number,
): number[] {
  return mediansInTurns(
    runs.map((run) => () => {
      const batch = makeBatch();
      const start = performance.now();
      for (const input of batch) run(input);
      return (performance.now() - start) / batch.length;
    }),
    rounds,
  );
}

/** Each round starts with the next one, so that none always inherits the same neighbour's garbage. */
function mediansInTurns(samplers: readonly (() => number)[], rounds: number): number[] {
  const contenders = samplers.map((sample) => ({ sample, samples: new Array<number>() }));
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length;
    for (const { sample, samples } of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      samples.push(sample());
    }
  }
  return contenders.map(({ samples }) => median(samples));
}
