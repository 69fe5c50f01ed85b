/* eslint-disable @typescript-eslint/consistent-generic-constructors -- Inference from the variable is under test. */
import { expectType } from 'tsd';
import { UniqueSet } from 'typed-unique';
import { posts, users, type Post, type User } from './schema.js';

// A set that starts empty takes its items' type from where it is put
export const byFunction: UniqueSet<User> = new UniqueSet([], (user) => expectType<User>(user));
export const byPath: UniqueSet<User> = new UniqueSet([], 'manager.name', { keep: (kept) => kept });
// @ts-expect-error: a misspelt path
export const misspelt: UniqueSet<User> = new UniqueSet([], 'manager.nmae');
export const generic = <T extends User>(): UniqueSet<T> => new UniqueSet([], 'manager.name');
// @ts-expect-error: items of another type
export const mistaken: UniqueSet<User> = new UniqueSet(posts, 'id');

// Lookups take the key's type
const byId = new UniqueSet(posts, 'id');
const byParts = new UniqueSet(posts, ['id', 'author.name']);
expectType<boolean>(byId.hasKey(1));
expectType<Post | undefined>(byParts.getByKey([1, 'a']));
expectType<boolean>(new UniqueSet(users, (user) => user.name).deleteByKey('a'));
expectType<boolean>(new UniqueSet<Post>([], 'id').hasKey(1));
// @ts-expect-error: the key is a number
byId.hasKey('1');
// @ts-expect-error: a part is missing
byParts.getByKey([1]);

// The key does not make sets of the same items incompatible
export const sets: (typeof byId)[] = [byParts, new UniqueSet<Post>()];

// Type arguments may be written as the hover shows them
const explicit = new UniqueSet<Post, number>([], 'id');
expectType<UniqueSet<Post, number>>(explicit);
expectType<UniqueSet<Post, string>>(
  new UniqueSet<Post, string>(posts, (post) => post.slug, { keep: 'last' }),
);
expectType<UniqueSet<Post, [number, string]>>(
  new UniqueSet<Post, [number, string]>([], ['id', 'author.name']),
);
expectType<UniqueSet<Post, 'a' | 'b'>>(new UniqueSet<Post, 'a' | 'b'>([], 'slug'));
expectType<UniqueSet<Post, Post>>(new UniqueSet<Post, Post>());
expectType<UniqueSet<string[], number>>(new UniqueSet<string[], number>([], 'length'));
export const ofKey = <T, Key>(read: (item: T) => Key) => new UniqueSet<T, Key>([], read);
expectType<UniqueSet<User, number>>(ofKey((user: User) => user.id));
export class PostsById extends UniqueSet<Post, number> {
  constructor() {
    super([], 'id');
  }
}
// @ts-expect-error: the key is a number
explicit.getByKey('1');
// @ts-expect-error: a misspelt path
new UniqueSet<Post, number>([], 'di');

// The type of the second argument may stand there too
expectType<UniqueSet<Post, number>>(new UniqueSet<Post, 'id'>([], 'id'));
expectType<UniqueSet<Post, readonly [number, string]>>(
  new UniqueSet<Post, ['id', 'slug']>([], ['id', 'slug']),
);

// What an iterator gives last stays untyped, as on an `IterableIterator`
export const oldest: Post = byId.values().next().value;
