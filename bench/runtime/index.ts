/** Prints the tables of docs/performance.md and draws its chart. `speed` or `growth` runs one part. */
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { drawChart } from './chart.ts';
import { measureGrowth } from './growth.ts';
import { DUPLICATE_SHARES } from './rows.ts';
import { measureSpeed, ROUNDS, type Result } from './speed.ts';
import { geometricMean } from './timing.ts';
import { WORKLOADS } from './workloads.ts';

const HEADLINE_LENGTHS = [1000, 100_000];

function printTable(title: string, [header = [], ...rows]: readonly string[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

function format(value: number): string {
  if (Number.isNaN(value)) return '';
  return value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en');
}

/** The fastest peer's time over ours, or one peer's: the geometric mean over some results. */
function ratioOf(results: readonly Result[], peer?: string): number {
  return geometricMean(
    results.map(({ ratios }) =>
      peer ? (ratios[peer] ?? NaN) : Math.min(...Object.values(ratios)),
    ),
  );
}

function reportSpeed(): void {
  const results = [...measureSpeed()];
  const select = (name: string, lengths: number[], duplicates = 'half'): Result[] =>
    results.filter(
      (result) =>
        result.workload === name &&
        result.duplicates === duplicates &&
        lengths.includes(result.length),
    );

  const peers = [...new Set(WORKLOADS.flatMap((workload) => Object.keys(workload.peers)))];
  printTable('Their time over ours at 1,000 and 100,000 items, half of them duplicates', [
    ['work', 'fastest peer', ...peers],
    ...WORKLOADS.map(({ name }) => [
      name,
      ...[undefined, ...peers].map((peer) => format(ratioOf(select(name, HEADLINE_LENGTHS), peer))),
    ]),
  ]);

  const lengths = [...ROUNDS.keys()];
  const shares = Object.keys(DUPLICATE_SHARES);
  const byLength = (title: string, cell: (name: string, length: number) => string): void => {
    printTable(title, [
      ['work', ...lengths.map((length) => length.toLocaleString('en'))],
      ...WORKLOADS.map(({ name, maxLength = Infinity }) => [
        name,
        ...lengths.map((length) => (length > maxLength ? '' : cell(name, length))),
      ]),
    ]);
  };
  byLength(
    `The fastest peer's time over ours, with ${shares.join(' / ')} duplicates`,
    (name, length) =>
      shares.map((share) => format(ratioOf(select(name, [length], share)))).join(' / '),
  );
  byLength('Our nanoseconds per item, half of them duplicates', (name, length) =>
    format(select(name, [length])[0]?.nanosecondsPerItem ?? NaN),
  );

  const bars = WORKLOADS.filter(({ maxLength }) => !maxLength).map(({ name }) => ({
    label: name,
    value: ratioOf(select(name, HEADLINE_LENGTHS)),
  }));
  const chart = drawChart("The fastest peer's time over ours (longer is better)", bars);
  writeFileSync(new URL('../../docs/speed.svg', import.meta.url), chart);
}

function reportGrowth(): void {
  printTable('Growth from n to 10n items', [
    ['input', 'n', 'ns per item', 'growth', 'peak kB'],
    ...[...measureGrowth()].map(({ name, length, nanosecondsPerItem, peakBytes }) => {
      const [small = NaN, large = NaN] = nanosecondsPerItem;
      return [
        name,
        length.toLocaleString('en'),
        `${format(small)} → ${format(large)}`,
        format(large / small),
        peakBytes.map((bytes) => Math.round(bytes / 1000).toLocaleString('en')).join(' → '),
      ];
    }),
  ]);
}

const part = process.argv[2];
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown'}`);
if (part !== 'growth') reportSpeed();
if (part !== 'speed') reportGrowth();
