import { expectType } from 'tsd';
import {
  differenceOf,
  intersectionOf,
  symmetricDifferenceOf,
  unionOf,
  type Path,
  type UniqueOptions,
} from 'typed-unique';
import { posts, users, type Post, type User } from './schema.js';

// Every list must have the path
differenceOf([posts, [{ id: 1 }], [], null], 'id');
unionOf([posts, new Set(posts)], ['id', 'author.name', (post) => post.slug]);
// @ts-expect-error: numbers have no id
differenceOf([posts, [1, 2]], 'id');
// @ts-expect-error: only the second list has it
intersectionOf([posts, [{ postId: 1 }]], 'postId');
// @ts-expect-error: all users would count as one
unionOf([users, posts], 'author.id');
// @ts-expect-error: one of several keys is in one list only
symmetricDifferenceOf([users, posts], ['id', 'slug']);
// @ts-expect-error: only the first step is in both
differenceOf([posts, [{ author: { id: 1 } }]], 'author.name');
// @ts-expect-error: other options do not excuse it
unionOf([users, posts], 'slug', { keep: 'last' });
declare const pages: (User[] | Post[])[];
// @ts-expect-error: a page may be one of users
unionOf(pages, 'slug');

// Within one list, a key of any member of a union will do
declare const mixed: (User | Post)[];
unionOf([mixed, posts], 'slug');
differenceOf([posts, JSON.parse('[]') as ReturnType<typeof JSON.parse>[]], 'slug');

// With `missing`, the caller has said what such items are to do
declare const options: UniqueOptions<User | Post>;
expectType<Post[]>(differenceOf([posts, [1, 2]], 'id', { missing: 'drop' }));
unionOf([users, posts], ['id', 'slug'], { missing: 'compare', keep: (kept) => kept });
unionOf([users, posts], 'slug', options);

export function generic<
  T extends User,
  K extends keyof T,
  Lists extends User[][],
  P extends string = never,
>(items: T[], key: K, lists: Lists, path: Path<T, P>) {
  differenceOf([items, users], 'manager.id');
  differenceOf([items, items], key);
  differenceOf([items, items], [key, 'id']);
  differenceOf([items, items], path);
  differenceOf(lists, (user) => user.id);
  // @ts-expect-error: posts have no name
  differenceOf([items, posts], 'name');
}
