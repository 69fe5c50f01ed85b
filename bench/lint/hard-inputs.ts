function repeat(count: number, line: (index: number) => string, separator = '\n'): string {
  return Array.from({ length: count }, (_, index) => line(index)).join(separator);
}

const NEW_ROWS = 'ids.map((id) => ({ id }))';

/** Files that tempt a rule to go over the same code again and again, each with its full size. */
export const HARD_INPUTS: Record<string, readonly [size: number, write: (n: number) => string]> = {
  'methods that dedupe one field': [
    600,
    (n: number): string => `export class Store { rows = [];
      ${repeat(n, (i) => `add${i}(ids) { this.rows = [...new Set([...this.rows, ...${NEW_ROWS}])]; }`)} }`,
  ],
  'Sets in a file': [
    2000,
    (n: number): string => repeat(n, (i) => `export const count${i} = new Set(${NEW_ROWS}).size;`),
  ],
  'lines of v = c ? v.sort() : v': [
    160,
    (n: number): string =>
      `let v = ${NEW_ROWS};\n${repeat(n, () => 'v = c ? v.sort() : v;')}\nuse([...new Set(v)]);`,
  ],
  'helpers in a chain': [
    1000,
    (
      n: number,
    ): string => `${repeat(n, (i) => `function uniq${i}(xs) { return uniq${i + 1}(xs); }`)}
      function uniq${n}(xs) { return [...new Set(xs)]; }
      use([...new Set(uniq0(${NEW_ROWS}))]);`,
  ],
  'constants in a chain': [
    2000,
    (n: number): string => `const list0 = ${NEW_ROWS};
      ${repeat(n, (i) => `const list${i + 1} = list${i}.filter(Boolean); use(new Set(list${i}).size);`)}`,
  ],
  'guarded appends in a function': [
    2000,
    (n: number): string => `export function collect(all, seen) {
      ${repeat(n, (i) => `if (seen.has(v${i})) return; seen.add(v${i}); if (!all.includes(v${i})) all.push(v${i});`)} }`,
  ],
  'calls of lodash': [
    2000,
    (n: number): string =>
      `import _ from 'lodash';\n${repeat(n, () => 'use(_.uniqBy(rows, (row) => [row.a, row.b]));')}`,
  ],
  'parts of one key': [
    1000,
    (n: number): string =>
      `import { uniqBy } from 'lodash';\nuse(uniqBy(rows, (row) => ${repeat(n, (i) => `row.a${i}`, ' + ')}));`,
  ],
};
