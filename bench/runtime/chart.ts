export interface Chart {
  readonly title: string;
  /** What each row's first and second value stand for. */
  readonly series: readonly [string, string];
  readonly rows: readonly { label: string; values: readonly [number, number] }[];
}

const WIDTH = 720;
const LABEL_WIDTH = 250;
const VALUE_WIDTH = 50;
const LEGEND_SPACING = 120;
const TOP = 66;
const ROW_HEIGHT = 30;
const BAR_HEIGHT = 12;
const COLOURS = ['#3178c6', '#a9b4c0'] as const;
const SERIES = [0, 1] as const;

function bar(x: number, y: number, width: number, colour: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT}" fill="${colour}"/>`;
}

/** Draws pairs of ratios as horizontal bars, with a line at 1. */
export function drawChart({ title, series, rows }: Chart): string {
  const largest = Math.max(1, ...rows.flatMap(({ values }) => values));
  const scale = (WIDTH - LABEL_WIDTH - VALUE_WIDTH) / largest;
  const xOf = (value: number): number => Math.round(LABEL_WIDTH + value * scale);
  const bottom = TOP + rows.length * ROW_HEIGHT;

  const legend = SERIES.flatMap((at) => {
    const left = LABEL_WIDTH + at * LEGEND_SPACING;
    return [
      bar(left, 41, BAR_HEIGHT, COLOURS[at]),
      `<text x="${left + 18}" y="52">${series[at]}</text>`,
    ];
  });
  const bars = rows.flatMap(({ label, values }, row) => {
    const top = TOP + row * ROW_HEIGHT;
    return [
      `<text x="${LABEL_WIDTH - 10}" y="${top + 17}" text-anchor="end">${label}</text>`,
      ...SERIES.flatMap((at) => {
        const value = values[at];
        const y = top + at * BAR_HEIGHT;
        return [
          bar(LABEL_WIDTH, y, xOf(value) - LABEL_WIDTH, COLOURS[at]),
          `<text x="${xOf(Math.max(value, 1)) + 6}" y="${y + 10}" font-size="11">${value.toFixed(2)}×</text>`,
        ];
      }),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2328" role="img" aria-label="${title}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="16" y="26" font-size="15" font-weight="bold">${title}</text>`,
    ...legend,
    ...bars,
    `<path d="M${xOf(1)} ${TOP - 4}V${bottom + 4}" stroke="#1f2328" stroke-dasharray="4 3"/>`,
    `<text x="${xOf(1)}" y="${bottom + 20}" text-anchor="middle">fastest peer</text>`,
    '</svg>\n',
  ].join('\n');
}
