export interface Bar {
  readonly label: string;
  readonly value: number;
}

const WIDTH = 720;
const LABEL_WIDTH = 290;
const ROW_HEIGHT = 30;
const TOP = 44;

/** Draws ratios as horizontal bars, with a line at 1. */
export function drawChart(title: string, bars: readonly Bar[]): string {
  const scale = (WIDTH - LABEL_WIDTH - 60) / Math.max(1, ...bars.map(({ value }) => value));
  const xOf = (value: number): number => Math.round(LABEL_WIDTH + value * scale);
  const bottom = TOP + bars.length * ROW_HEIGHT;
  const rows = bars.flatMap(({ label, value }, row) => {
    const top = TOP + row * ROW_HEIGHT;
    return [
      `<text x="${LABEL_WIDTH - 10}" y="${top + 19}" text-anchor="end">${label}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${top + 4}" width="${xOf(value) - LABEL_WIDTH}" height="22" fill="#3178c6"/>`,
      `<text x="${xOf(Math.max(value, 1)) + 6}" y="${top + 19}">${value.toFixed(2)}×</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2328" role="img" aria-label="${title}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="16" y="26" font-size="15" font-weight="bold">${title}</text>`,
    ...rows,
    `<path d="M${xOf(1)} ${TOP}V${bottom + 4}" stroke="#1f2328" stroke-dasharray="4 3"/>`,
    `<text x="${xOf(1)}" y="${bottom + 20}" text-anchor="middle">fastest peer</text>`,
    '</svg>\n',
  ].join('\n');
}
