import { writeFileSync } from 'node:fs';
import { drawChart } from './chart.ts';
import { measure, warmUp, type Result, type Setting } from './speed.ts';
import { formatNumber, printTable } from './table.ts';
import { geometricMean } from './timing.ts';
import type { Workload } from './workload.ts';
import { WORKLOADS } from './workloads.ts';

/** How many samples each median is taken from. A long list has steadier and slower samples. */
interface Rounds {
  readonly short: number;
  readonly long: number;
}

const QUICK: Rounds = { short: 5, long: 3 };
const THOROUGH: Rounds = { short: 41, long: 15 };

/** A workload's results at 10, 1,000 and 100,000 items. */
type BySize = Readonly<Record<'tiny' | 'short' | 'long', Result>>;

interface Measured {
  readonly name: string;
  readonly cached: BySize;
  readonly fresh: BySize;
}

function measureSizes(workload: Workload, strings: Setting['strings'], rounds: Rounds): BySize {
  const setting = { strings, repeats: 0.5 };
  return {
    tiny: measure(workload, { ...setting, length: 10, rounds: rounds.short }),
    short: measure(workload, { ...setting, length: 1000, rounds: rounds.short }),
    long: measure(workload, { ...setting, length: 100_000, rounds: rounds.long }),
  };
}

function measureAll(rounds: Rounds): Measured[] {
  warmUp(WORKLOADS);
  return WORKLOADS.map((workload) => ({
    name: workload.name,
    cached: measureSizes(workload, 'cached', rounds),
    fresh: measureSizes(workload, 'fresh', rounds),
  }));
}

function againstFastest({ ratios }: Result): number {
  return Math.min(...Object.values(ratios));
}

/** The headline figure: the geometric mean at 1,000 and 100,000 items. */
function meanOf({ short, long }: BySize, ratioOf = againstFastest): number {
  return geometricMean([ratioOf(short), ratioOf(long)]);
}

function printAgainstFastest(results: readonly Measured[]): void {
  const bySize = ({ tiny, short, long }: BySize): string =>
    [tiny, short, long].map(againstFastest).map(formatNumber).join(' / ');
  printTable("The fastest peer's time over ours", [
    ['Work', 'Fresh', 'Cached', 'Fresh: 10 / 1,000 / 100,000', 'Cached: 10 / 1,000 / 100,000'],
    ...results.map(({ name, fresh, cached }) => [
      name,
      formatNumber(meanOf(fresh)),
      formatNumber(meanOf(cached)),
      bySize(fresh),
      bySize(cached),
    ]),
  ]);
}

function printAgainstLibraries(results: readonly Measured[]): void {
  const libraries = ['lodash', 'es-toolkit', 'remeda'];
  const cell = ({ fresh, cached }: Measured, library: string): string => {
    if (!(library in fresh.short.ratios)) return '';
    const ratioOf = ({ ratios }: Result): number => ratios[library] ?? NaN;
    return [meanOf(fresh, ratioOf), meanOf(cached, ratioOf)].map(formatNumber).join(' / ');
  };
  const rows = results
    .filter((result) => libraries.some((library) => cell(result, library)))
    .map((result) => [result.name, ...libraries.map((library) => cell(result, library))]);
  printTable("Each library's time over ours, fresh / cached", [['Work', ...libraries], ...rows]);
}

export function reportSpeedQuickly(): void {
  printAgainstFastest(measureAll(QUICK));
}

export function reportSpeed(): void {
  const results = measureAll(THOROUGH);
  printAgainstFastest(results);
  printAgainstLibraries(results);

  const chart = drawChart({
    title: "The fastest peer's time over ours (longer is better)",
    series: ['fresh rows', 'cached rows'],
    rows: results.map(({ name, fresh, cached }) => ({
      label: name,
      values: [meanOf(fresh), meanOf(cached)],
    })),
  });
  writeFileSync(new URL('../../docs/speed.svg', import.meta.url), chart);
}
