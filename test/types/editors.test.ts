import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as unique from 'typed-unique';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { editorVersions, openEditor } from './harness/editor.ts';
import { ROOT } from '../user-project.ts';

const PRELUDE = `
  import { ${Object.keys(unique).join(', ')}, type AnyOf, type Path } from 'typed-unique';
  ${readFileSync(join(ROOT, 'test-d/schema.ts'), 'utf8')}
  declare const accounts: { user: { name: string }; userId: number }[];
  declare const stream: AsyncIterable<Post>;
  declare function wrapper<T, P extends string = never>(items: T[], path: Path<T, P>): void;
`;

const POST = ['author', 'comments', 'createdAt', 'editor', 'id', 'slug', 'tags'];
const USER = ['id', 'manager', 'name', 'nickname'];
const below = (parent, keys) => keys.map((key) => `${parent}.${key}`);
const AUTHOR = below('author', USER);
const EIGHT_LEVELS = `author${'.manager'.repeat(7)}`;

/** Where the cursor may stand in a path, and all that is to be offered there. */
const IN_A_PATH = [
  ['an empty string', "'‸'", POST],
  ['after a dot', "'author.‸'", AUTHOR],
  ['mid-word', "'author.n‸a'", AUTHOR],
  ['eight levels down', `'${EIGHT_LEVELS}.‸'`, below(EIGHT_LEVELS, USER)],
  ['after an index', "'comments.0.‸'", below('comments.0', ['by', 'text'])],
];

const IN_A_KEY = [
  ...IN_A_PATH,
  ['the first slot', "['author.‸', 'id']", AUTHOR],
  ['the second slot', "['id', 'author.‸']", AUTHOR],
  ['before options', "'author.‸', { missing: 'drop' }", AUTHOR],
];

/** Each export that takes paths, as a call with `…` in their place. */
const CALLS = {
  uniqueBy: 'uniqueBy(posts, …)',
  uniqueInPlace: 'uniqueInPlace(posts, …)',
  uniqueAdjacent: 'uniqueAdjacent(posts, …)',
  duplicatesBy: 'duplicatesBy(posts, …)',
  groupsBy: 'groupsBy(posts, …)',
  isUniqueBy: 'isUniqueBy(posts, …)',
  unionOf: 'unionOf([posts, posts], …)',
  intersectionOf: 'intersectionOf([posts, posts], …)',
  differenceOf: 'differenceOf([posts, posts], …)',
  symmetricDifferenceOf: 'symmetricDifferenceOf([posts, posts], …)',
  lazyUniqueBy: 'lazyUniqueBy(posts, …)',
  UniqueSet: 'new UniqueSet(posts, …)',
  deepEqualExcept: 'uniqueBy(posts, { equals: deepEqualExcept(…) })',
  anyOf: 'uniqueBy(posts, anyOf(…))',
};

const ELSEWHERE = [
  ["uniqueBy(posts, 'au‸t')", POST],
  ["uniqueBy(posts, 'comments.‸')", ['comments.0', 'comments.length']],
  ["uniqueBy(posts, 'comments[0].‸')", below('comments[0]', ['by', 'text'])],
  ["uniqueBy(posts, 'editor.‸')", below('editor', USER)],
  ["uniqueBy(posts, ['‸'])", POST],
  ["uniqueBy(posts, ['id', '‸', 'slug'])", POST],
  ["uniqueBy(posts, ['id', 'slug', 'tags.0', 'editor', 'createdAt', 'author.‸'])", AUTHOR],
  ["uniqueBy(posts, [(post) => post.id, 'author.‸'])", AUTHOR],
  ["uniqueBy(posts, 'author.‸', { equals: (a, b) => a === b })", AUTHOR],
  ["uniqueBy(posts, ['id', 'author.‸'], { keep: (kept) => kept })", AUTHOR],
  ["const result: Post[] = uniqueBy(posts, 'author.‸')", AUTHOR],
  ["lazyUniqueBy(stream, 'author.‸')", AUTHOR],
  ["uniqueBy(posts, { equals: deepEqualExcept('id', 'author.‸') })", AUTHOR],
  ["uniqueBy(posts, 'author', { equals: deepEqualExcept('‸') })", USER],
  ["uniqueBy(posts, (post) => post.author, { equals: deepEqualExcept('‸') })", USER],
  [
    "uniqueBy(posts, { equals: deepEqualExcept('comments[*].‸') })",
    below('comments[*]', ['by', 'text']),
  ],
  ["uniqueBy(posts, { equals: deepEqualExcept('tags[‸') })", ['tags.0', 'tags.length', 'tags[*]']],
  ["uniqueBy(posts, anyOf('id', ['slug', 'author.‸'], (post) => post.id))", AUTHOR],
  ["uniqueBy(posts, anyOf('id', ['‸']))", POST],
  ["groupsBy(posts, anyOf((post) => post.id, 'author.‸'), { keep: 'last' })", AUTHOR],
  ["unionOf([posts, posts], anyOf('id', 'author.‸'))", AUTHOR],
  ["uniqueBy(posts, anyOf('id', (post) => post.‸))", POST],
  ["const same: AnyOf<Post> = anyOf('id', 'author.‸')", AUTHOR],
  ["anyOf<Post>('id', '‸')", expect.arrayContaining([...POST, ...AUTHOR])],
  ["<T extends Post>(items: T[]) => uniqueBy(items, anyOf('id', 'author.‸'))", AUTHOR],
  ["uniqueBy(posts, 'createdAt.g‸')", ['createdAt']],
  ["<T extends Post>(items: T[]) => uniqueBy(items, '‸')", POST],
  ["<T extends Post>(items: T[]) => uniqueBy(items, 'author.‸')", AUTHOR],
  ["<T extends Post>(items: Readonly<T>[]) => uniqueBy(items, 'author.‸')", AUTHOR],
  ["<T extends Post>(items: Partial<T>[]) => uniqueBy(items, '‸')", POST],
  ["<T extends Post>(items: Partial<T>[]) => uniqueBy(items, 'author.‸')", AUTHOR],
  ["<T extends Post>(items: Omit<T, 'slug'>[]) => uniqueBy(items, 'author.‸')", AUTHOR],
  [
    "<T extends Post>(items: Omit<T, 'slug'>[]) => uniqueBy(items, '‸')",
    POST.filter((key) => key !== 'slug'),
  ],
  ["uniqueBy(accounts, 'user‸')", ['user', 'userId']],
  ["uniqueBy(accounts, ['user‸'])", ['user', 'userId']],
  ["const set: UniqueSet<Post> = new UniqueSet([], 'author.‸')", AUTHOR],
  ["wrapper(posts, '‸')", POST],
  ["wrapper(posts, 'author.‸')", AUTHOR],
  ["new UniqueSet<Post>([], '‸')", expect.arrayContaining([...POST, ...AUTHOR])],
  ["new UniqueSet<Post, number>([], '‸')", expect.arrayContaining([...POST, ...AUTHOR])],
  ['uniqueBy(posts, (post) => post.‸)', POST],
  ['uniqueBy(posts, { ‸ })', ['equals', 'hash', 'keep', 'missing', 'position']],
  ["uniqueAdjacent(posts, 'id', { ‸ })", ['equals', 'hash', 'keep', 'missing']],
  ["uniqueBy(posts, { keep: '‸' })", ['first', 'last', 'none']],
];

/** Before 5.2, TypeScript offers nothing in a string given to `new` while the call has an error. */
const offersNothing = (version, code) =>
  version === '5.0' && /new UniqueSet\((posts|\[\]), '/.test(code);

test('every export that takes paths is asked about', () => {
  const asked = [...Object.keys(CALLS), 'atPath', 'deepEqual'];
  expect(asked.sort()).toEqual(Object.keys(unique).sort());
});

describe.each(editorVersions)('an editor on TypeScript %s', (version) => {
  let editor;
  beforeAll(async () => {
    editor = await openEditor(version, PRELUDE);
  });
  afterAll(() => editor.close());

  const expectOffers = async (code, offers) =>
    expect(await editor.completions(code)).toEqual(offersNothing(version, code) ? [] : offers);

  describe.each(Object.entries(CALLS))('%s', (name, call) => {
    test.each(name === 'deepEqualExcept' || name === 'anyOf' ? IN_A_PATH : IN_A_KEY)(
      'completes: %s',
      (_, key, offers) => expectOffers(call.replace('…', key), offers),
    );

    test('explains itself with an example on hover, at a call', async () => {
      const hover = await editor.hover(call.replace('…', "'id'").replace(name, `‸${name}`));
      expect(hover).toMatch(new RegExp(`\\.\\s+\\*?@example[^]*${name}\\(`));
    });
  });

  test.each(ELSEWHERE)('completes %s', expectOffers);
});
