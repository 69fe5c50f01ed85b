import { uniqueBy } from 'typed-unique';
import { posts, users, type User } from './schema.js';

// @ts-expect-error: a misspelt path
uniqueBy(posts, 'slgu');
// @ts-expect-error: a typo in the last step
uniqueBy(posts, 'author.nmae');
// @ts-expect-error: a typo in the first step
uniqueBy(posts, 'auhtor.name');
// @ts-expect-error: a typo deep in a recursive type
uniqueBy(users, 'manager.manager.manager.manager.manager.manager.manager.manager.nmae');
// @ts-expect-error: a typo in an element
uniqueBy(posts, 'comments.0.txet');
// @ts-expect-error: a typo after brackets
uniqueBy(posts, 'comments[0].by.nmae');
// @ts-expect-error: no index
uniqueBy(posts, 'comments.text');
// @ts-expect-error: a typo in an array of keys
uniqueBy(posts, ['id', 'author.nmae']);
// @ts-expect-error: a typo beside a function
uniqueBy(posts, [(post) => post.id, 'author.nmae']);
// @ts-expect-error: a typo with options following
uniqueBy(posts, 'author.nmae', { equals: (a, b) => a === b });
declare const mistaken: 'id' | 'author.nmae';
// @ts-expect-error: a typo in one member of a union of paths
uniqueBy(posts, mistaken);
declare const mixed: 'id' | 'slgu' | (() => string);
// @ts-expect-error: a typo in a union with a function
uniqueBy(posts, mixed);

declare const indexed: { byName: Record<string, User>; byId: Record<number, User> }[];
declare const directories: Record<string, User>[];
// @ts-expect-error: a typo below an index signature
uniqueBy(indexed, 'byName.anyone.nmae');
// @ts-expect-error: a typo below the item's own index signature
uniqueBy(directories, 'anyone.nmae');
declare const open: { author: User; [key: string]: unknown }[];
// @ts-expect-error: a typo beside an index signature
uniqueBy(open, 'author.nmae');
// @ts-expect-error: a name where a number is wanted
uniqueBy(indexed, 'byId.first');

declare const opaque: {
  map: Map<string, User>;
  set: ReadonlySet<User>;
  callback?: () => void;
  describe?(): string;
  payload: unknown;
}[];
// @ts-expect-error: a step into a Date
uniqueBy(posts, 'createdAt.getTime');
// @ts-expect-error: a step into a Map
uniqueBy(opaque, 'map.someone');
// @ts-expect-error: a step into a Map
uniqueBy(opaque, 'map.size');
// @ts-expect-error: a step into a Set
uniqueBy(opaque, 'set.size');
// @ts-expect-error: a step into a function
uniqueBy(opaque, 'callback.name');
// @ts-expect-error: a step into unknown
uniqueBy(opaque, 'payload.id');
// @ts-expect-error: a step into a number
uniqueBy([1, 2], 'id');

// @ts-expect-error: a method is no key
uniqueBy(users, 'greet');
// @ts-expect-error: a method further down
uniqueBy(posts, 'author.greet');
// @ts-expect-error: an optional method
uniqueBy(opaque, 'describe');
// @ts-expect-error: a method of an array
uniqueBy(posts, 'tags.join');
// @ts-expect-error: a method of a string
uniqueBy(posts, 'slug.toLowerCase');

declare class Vault {
  private secret: string;
  id: number;
}
declare const vaults: Vault[];
// @ts-expect-error: a private field
uniqueBy(vaults, 'secret');

declare const pairs: [string, User][];
declare const stranger: unique symbol;
// @ts-expect-error: past the end of a tuple
uniqueBy(pairs, 2);
// @ts-expect-error: a negative index
uniqueBy(posts, 'tags[-1]');
// @ts-expect-error: a number that is no key
uniqueBy(posts, 0);
// @ts-expect-error: a symbol that is no key
uniqueBy(posts, stranger);

declare const dotted: { deep: { 'x.y': number } }[];
// @ts-expect-error: below the item, a dotted key needs brackets
uniqueBy(dotted, 'deep.x.y');
// @ts-expect-error: an empty path
uniqueBy(posts, '');
// @ts-expect-error: an empty step
uniqueBy(posts, 'author.');
// @ts-expect-error: an empty step
uniqueBy(posts, 'author..id');
// @ts-expect-error: an open bracket
uniqueBy(posts, 'tags[0');

declare const column: string;
// @ts-expect-error: a plain string
uniqueBy(posts, column);
// @ts-expect-error: a plain string in an array
uniqueBy(posts, ['id', column]);
// @ts-expect-error: an array of plain strings
uniqueBy(posts, [column].slice());
// @ts-expect-error: an empty array
uniqueBy(posts, []);
// @ts-expect-error: a nested array
uniqueBy(posts, [['author', 'id']]);
// @ts-expect-error: not a key at all
uniqueBy(posts, true);
// @ts-expect-error: a comparison where a key function belongs
uniqueBy(users, (a: User, b: User) => a.id === b.id);

declare const flag: boolean;
declare const usersOrNumbers: User[] | number[];
declare const branded: { id: string & { __brand: 'id' } }[];
declare const services: { handle(code: number): void }[];
// @ts-expect-error: a typo in the array of a choice
uniqueBy(posts, flag ? 'id' : ['id', 'author.nmae']);
// @ts-expect-error: a typo beside the array of a choice
uniqueBy(posts, flag ? ['id', 'slug'] : 'slgu');
// @ts-expect-error: a key of neither list
uniqueBy(usersOrNumbers, 'slug');
// @ts-expect-error: a brand exists only in the types
uniqueBy(branded, 'id.__brand');
// @ts-expect-error: a method that takes arguments
uniqueBy(services, 'handle');
