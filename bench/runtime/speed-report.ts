import { writeFileSync } from 'node:fs';
import { drawChart } from './chart.ts';
import { measure, warmUp, type Result, type Setting } from './speed.ts';
import { formatNumber, printTable } from './table.ts';
import { geometricMean } from './timing.ts';
import type { Workload } from './workload.ts';
import { WORKLOADS } from './workloads.ts';

const HALF = 0.5;
const FEW_REPEATS = 0.02;
const NEARLY_ALL_REPEATS = 0.98;

type Strings = Setting['strings'];

/** A workload's results at two lengths, whose geometric mean is one figure. */
type Pair = readonly [Result, Result];

type Measured = { readonly name: string } & Readonly<
  Record<'half' | 'few' | 'nearlyAll' | 'short', Readonly<Record<Strings, Pair>>>
>;

function measureWorkload(workload: Workload): Measured {
  const at = (length: number, repeats: number, strings: Strings): Result => {
    // A long list has steadier and slower samples.
    const rounds = length > 1000 ? (repeats === HALF ? 11 : 5) : 21;
    return measure(workload, { length, repeats, strings, rounds });
  };
  const both = (shorter: number, longer: number, repeats: number): Record<Strings, Pair> => ({
    cached: [at(shorter, repeats, 'cached'), at(longer, repeats, 'cached')],
    fresh: [at(shorter, repeats, 'fresh'), at(longer, repeats, 'fresh')],
  });
  return {
    name: workload.name,
    half: both(1000, 100_000, HALF),
    few: both(1000, 100_000, FEW_REPEATS),
    nearlyAll: both(1000, 100_000, NEARLY_ALL_REPEATS),
    short: both(10, 100, HALF),
  };
}

function againstFastest({ ratios }: Result): number {
  return Math.min(...Object.values(ratios));
}

function meanOf(pair: Pair, ratioOf = againstFastest): number {
  return geometricMean(pair.map(ratioOf));
}

function cell({ fresh, cached }: Measured['half'], ratioOf = againstFastest): string {
  return [fresh, cached].map((pair) => formatNumber(meanOf(pair, ratioOf))).join(' / ');
}

function printAgainstFastest(results: readonly Measured[]): void {
  const longest = ({ fresh, cached }: Measured['half']): string =>
    [fresh[1], cached[1]].map(againstFastest).map(formatNumber).join(' / ');
  printTable("The fastest peer's time over ours, fresh / cached", [
    ['Work', 'Half repeats', 'At 100,000 alone', '2% repeats', '98% repeats', '10 and 100 items'],
    ...results.map(({ name, half, few, nearlyAll, short }) => [
      name,
      cell(half),
      longest(half),
      cell(few),
      cell(nearlyAll),
      cell(short),
    ]),
  ]);
}

function printAgainstLibraries(results: readonly Measured[]): void {
  const libraries = ['lodash', 'es-toolkit', 'remeda'];
  const against = ({ half }: Measured, library: string): string =>
    library in half.fresh[0].ratios ? cell(half, ({ ratios }) => ratios[library] ?? NaN) : '';
  const rows = results
    .filter((result) => libraries.some((library) => against(result, library)))
    .map((result) => [result.name, ...libraries.map((library) => against(result, library))]);
  printTable("Each library's time over ours, fresh / cached", [['Work', ...libraries], ...rows]);
}

/** Measures the workloads whose name has this text in it. Only a run of them all draws the chart. */
export function reportSpeed(nameFilter = ''): void {
  warmUp(WORKLOADS);
  const results = WORKLOADS.filter(({ name }) => name.includes(nameFilter)).map(measureWorkload);
  printAgainstFastest(results);
  printAgainstLibraries(results);
  if (nameFilter) return;

  const chart = drawChart({
    title: "The fastest peer's time over ours (longer is better)",
    series: ['fresh rows', 'cached rows'],
    rows: results.map(({ name, half }) => ({
      label: name,
      values: [meanOf(half.fresh), meanOf(half.cached)],
    })),
  });
  writeFileSync(new URL('../../docs/speed.svg', import.meta.url), chart);
}
