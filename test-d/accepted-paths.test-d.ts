import { expectType } from 'tsd';
import { atPath, uniqueBy, type Paths } from 'typed-unique';
import { posts, users, type Post, type User } from './schema.js';

// Optional and nullable steps
expectType<Post[]>(uniqueBy(posts, 'editor.name'));
expectType<User[]>(uniqueBy(users, 'manager.nickname'));
declare const sparse: (User | null | undefined)[];
expectType<(User | null | undefined)[]>(uniqueBy(sparse, 'manager.id'));

// A key on any member of a union
type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; owner: User };
declare const pets: Pet[];
declare const homes: { pet: Pet }[];
uniqueBy(pets, 'kind');
uniqueBy(pets, 'lives');
uniqueBy(pets, 'owner.name');
uniqueBy(homes, 'pet.owner.name');

// Recursive types, at any depth
uniqueBy(users, 'manager.manager.manager.manager.manager.manager.manager.manager.manager.id');
type Json = string | number | null | Json[] | { [key: string]: Json };
declare const documents: Json[];
uniqueBy(documents, 'a.0.b[1].c');

// Arrays, tuples and length
uniqueBy(posts, 'tags.0');
uniqueBy(posts, 'tags[12]');
uniqueBy(posts, 'tags.length');
uniqueBy(posts, 'slug.length');
uniqueBy(posts, 'slug[0]');
uniqueBy(posts, 'comments.0.by.id');
uniqueBy(posts, 'comments[0].by.id');
declare const pairs: [string, User][];
uniqueBy(pairs, 0);
uniqueBy(pairs, '1.id');
uniqueBy(pairs, '[1].id');
uniqueBy(pairs, 'length');
declare const grids: { cells: number[][]; row: [string, ...User[]]; bytes: Uint8Array }[];
uniqueBy(grids, 'cells[0][1]');
uniqueBy(grids, 'row.3.name');
uniqueBy(grids, 'bytes.0');
declare const index: number;
uniqueBy(posts, `comments.${index}.text`);

// Readonly data
const frozen = [{ id: 1, at: { path: ['a', 'b'] } }] as const;
expectType<(typeof frozen)[number][]>(uniqueBy(frozen, 'at.path.1'));
declare const views: readonly Readonly<{ list: readonly User[] }>[];
uniqueBy(views, 'list.0.id');

// Index signatures
declare const indexed: { byName: Record<string, User>; byId: Record<number, User> }[];
uniqueBy(indexed, 'byName.anyone.id');
uniqueBy(indexed, 'byName["any.one"].id');
uniqueBy(indexed, 'byId.7.name');
declare const attributes: Record<`data-${string}`, string>[];
uniqueBy(attributes, 'data-id');
declare const records: Record<string, unknown>[];
declare const column: string;
uniqueBy(records, 'anything');
uniqueBy(records, column);
declare const spans: Record<string, string | number>[];
declare const labels: Record<`app.${string}`, User>[];
uniqueBy(spans, 'http.method');
uniqueBy(labels, 'app.owner');

// Numeric, symbol and enum keys
declare const tag: unique symbol;
declare const keyed: { 404: string; [tag]: number; codes: { 200: User } }[];
uniqueBy(keyed, 404);
uniqueBy(keyed, '404');
uniqueBy(keyed, tag);
uniqueBy(keyed, 'codes.200.id');
uniqueBy(keyed, [404, tag, 'codes[200].id']);
enum Locale {
  English = 'en',
}
declare const titles: Record<Locale, { text: string }>[];
uniqueBy(titles, Locale.English);
uniqueBy(titles, 'en.text');

// Keys with dots in them
declare const dotted: { 'a.b': { c: number }; deep: { 'x.y': number } }[];
uniqueBy(dotted, 'a.b');
uniqueBy(dotted, '["a.b"].c');
uniqueBy(dotted, 'deep["x.y"]');
uniqueBy(dotted, "deep['x.y']");

// Class getters, and fields that are not always functions
declare class Account {
  get owner(): User;
  label: string | (() => string);
  model: new () => object;
  size: number;
}
declare const accounts: Account[];
uniqueBy(accounts, ['owner.id', 'label', 'model', 'size']);

// any
/* eslint-disable @typescript-eslint/no-explicit-any */
declare const untyped: any;
expectType<any[]>(uniqueBy(untyped));
expectType<any[]>(uniqueBy(untyped, 'a.b[0].c'));
expectType<any[]>(uniqueBy(untyped as any[], column));
expectType<any[]>(uniqueBy(untyped, (item) => expectType<any>(item)));
expectType<any[]>(uniqueBy(untyped as any[], ['a', (item) => expectType<any>(item)]));
expectType<Post[]>(uniqueBy(posts, untyped));
uniqueBy([{ payload: untyped }], 'payload.a.b');
/* eslint-enable @typescript-eslint/no-explicit-any */

// A union of paths, a tuple of paths, a list of paths
declare const either: 'id' | 'author.name';
declare const perhaps: 'id' | undefined;
declare const keyOrFunction: keyof Post | ((post: Post) => string);
declare const oneOrMany: keyof Post | (keyof Post)[] | null;
declare const textOrNumber: 'codes' | 404;
const both = ['author.id', 'slug'] as const;
declare const chosen: Paths<Post>[];
declare const field: keyof Post;
uniqueBy(posts, either);
uniqueBy(posts, perhaps);
uniqueBy(posts, keyOrFunction);
uniqueBy(posts, oneOrMany);
uniqueBy(keyed, textOrNumber);
uniqueBy(posts, both);
uniqueBy(posts, [...both, either]);
uniqueBy(posts, chosen);
uniqueBy(posts, field);
uniqueBy(posts, ['id', 'slug', 'tags.0', 'author.id', 'editor.id', (post) => post.id, 'createdAt']);

// A path known only at run time
expectType<Post[]>(uniqueBy(posts, atPath(column)));

// An empty list
uniqueBy([], 'id');

// One of several lists, and one of several keys
declare const flag: boolean;
declare const usersOrPosts: User[] | Post[];
expectType<(User | Post)[]>(uniqueBy(usersOrPosts, 'id'));
uniqueBy(posts, flag ? 'id' : ['id', 'author.name']);
uniqueBy(posts, flag ? ['id', 'author.name'] : 'slug');
uniqueBy(posts, flag ? ['id', 'author.name'] : ['author.id']);
uniqueBy(posts, flag ? (post) => post.id : ['id', 'author.name']);

// A field that holds a function
declare const listeners: { event: string; handler: (code: number) => boolean; done?: () => void }[];
uniqueBy(listeners, ['event', 'handler']);
uniqueBy(listeners, 'done');

// A branded primitive
declare const branded: { id: string & { __brand: 'id' } }[];
uniqueBy(branded, ['id', 'id.length']);
