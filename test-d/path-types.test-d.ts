import { expectType } from 'tsd';
import { uniqueBy, type Path, type Paths, type PathValue } from 'typed-unique';
import type { Post, User } from './schema.js';

declare function a<T>(): T;

// Path is the path itself, or what could have been meant
expectType<'author.name'>(a<Path<Post, 'author.name'>>());
expectType<'id' | 'name' | 'nickname' | 'manager'>(a<Path<User, 'nmae'>>());
expectType<'comments[0].by' | 'comments[0].text'>(a<Path<Post, 'comments[0].txet'>>());
expectType<'tags.0' | 'tags.length'>(a<Path<Post, 'tags.first'>>());
expectType<'createdAt'>(a<Path<Post, 'createdAt.getTime'>>());
expectType<'deep["x.y"]'>(a<Path<{ deep: { 'x.y': 1 } }, 'deep.x.y'>>());
expectType<'row.id'>(a<Path<{ row: { id: 1; [key: string]: 1 } }, 'row.'>>());

// PathValue
expectType<string>(a<PathValue<Post, 'author.name'>>());
expectType<string | undefined>(a<PathValue<Post, 'editor.name'>>());
expectType<User | null>(a<PathValue<User, 'manager'>>());
expectType<number | undefined>(a<PathValue<User, 'manager.id'>>());
expectType<string | undefined>(a<PathValue<Post, 'tags[0]'>>());
expectType<number>(a<PathValue<Post, 'tags.length'>>());
expectType<number | string>(a<PathValue<Post, 'id' | 'slug'>>());
expectType<User>(a<PathValue<[string, User], 1>>());
expectType<number | undefined>(a<PathValue<Record<string, number>, 'any'>>());
expectType<number | undefined>(a<PathValue<Record<string, number>, string>>());
expectType<1>(a<PathValue<{ known: 1; [key: string]: number }, 'known'>>());
expectType<1 | undefined>(a<PathValue<{ a: 1 } | { b: 2 }, 'a'>>());
expectType<'literal'>(a<PathValue<{ 'a.b': 'literal'; a: { b: 'nested' } }, 'a.b'>>());
expectType<1 | 2 | undefined>(a<PathValue<{ 'a.b'?: 1; a: { b: 2 } }, 'a.b'>>());
expectType<1 | 2>(a<PathValue<{ 'a.b': 1 } | { a: { b: 2 } }, 'a.b'>>());
expectType<unknown>(a<PathValue<{ payload: unknown }, 'payload'>>());

// Paths
interface Tree {
  id: number;
  parent?: Tree;
  grow(): void;
}
expectType<'id' | 'parent'>(a<Paths<Tree, 1>>());
expectType<
  'id' | 'parent' | 'parent.id' | 'parent.parent' | 'parent.parent.id' | 'parent.parent.parent'
>(a<Paths<Tree>>());
expectType<'list' | 'list.length' | `list.${number}` | `list.${number}.id`>(
  a<Paths<{ list: { id: 1 }[] }>>(),
);
expectType<'at' | 'map'>(a<Paths<{ at: Date; map: Map<string, User> }>>());

// Every member of Paths is accepted as a path
interface Awkward {
  'a.b': { c: number; 'd.e': string };
  pair: [User, number?];
  byName: Record<string, User>;
  byId: Record<number, User>;
  handlers: (() => void)[];
  payload: ReturnType<typeof JSON.parse>;
}
uniqueBy(a<Awkward[]>(), a<Paths<Awkward>>());
uniqueBy(a<Post[]>(), a<Paths<Post, 4>>());
