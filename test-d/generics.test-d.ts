import { expectType } from 'tsd';
import {
  deepEqualExcept,
  unionOf,
  uniqueBy,
  UniqueSet,
  type Path,
  type Paths,
  type PathValue,
  type UniqueOptions,
} from 'typed-unique';
import { posts, users, type Post, type User } from './schema.js';

export function constrained<T extends { id: string; owner: User }>(items: T[]) {
  expectType<T[]>(uniqueBy(items));
  expectType<T[]>(uniqueBy(items, 'id'));
  expectType<T[]>(uniqueBy(items, 'owner.manager.name'));
  expectType<T[]>(uniqueBy(items, ['id', 'owner.id', (item) => item.owner.name]));
  expectType<T[]>(uniqueBy(items, (item) => item.id, { keep: 'last' }));
  expectType<T[]>(uniqueBy(items, { equals: (a, b) => a.id === b.id }));
  expectType<T[]>(unionOf([items, items], 'owner.id'));
  uniqueBy(items, 'owner.name', { equals: (a, b) => a.trim() === b.trim() });
  uniqueBy(items, { equals: deepEqualExcept('id', 'owner.name') });
  new UniqueSet<T>([], 'id');
  new UniqueSet<T>([], 'owner.name');
  // @ts-expect-error: not in the constraint
  uniqueBy(items, 'slug');
  // @ts-expect-error: a misspelt path
  uniqueBy(items, 'owner.nmae');
  // @ts-expect-error: a typo in an array
  uniqueBy(items, ['id', 'owner.nmae']);
  // @ts-expect-error: a method is no key
  uniqueBy(items, 'owner.greet');
  // @ts-expect-error: a typo in an ignored path
  uniqueBy(items, { equals: deepEqualExcept('owner.nmae') });
  // @ts-expect-error: a typo after an explicit type argument
  new UniqueSet<T>([], 'owner.nmae');
}

export function derived<T extends User, List extends readonly User[]>(
  partial: Partial<T>[],
  extended: (T & { rank: number })[],
  nested: { row: T; page: { first: T } }[],
  pairs: [T, number][],
  nullable: (T | null)[],
  list: List,
) {
  uniqueBy(partial, 'id');
  uniqueBy(extended, ['id', 'rank']);
  uniqueBy(nested, 'row');
  uniqueBy(nested, 'row', { equals: (a: T, b: T) => a === b });
  uniqueBy(nested, ['row.id', 'page.first', 'page.first.manager.id']);
  // @ts-expect-error: a typo below a generic field
  uniqueBy(nested, 'page.first.nmae');
  uniqueBy(pairs, 0);
  uniqueBy(nullable, 'id');
  expectType<User[]>(uniqueBy(list, ['manager.id', (user) => user.name]));
}

export function unconstrained<T, K extends keyof T>(
  items: readonly T[],
  key: keyof T,
  oneKey: K,
  keys: K[],
  path: Paths<T>,
  read: (item: T) => string,
  keyOrFunction: keyof T | ((item: T) => unknown),
  oneOrMany: K | K[],
) {
  expectType<T[]>(uniqueBy(items, key));
  expectType<T[]>(uniqueBy(items, oneKey, { keep: 'last' }));
  expectType<T[]>(uniqueBy(items, keys));
  expectType<T[]>(uniqueBy(items, [key, read]));
  expectType<T[]>(uniqueBy(items, path));
  expectType<T[]>(uniqueBy(items, read));
  expectType<T[]>(uniqueBy(items, keyOrFunction));
  expectType<T[]>(uniqueBy(items, oneOrMany));
  expectType<T[]>(uniqueBy<T>(items, key));
  // @ts-expect-error: nothing is known of T
  uniqueBy(items, 'id');
}

export function genericKey<K extends keyof Post, Text extends string>(key: K, text: Text) {
  uniqueBy(posts, key);
  // @ts-expect-error: any string could arrive
  uniqueBy(posts, text);
}

export function genericPath<P extends Paths<Post>, Typo extends 'author.nmae'>(
  path: P,
  typo: Typo,
) {
  uniqueBy(posts, path);
  // @ts-expect-error: a typo in the constraint
  uniqueBy(posts, typo);
}

export function genericUnion<T extends User | Post>(items: T[]) {
  uniqueBy(items, 'slug');
  uniqueBy(items, 'author.name');
  // @ts-expect-error: a key of neither
  uniqueBy(items, 'slgu');
}

export function genericLists<Lists extends readonly string[][]>(lists: Lists): string[] {
  return unionOf(lists);
}

export class Store<T extends { id: number }> {
  items: T[] = [];
  seen = new UniqueSet<T>([], 'id');
  distinct(): T[] {
    return uniqueBy(this.items, 'id');
  }
}

// Wrappers
function dedupe<T, P extends string = never>(
  items: T[],
  path: Path<T, P>,
  options?: UniqueOptions<T, PathValue<T, P>>,
) {
  path.split('.');
  new UniqueSet<T>([], path);
  new UniqueSet(items, path);
  uniqueBy(items, [path, (item) => item]);
  return uniqueBy(items, path, options);
}
expectType<Post[]>(dedupe(posts, 'author.name', { equals: (a, b) => a.trim() === b.trim() }));
// @ts-expect-error: a misspelt path
dedupe(posts, 'author.nmae');

export function wrapsWrapper<T extends User, P extends string = never>(
  items: T[],
  path: Path<T, P>,
) {
  dedupe(items, path);
  dedupe(items, 'manager.id');
  // @ts-expect-error: a misspelt path
  dedupe(items, 'manager.nmae');
  // @ts-expect-error: a path of another type
  uniqueBy(posts, path);
}

function distinctUsers<P extends string = never>(...paths: Path<User, P>[]) {
  return uniqueBy(users, paths);
}
expectType<User[]>(distinctUsers('id', 'manager.name'));
// @ts-expect-error: a misspelt path
distinctUsers('id', 'manager.nmae');

dedupe<Post>(posts, 'author.name');
// @ts-expect-error: a typo after an explicit type argument
dedupe<Post>(posts, 'author.nmae');

export function mapped<T extends Post>(
  frozen: Readonly<T>[],
  partial: Partial<T>[],
  omitted: Omit<T, 'slug'>[],
) {
  expectType<Readonly<T>[]>(uniqueBy(frozen, 'author.name'));
  expectType<Partial<T>[]>(uniqueBy(partial, ['id', 'author.name']));
  expectType<Omit<T, 'slug'>[]>(uniqueBy(omitted, 'author.name'));
  // @ts-expect-error: a misspelt path
  uniqueBy(frozen, 'author.nmae');
  // @ts-expect-error: a misspelt path
  uniqueBy(partial, 'author.nmae');
  // @ts-expect-error: an omitted key
  uniqueBy(omitted, 'slug');
}
