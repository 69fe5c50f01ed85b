import { expectType } from 'tsd';
import { lazyUniqueBy, unionOf, uniqueBy, UniqueSet } from 'typed-unique';
import { posts, users, type NativeIterator, type Post, type User } from './schema.js';

expectType<number[]>(uniqueBy<number>([1, 2]));
expectType<User[]>(uniqueBy<User>(users, 'id'));
expectType<Post[]>(uniqueBy<Post>(posts, ['author.manager.id', (post) => post.slug]));
expectType<Post[]>(uniqueBy<Post>(posts, (post) => post.slug, { equals: (a, b) => a === b }));
expectType<Post[]>(uniqueBy<Post>(posts, { keep: (kept) => kept }));
expectType<(User | Post)[]>(unionOf<User | Post>([users, posts], 'id'));
expectType<UniqueSet<User>>(new UniqueSet<User>([], 'id'));
expectType<UniqueSet<User>>(new UniqueSet<User>());

declare const stream: AsyncIterable<Post>;
expectType<NativeIterator<Post>>(lazyUniqueBy<Post>(posts, 'id'));
expectType<AsyncIterableIterator<Post>>(lazyUniqueBy<Post>(stream, 'id'));

// Valid paths still compile where they cannot be checked
uniqueBy<Post>(posts, 'comments.3.text');
uniqueBy<Post>(posts, 'comments[0].text');
uniqueBy<Post>(posts, 'author.manager.manager.manager.id');
uniqueBy<Post>(posts, 'slug.length');
uniqueBy<string>(['a'], 'length');
uniqueBy<[string, User]>([], 0);

// @ts-expect-error: a misspelt path
new UniqueSet<User>([], 'nmae');
// @ts-expect-error: a typo in the third step
uniqueBy<Post>(posts, 'author.manager.nmae');
// @ts-expect-error: a typo in an array
uniqueBy<Post>(posts, ['id', 'author.nmae']);
// @ts-expect-error: a method is no key
uniqueBy<User>(users, 'greet');
// @ts-expect-error: items of another type
uniqueBy<User>(posts);

// Each further type argument may be given too
expectType<Post[]>(uniqueBy<Post, 'author.name'>(posts, 'author.name'));
expectType<Post[]>(uniqueBy<Post, 'id', Post[]>(posts, 'id'));
expectType<Post[]>(uniqueBy<Post, 'id', Post[], never>(posts, 'id'));
expectType<Post[]>(unionOf<Post, 'id', Post[][], never>([posts], 'id'));
export const set: UniqueSet<Post> = new UniqueSet<Post, 'id', Post[], never>(posts, 'id');
