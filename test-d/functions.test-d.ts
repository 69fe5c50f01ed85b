import { expectType } from 'tsd';
import {
  differenceOf,
  duplicatesBy,
  intersectionOf,
  isUniqueBy,
  lazyUniqueBy,
  unionOf,
  uniqueAdjacent,
  uniqueBy,
  uniqueInPlace,
  UniqueSet,
} from 'typed-unique';
import { posts, users, type NativeIterator, type Post, type User } from './schema.js';

// Items
declare const readonlyUsers: readonly User[];
declare const maybeUsers: User[] | null | undefined;
declare const arrayLike: ArrayLike<User>;
expectType<number[]>(uniqueBy([1, 2]));
expectType<string[]>(uniqueBy('text'));
expectType<User[]>(uniqueBy(readonlyUsers, 'id'));
expectType<User[]>(uniqueBy(maybeUsers, 'id'));
expectType<User[]>(uniqueBy(arrayLike, 'id'));
expectType<User[]>(uniqueBy(new Set(users), 'id'));
expectType<[string, User][]>(uniqueBy(new Map<string, User>(), '1.id'));
expectType<number[]>(uniqueBy(new Uint8Array()));
export const literals: ('a' | 'b')[] = uniqueBy(['a', 'b', 'a']);
export const tagged: { kind: 'a' | 'b' }[] = uniqueBy([{ kind: 'a' }, { kind: 'b' }], 'kind');
export const widened: { id: number }[] = uniqueBy(users, 'name');
// @ts-expect-error: not a list
uniqueBy(5);
// @ts-expect-error: not awaited
uniqueBy(Promise.resolve(users));

// Key functions
declare function prop<O, K extends keyof O>(key: K): (object: O) => O[K];
expectType<Post[]>(uniqueBy(posts, prop('id')));
expectType<Post[]>(uniqueBy(posts, ({ id }) => id));
expectType<Post[]>(uniqueBy(posts, JSON.stringify));

// Point-free use
declare function pipe<A, B>(value: A, step: (value: A) => B): B;
expectType<User[]>(pipe(users, uniqueBy));
expectType<Promise<User[]>>(Promise.resolve(users).then(uniqueBy));
// @ts-expect-error: the index would arrive as a key
[users].map(uniqueBy);

expectType<User[]>(uniqueInPlace(users, 'manager.id', { keep: 'last' }));
expectType<User[]>(uniqueInPlace(maybeUsers, 'id'));
// @ts-expect-error: a readonly array
uniqueInPlace(readonlyUsers, 'id');
// @ts-expect-error: not an array
uniqueInPlace(new Set(users), 'id');

expectType<User[]>(uniqueAdjacent(readonlyUsers, ['id', 'name'], { keep: 'none' }));
// @ts-expect-error: a run has one place
uniqueAdjacent(users, 'id', { position: 'last' });

expectType<{ items: User[]; indices: number[] }[]>(duplicatesBy(users, 'id', { missing: 'drop' }));
// @ts-expect-error: nothing is kept
duplicatesBy(users, 'id', { keep: 'last' });

expectType<boolean>(isUniqueBy(users, 'name', { equals: (a, b) => a.trim() === b.trim() }));
// @ts-expect-error: nothing is placed
isUniqueBy(users, { position: 'last' });

// Lists
declare const banned: Set<{ id: number }>;
declare const pages: User[][];
expectType<User[]>(unionOf([users, null, maybeUsers, arrayLike], 'id'));
expectType<User[]>(unionOf(pages, (user) => user.id));
expectType<User[]>(unionOf([[], ...pages], 'id', { keep: 'last' }));
expectType<(User | Post)[]>(unionOf([users, posts], 'author.id', { missing: 'keep' }));
expectType<(number | string)[]>(unionOf([[1], ['a']]));
expectType<User[]>(intersectionOf([users, banned], 'id'));
expectType<User[]>(differenceOf([users, banned], (row) => row.id));
expectType<User[]>(differenceOf(pages, 'id'));
differenceOf([users, banned], 'id', { keep: (kept, next) => (kept.name ? kept : next) });
export const unitedLiterals: ('a' | 'b')[] = unionOf([['a'], ['b']]);
/* eslint-disable @typescript-eslint/no-explicit-any */
declare const untyped: any;
expectType<any[]>(unionOf([untyped, users], 'anything'));
expectType<any[]>(unionOf(untyped));
expectType<any[]>(differenceOf(untyped));
/* eslint-enable @typescript-eslint/no-explicit-any */
// @ts-expect-error: a misspelt path
unionOf([users, posts], 'author.nmae');
// @ts-expect-error: one list, not a list of lists
unionOf(users, 'id');

// A list that is made in place is typed as it would be elsewhere
expectType<unknown[]>(uniqueBy(Object.values(untyped)));
expectType<unknown[]>(uniqueBy(Array.from(untyped)));
expectType<unknown[]>(uniqueBy(new Set(untyped)));
expectType<unknown[]>(uniqueInPlace(Object.values(untyped)));
expectType<unknown[]>(unionOf([Object.values(untyped), Array.from(untyped)]));
expectType<unknown[]>([...lazyUniqueBy(Object.values(untyped))]);
expectType<UniqueSet<unknown>>(new UniqueSet(Object.values(untyped)));

// Streams
declare const generated: AsyncGenerator<Post, void>;
expectType<NativeIterator<Post>>(lazyUniqueBy(posts, 'author.id', { window: 10 }));
expectType<NativeIterator<User>>(lazyUniqueBy(arrayLike, { window: undefined, ttl: undefined }));
expectType<AsyncIterableIterator<Post>>(lazyUniqueBy(generated, (post) => post.id, { ttl: 5 }));
// @ts-expect-error: a misspelt path
lazyUniqueBy(generated, 'author.nmae');
lazyUniqueBy(posts).return?.();
// @ts-expect-error: a stream cannot look ahead
lazyUniqueBy(posts, 'id', { keep: 'last' });
// @ts-expect-error: only a stream has a window
uniqueBy(posts, 'id', { window: 10 });
// @ts-expect-error: only a lazy function can wait
uniqueBy(generated, 'id');

// UniqueSet
declare const user: User;
const set = new UniqueSet(users, 'manager.id', { keep: (kept) => kept });
expectType<UniqueSet<User>>(set.add(user));
expectType<boolean>(set.has(user));
expectType<User | undefined>(set.get(user));
expectType<boolean>(set.delete(user));
expectType<number>(set.size);
expectType<User[]>([...set]);
expectType<UniqueSet<User>>(new UniqueSet(null, (each: User) => each.id));
export const empty = (): UniqueSet<User> => new UniqueSet([], 'id');
export const deep = (): UniqueSet<User> => new UniqueSet(null, 'manager.manager.manager.id');
// @ts-expect-error: without items, the expected type says what to check against
export const misspelt = (): UniqueSet<User> => new UniqueSet(null, 'manager.manager.manager.di');
export class UsersById extends UniqueSet<User> {
  constructor() {
    super([], 'id');
  }
}
export const sizeOf = (value: unknown) => (value instanceof UniqueSet ? value.size : 0);
// @ts-expect-error: a set always keeps one
new UniqueSet(users, 'id', { keep: 'none' });
// @ts-expect-error: a set keeps insertion order
new UniqueSet(users, 'id', { position: 'last' });
