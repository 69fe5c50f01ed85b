import { expectType } from 'tsd';
import { deepEqual, deepEqualExcept, uniqueBy, type Path, type UniqueOptions } from 'typed-unique';
import { posts, users, type Post, type User } from './schema.js';

// `equals` and `hash` get the key's type
uniqueBy(posts, 'author.name', {
  equals(candidate, kept) {
    expectType<string>(candidate);
    expectType<string>(kept);
    return true;
  },
  hash(key) {
    expectType<string>(key);
    return 0;
  },
});
uniqueBy(posts, 'editor.name', { hash: (key) => (expectType<string | undefined>(key), 0) });
uniqueBy(posts, (post) => post.createdAt, { hash: (key) => (expectType<Date>(key), 0) });
uniqueBy(posts, ['id', 'slug'], { hash: (key) => (expectType<number | string>(key), 0) });
uniqueBy(posts, ['id', (post) => post.createdAt], {
  hash: (key) => (expectType<number | Date>(key), 0),
});
uniqueBy(posts, { hash: (key) => (expectType<Post>(key), 0) });
uniqueBy(posts, null, { hash: (key) => (expectType<Post>(key), 0) });
uniqueBy(posts, undefined, { hash: (key) => (expectType<Post>(key), 0) });

declare function sameText(a: string, b: string): boolean;
uniqueBy(posts, 'slug', { equals: sameText });
uniqueBy(posts, (post) => post.slug, { equals: sameText });
// @ts-expect-error: the key is a number
uniqueBy(posts, 'id', { equals: sameText });
// @ts-expect-error: the key may be undefined
uniqueBy(posts, 'editor.name', { equals: sameText });
// @ts-expect-error: the key is the item
uniqueBy(posts, { equals: sameText });

// A callback for a wider type does not widen the result
declare function sameId(a: { id: number }, b: { id: number }): boolean;
expectType<Post[]>(uniqueBy(posts, { equals: sameId }));
expectType<Post[]>(uniqueBy(posts, (row: { id: number }) => row.id));
expectType<Post[]>(uniqueBy(posts, { equals: deepEqual }));
expectType<Post[]>(uniqueBy(posts, 'createdAt', { equals: deepEqual }));
expectType<string[]>(uniqueBy(['1', '01'], parseInt));

// The other options
uniqueBy(posts, 'id', { keep: 'last', position: 'last', missing: 'throw' });
uniqueBy(posts, { keep: 'none', missing: undefined });
uniqueBy(posts, {});
uniqueBy(posts, 'id', { keep: undefined, position: undefined, equals: undefined, hash: undefined });
expectType<Post[]>(uniqueBy(posts, 'id', { keep: (kept, next) => ({ ...kept, tags: next.tags }) }));
expectType<Post[]>(uniqueBy(posts, { keep: (kept, next) => (kept.id > next.id ? kept : next) }));
// @ts-expect-error: an unknown option
uniqueBy(posts, 'id', { kepe: 'last' });
// @ts-expect-error: an unknown option in second place
uniqueBy(posts, { keep: 'last', sorted: true });
// @ts-expect-error: an unknown option beside a callback
uniqueBy(posts, { equals: (a, b) => a.id === b.id, sorted: true });
// @ts-expect-error: an unknown value
uniqueBy(posts, 'id', { keep: 'newest' });
// @ts-expect-error: an unknown value in second place
uniqueBy(posts, { missing: 'skip' });
// @ts-expect-error: `keep` must return an item
uniqueBy(posts, 'id', { keep: (kept, next) => kept.id > next.id });

// Options in a variable
const shared: UniqueOptions<User> = { keep: 'last', equals: deepEqual };
const byText: UniqueOptions<User, string> = { equals: (a, b) => a.trim() === b.trim() };
uniqueBy(users, shared);
uniqueBy(users, 'id', shared);
uniqueBy(users, 'name', byText);
// @ts-expect-error: these options are for text
uniqueBy(users, 'id', byText);

// deepEqualExcept checks its paths against the key
expectType<Post[]>(uniqueBy(posts, { equals: deepEqualExcept('id', 'author.manager.id') }));
uniqueBy(posts, 'editor', { equals: deepEqualExcept('nickname'), keep: (kept) => kept });
uniqueBy(posts, (post) => post.author, { equals: deepEqualExcept('nickname') });
// @ts-expect-error: a misspelt path
uniqueBy(posts, { equals: deepEqualExcept('id', 'author.nmae') });
// @ts-expect-error: a typo beside a callback
uniqueBy(posts, { keep: (kept) => kept, equals: deepEqualExcept('author.nmae') });
// @ts-expect-error: a path of the item, not of the key
uniqueBy(posts, 'author', { equals: deepEqualExcept('slug') });
// @ts-expect-error: a path of the item, not of the function's result
uniqueBy(posts, (post) => post.author, { equals: deepEqualExcept('slug') });

uniqueBy(posts, { equals: deepEqualExcept<Post>('id', 'author.name') });
// @ts-expect-error: a typo after an explicit type argument
deepEqualExcept<Post>('author.nmae');

declare const columns: string[];
const unchecked = deepEqualExcept('any.path', ...columns);
expectType<boolean>(unchecked(1, 'a'));
expectType<Post[]>(uniqueBy(posts, { equals: unchecked, hash: unchecked.hash }));
// @ts-expect-error: not a path
deepEqualExcept(['id']);

// `[*]` stands for every element of an array
uniqueBy(posts, { equals: deepEqualExcept('id', 'tags[*]', 'comments[*].by.manager.id') });
uniqueBy(posts, 'comments', { equals: deepEqualExcept('[*].text') });
uniqueBy(posts, { equals: deepEqualExcept<Post>('comments[*].text') });
declare const sheets: {
  rows?: readonly { cells: [User, Post][] }[];
  extra: ReturnType<typeof JSON.parse>;
  byName: Record<string, User>;
  bytes: Uint8Array;
}[];
uniqueBy(sheets, { equals: deepEqualExcept('rows[*].cells[*][*].slug', 'extra[*].id') });
export const ofAnyPost = <T extends Post>(items: T[], key: keyof T) =>
  uniqueBy(items, { equals: deepEqualExcept('comments[*].text', key) });
// @ts-expect-error: a typo after it
uniqueBy(posts, { equals: deepEqualExcept('comments[*].txet') });
// @ts-expect-error: a typo before it
uniqueBy(posts, { equals: deepEqualExcept('coments[*].text') });
// @ts-expect-error: no dot after it
uniqueBy(posts, { equals: deepEqualExcept('comments[*]text') });
// @ts-expect-error: a record is no array
uniqueBy(sheets, { equals: deepEqualExcept('byName[*].id') });
// @ts-expect-error: nor is a typed array
uniqueBy(sheets, { equals: deepEqualExcept('bytes[*]') });
// @ts-expect-error: a key is one value
uniqueBy(posts, 'comments[*].text');
export const ignoring = <T, P extends string = never>(items: T[], path: Path<T, P>) =>
  uniqueBy(items, { equals: deepEqualExcept(path) });
