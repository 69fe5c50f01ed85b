import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import ts from 'typescript';
import { expect, it } from 'vitest';
import plugin from '../../eslint-plugin/index.ts';
import { applyFix, lint } from './lint.ts';
import { programOf, PROJECT } from './project.ts';

const HEADER = `import _ from 'lodash';\nuse(_);\n`;

/** A program with «the faulty part» marked, what the first suggestion writes there, and its words. */
const CASES = [
  [
    'use(«[...new Set(prices)]»);',
    'uniqueBy(prices, { equals: (a, b) => a.equals(b) })',
    'the items by value, with `equals`',
  ],
  [
    'declare const some: (Money | null)[]; use(«_.uniq(some)»);',
    'uniqueBy(some, { equals: (a, b) => (a && b ? a.equals(b) : a === b) })',
    '`equals`',
  ],
  [
    `use(«_.uniqBy(orders, 'price')»);`,
    `uniqueBy(orders, 'price', { equals: (a, b) => a.equals(b) })`,
    '`price`',
  ],
  [
    'const all = «new Set<{ id: string }>()»; for (const id of names) all.add({ id }); use([...all]);',
    `new UniqueSet<{ id: string }>([], 'id')`,
    '`id`',
  ],
  [
    'const all = «new Set()»; for (const id of names) all.add({ id }); use(all.size);',
    'new UniqueSet<unknown>([], { equals: deepEqual })',
    '`deepEqual`',
  ],
  [
    'const seen = «new Set<number[]>()»; for (const { x } of points) if (!seen.has([x])) seen.add([x]);',
    'new UniqueSet<number[]>([], { equals: deepEqual })',
    '`deepEqual`',
  ],
  [
    'use(!«dates.includes(new Date(0))»);',
    'dates.some((other) => deepEqual(other, new Date(0)))',
    '`deepEqual`',
  ],
  [
    `use(«prices.indexOf(new Money())» < 0);`,
    'prices.findIndex((other) => other.equals(new Money()))',
    '`equals`',
  ],
  [
    'const by = new Map(); for (const u of users) by.set(«new Date(u.age)», u); use([...by.values()]);',
    'new Date(u.age).getTime()',
    'getTime',
  ],
  ['use(«_.uniqBy(users, (u) => { u.id; })»);', `uniqueBy(users, 'id')`, '`id`'],
  [
    'use(«_.uniqBy(users, (u) => u.id && u.email)»);',
    `uniqueBy(users, ['id', 'email'])`,
    '`id` and `email`',
  ],
  ['use(«_.uniqBy(points, (p) => p.x + p.y)»);', `uniqueBy(points, ['x', 'y'])`, '`x` and `y`'],
  [
    'use(«_.uniqBy(posts, (p) => `${p.author}-${p.slug}`)»);',
    `uniqueBy(posts, ['author', 'slug'], { equals: deepEqual })`,
    '`author` and `slug`',
  ],
  ['use(«_.uniqBy(posts, String)»);', 'uniqueBy(posts, { equals: deepEqual })', 'the items'],
  [
    'use(users.filter((a, i) => users.findIndex((b) => «b.id === b.id») === i));',
    'b.id === a.id',
    'a.id',
  ],
  ['use(new Set(names).«length»);', 'size', '`size`'],
  ['const tags = new Set(names);\nuse(«tags».join());', 'Array.from(tags)', 'tags'],
  ['const tags = new Set(names); use(JSON.stringify({ «tags» }));', 'tags: [...tags]', 'tags'],
  [`use(new Set(«names, 'a', ...names»));`, `[...names, 'a', ...names]`, 'names'],
  ['use([...new Set([«names»])]);', '...names', 'names'],
  ['let tags = names; «_.uniq(tags)»;', 'tags = _.uniq(tags)', '`tags`'],
  [
    'for (const { id } of users) if («!names.indexOf(id)») names.push(id);',
    'names.indexOf(id) === -1',
    '=== -1',
  ],
].map(([marked, written, words], index) => ({
  before: HEADER + marked.replace(/[«»]/g, ''),
  after: marked.replace(/«.*»/, () => written),
  words,
  filename: `before-${index}.ts`,
}));

const rules = plugin.configs.recommended.rules;
const lintIn = (program, filename, code) =>
  lint(code, { filename, rules, parser, parserOptions: { programs: [program] } });
const compile = (files) =>
  programOf(Object.fromEntries(files.map(([name, code]) => [join(PROJECT, name), code])));

const faulty = compile(CASES.map(({ filename, before }) => [filename, before]));
const edits = CASES.map((one) => {
  const [suggestion] = lintIn(faulty, one.filename, one.before)[0]?.suggestions ?? [];
  return {
    ...one,
    desc: suggestion?.desc,
    output: suggestion ? applyFix(one.before, suggestion.fix) : '',
  };
});
const mended = compile(edits.map(({ filename, output }) => [filename, output]));

it.each(edits)(
  'suggests $after, which compiles and lints clean',
  ({ filename, after, words, desc, output }) => {
    expect(output.split('use(_);\n')[1]).toBe(after);
    expect(desc).toContain(words);
    const errors = mended.getSemanticDiagnostics(mended.getSourceFile(join(PROJECT, filename)));
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);
    expect(lintIn(mended, filename, output)).toEqual([]);
  },
);

it('cuts a long type between its members', () => {
  const code = `declare const rows: { first: string; second: string; nested: { third: number; fourth: number } }[];
    use([...new Set(rows)]);`;
  const [{ message }] = lintIn(compile([['long.ts', code]]), 'long.ts', code);
  expect(message).toContain('`{ first: string; second: string; nested: { third: number; …`');
});

it.each([
  ['{ tags: string[] }', 1],
  ['{ readonly tags: string[] }', 0],
  ['{ tags: [string, string] }', 0],
])('offers to assign a discarded result to a field of %s only if that compiles', (type, count) => {
  const code = `${HEADER}declare const post: ${type}; _.uniq(post.tags);`;
  const [report] = lintIn(compile([['field.ts', code]]), 'field.ts', code);
  expect(report.messageId).toBe('discarded');
  expect(report.suggestions ?? []).toHaveLength(count);
});
