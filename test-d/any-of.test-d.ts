import { expectType } from 'tsd';
import {
  anyOf,
  differenceOf,
  duplicatesBy,
  groupsBy,
  intersectionOf,
  isUniqueBy,
  lazyUniqueBy,
  symmetricDifferenceOf,
  unionOf,
  uniqueAdjacent,
  uniqueBy,
  uniqueInPlace,
  UniqueSet,
  type AnyOf,
  type Path,
} from 'typed-unique';
import { posts, users, type Post, type User } from './schema.js';

// The parts are checked against the items
expectType<Post[]>(uniqueBy(posts, anyOf('slug', 'editor.name')));
expectType<Post[]>(
  uniqueBy(
    posts,
    anyOf('slug', ['id', 'author.name'], (post) => expectType<Post>(post)),
  ),
);
uniqueBy(posts, anyOf(['id', (post) => expectType<Post>(post)], 'slug'), { keep: (kept) => kept });
uniqueBy(
  posts,
  anyOf('slug', (row: { id: number }) => row.id),
);
uniqueBy([['a', 1]] as [string, number][], anyOf(0, 1));
// @ts-expect-error: a misspelt path
uniqueBy(posts, anyOf('slug', 'editor.nmae'));
// @ts-expect-error: a typo in an array
uniqueBy(posts, anyOf('slug', ['id', 'editor.nmae']));
uniqueBy(
  posts,
  // @ts-expect-error: a typo beside a function
  anyOf((post) => post.id, 'slgu'),
);
uniqueBy(
  posts,
  // @ts-expect-error: a function of other items
  anyOf('slug', (user: User) => user.name),
);
// @ts-expect-error: an anyOf is no part
uniqueBy(posts, anyOf('slug', anyOf('id')));
// @ts-expect-error: nor is it one of several keys
uniqueBy(posts, ['slug', anyOf('id')]);
// @ts-expect-error: no part at all
uniqueBy(posts, anyOf());
// @ts-expect-error: a part that is empty
uniqueBy(posts, anyOf('id', []));

declare const fields: (keyof Post)[];
declare const flag: boolean;
uniqueBy(posts, anyOf(...fields));
uniqueBy(posts, flag ? anyOf('id', 'slug') : 'id');
uniqueBy(posts, flag ? 'id' : anyOf('id', 'slug'));
uniqueBy(posts, flag ? anyOf('id', 'slug') : ['id', 'author.name']);
uniqueBy([], anyOf('id', 'slug'));
declare const parsed: ReturnType<typeof JSON.parse>;
uniqueBy(
  parsed,
  anyOf('any.path', (row) => expectType<typeof parsed>(row)),
);
unionOf([parsed, posts], anyOf('any.path', 'id'));
unionOf(parsed, anyOf('any.path', 'id'));
uniqueBy<Post>(posts, anyOf('id', 'author.name'));
// @ts-expect-error: a typo after an explicit type argument
uniqueBy<Post>(posts, anyOf('id', 'author.nmae'));

export function generic<T extends User, K extends keyof T>(
  items: T[],
  key: K,
  keys: K[],
  same: AnyOf<T>,
) {
  expectType<T[]>(
    uniqueBy(
      items,
      anyOf('id', ['name', 'manager.id'], (item) => item.nickname),
    ),
  );
  uniqueBy(items, anyOf(key, 'id'));
  uniqueBy(items, anyOf(...keys));
  uniqueBy(items, same);
  uniqueBy(items, anyOf<T>('id', key));
  // @ts-expect-error: a misspelt path
  uniqueBy(items, anyOf('id', 'manager.nmae'));
}

export const wrapper = <T extends User, P extends string = never>(items: T[], path: Path<T, P>) =>
  uniqueBy(items, anyOf(path, 'id'));

// `equals` and `hash` get the values of the parts, which are never nullish
uniqueBy(users, anyOf('nickname', ['name', 'manager.name']), {
  hash: (key) => (expectType<string>(key), 0),
});
uniqueBy(
  users,
  anyOf('nickname', (user) => user.manager?.id),
  {
    hash: (key) => (expectType<string | number>(key), 0),
  },
);

// A stored one is checked where it is made if it has a type, and otherwise where it is used
const typed = anyOf<User>('nickname', ['name', 'manager.id'], (user) => expectType<User>(user));
const annotated: AnyOf<User> = anyOf('nickname', (user) => expectType<User>(user));
const untyped = anyOf('nickname', ['name', 'manager.id'], (user: User) => user.id);
const misspelt = anyOf('nickname', ['name', 'manager.di']);
uniqueBy(users, typed, { equals: (a: string, b: string) => a === b });
uniqueBy(users, annotated);
const chosen = flag ? anyOf('id') : anyOf('name', 'nickname');
uniqueBy(users, chosen);
uniqueBy(users, untyped, { hash: (key) => (expectType<string | number>(key), 0) });
// @ts-expect-error: a typo after an explicit type argument
anyOf<User>('nickname', 'manager.di');
// @ts-expect-error: a typo under an annotation
export const mistaken: AnyOf<User> = anyOf('nickname', 'manager.di');
// @ts-expect-error: a misspelt path
uniqueBy(users, misspelt);
// @ts-expect-error: it was made for other items
uniqueBy(posts, typed);
// @ts-expect-error: its parts are those of other items
uniqueBy(posts, untyped);

// Which functions take it
expectType<User[]>(uniqueInPlace(users, anyOf('id', 'name')));
expectType<{ items: User[]; indices: number[] }[]>(duplicatesBy(users, anyOf('id', 'name')));
expectType<boolean>(isUniqueBy(users, anyOf('id', 'name')));
expectType<(User | Post)[]>(unionOf([users, posts], anyOf('name', 'slug')));
// @ts-expect-error: it cannot join groups
intersectionOf([users, users], anyOf('id', 'name'));
// @ts-expect-error: it cannot join groups
differenceOf([users, users], typed);
// @ts-expect-error: it cannot join groups
symmetricDifferenceOf([users, users], untyped);
// @ts-expect-error: it cannot join groups
uniqueAdjacent<User>(users, typed);
// @ts-expect-error: it cannot join groups
lazyUniqueBy(users, flag ? 'id' : typed);
// @ts-expect-error: it cannot join groups
new UniqueSet(users, typed);

// groupsBy
declare function keyOf<Key>(groups: { key: Key }[]): Key;
expectType<{ key: number; survivor: User; items: User[]; indices: number[] }[]>(
  groupsBy(users, 'id'),
);
expectType<string>(keyOf(groupsBy(['a'])));
expectType<User>(keyOf(groupsBy(users, { keep: 'last', position: 'last' })));
expectType<string>(keyOf(groupsBy(users, (user) => user.name)));
expectType<readonly [number, string | undefined]>(keyOf(groupsBy(users, ['id', 'nickname'])));
expectType<readonly [string | undefined, readonly [number, string], boolean]>(
  keyOf(
    groupsBy(
      users,
      anyOf('nickname', ['id', 'name'], (user) => user.id > 0),
    ),
  ),
);
expectType<readonly unknown[]>(keyOf(groupsBy(users, typed)));
// @ts-expect-error: every group has a survivor
groupsBy(users, 'id', { keep: 'none' });
// @ts-expect-error: every group has a survivor
groupsBy(users, { keep: 'none' });
// @ts-expect-error: a misspelt path
groupsBy(users, 'manager.di');
