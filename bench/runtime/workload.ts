import type { Row, Shape } from './rows.ts';

/** Takes what its workload's `prepare` gives, which the list of workloads need not know. */
export type Contender = (input: never) => unknown;

export interface Workload extends Shape {
  readonly name: string;
  /** Turns rows into the input, outside the timing. By default the rows are the input. */
  readonly prepare?: (rows: Row[]) => unknown;
  /** The share of duplicates, where the work makes sense for only one. */
  readonly repeats?: number;
  readonly ours: Contender;
  readonly peers: Readonly<Record<string, Contender>>;
}
