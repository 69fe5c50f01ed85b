export function formatNumber(value: number): string {
  if (Number.isNaN(value)) return '';
  return value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en');
}

/** Prints a Markdown table, whose first row is the header. */
export function printTable(title: string, [header = [], ...rows]: readonly string[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
