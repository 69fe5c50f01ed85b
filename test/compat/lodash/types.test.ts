/** Each call must compile for both libraries or for neither, and give one type. */
import { expect, test } from 'vitest';
import { compile, compilers } from '../../types/harness/compilers.ts';
import { typedProject } from '../../types/harness/project.ts';
import { ROOT } from '../../user-project.ts';

const NAMES = 'uniq uniqBy uniqWith sortedUniq sortedUniqBy union unionBy unionWith'.split(' ');

// prettier-ignore
const LISTS = [
  'rows', 'maybe', 'anything', 'unknowns', 'either', 'generic', 'genericList', 'pair', '[]', 'null',
  '[1, 2]', '"text"', 'new Uint8Array(1)', '{ 0: rows[0], length: 1 }', 'new Set(rows)', '[{ id: 1 }]',
];

// prettier-ignore
const LAST_ARGUMENTS = [
  '"id"', '"no.such"', '0', 'Symbol()', 'true', 'null', 'undefined', 'anything', '["id", 1]', '["id"]',
  '["id", (x) => x]', '{ id: 1 }', '{ id: "1" }', '{ owner: { other: 1 } }', '{ other: 1 }', '{}',
  '(row) => row.id', '(row: { id: number }) => row.id', '(a, b) => a.id === b.id', '(a, b) => a.id - b.id',
  'async (a) => a', 'Object.is', 'String', 'lodash.isEqual', 'key',
];

/** Uses of the function `F`. */
const USES = [
  'F()',
  ...LISTS.flatMap((list) => [`F(${list})`, `F(${list}, "id")`, `F(rows, ${list}, (x) => !x)`]),
  ...LAST_ARGUMENTS.flatMap((last) => [
    `F(rows, ${last})`,
    `F(generic, ${last})`,
    `F(anything, ${last})`,
    `F<Row>(rows, maybe, ${last})`,
  ]),
  ...[3, 4, 5, 6].flatMap((count) =>
    ['', '"id"', '(row) => row.id', '(a, b) => a.id === b.id'].map(
      (last) => `F(${'rows, '.repeat(count)}${last})`,
    ),
  ),
  'F<Row | string>(rows, "id")',
  'F<string>([])',
  'F<Row, Row>(rows)',
  'F(...[rows, rows])',
  'F(rows, ...[rows, rows], "id")',
  '[rows].map(F)',
  '[rows].map(F<Row>)',
  'Promise.resolve(rows).then(F)',
  'F.call(null, rows)',
  'F.bind(null, rows)(anything)',
  'lodash.flow(F)(anything)',
  '((): ("a" | "b")[] => F(["a"]))()',
  'anything as ReturnType<typeof F>',
  'anything as Parameters<typeof F>["length"]',
  'F satisfies typeof lodash.NAME',
];

const HEADER = `import lodash from 'lodash';
import * as dropIn from 'typed-unique/lodash';
interface Row { id: number; owner: { name: string } }
declare const rows: Row[], maybe: readonly Row[] | undefined, anything: any, unknowns: unknown[];
declare const either: Row[] | string[], pair: [Row, number], key: keyof Row;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
export function uses<T extends Row, L extends Row[]>(generic: T[], genericList: L) {`;

const cases = NAMES.flatMap((name) => USES.map((use) => ({ name, use })));

/** Three lines a case: lodash's call, the drop-in's, and a comparison of their types. */
function linesOf({ name, use }, index) {
  const call = (library) => use.replace(/\bF\b/, `${library}.${name}`).replace('NAME', name);
  const isCall = !use.includes('satisfies');
  return [
    `const theirs${index} = ${call('lodash')};`,
    `const ours${index} = ${call('dropIn')};`,
    isCall ? `true satisfies Same<typeof theirs${index}, typeof ours${index}>;` : '',
  ];
}

const project = typedProject(
  { 'uses.mts': [HEADER, ...cases.flatMap(linesOf), '}'].join('\n') },
  { skipLibCheck: true, paths: { lodash: [`${ROOT}/node_modules/@types/lodash/index.d.ts`] } },
);

// The program is slow to check, so only the oldest compiler and the newest get it.
test.each(['5.0', '7'])('TypeScript %s types it as lodash', (version) => {
  const { output } = compile(compilers[version], project);
  const errorLines = new Set(
    Array.from(output.matchAll(/^uses\.mts\((\d+),/gm), ([, line]) => Number(line)),
  );
  const firstLine = HEADER.split('\n').length + 1;
  expect([...errorLines].filter((line) => line < firstLine)).toEqual([]);

  const results = cases.map((each, index) => {
    const [theirs, ours, same] = [0, 1, 2].map((at) => !errorLines.has(firstLine + index * 3 + at));
    return { ...each, theirs, ours, same };
  });
  const differing = results.filter(({ theirs, ours, same }) => theirs !== ours || (ours && !same));
  expect(differing).toEqual([]);

  // A compiler that checked nothing, or refused everything, would agree too.
  const accepted = results.filter(({ ours }) => ours).length;
  expect(Math.min(accepted, cases.length - accepted)).toBeGreaterThan(cases.length / 5);
});
