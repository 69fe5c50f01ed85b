import { expectType } from 'tsd';
import {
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
  type UniqueOptions,
} from 'typed-unique';

interface Post {
  id: number;
  status: 'draft' | 'live';
  email?: string;
}
declare const posts: Post[];
declare const pairs: [string, number][];

// `keep` may return a literal or a tuple
expectType<Post[]>(uniqueBy(posts, 'id', { keep: (kept) => ({ ...kept, status: 'live' }) }));
expectType<Post[]>(uniqueBy(posts, { keep: (kept) => ({ ...kept, status: 'live' }) }));
uniqueBy(posts, (post) => post.id, { keep: (kept) => ({ ...kept, status: 'live' }) });
uniqueBy(posts, 'id', { keep: () => ({ id: 1, status: 'live' }) });
uniqueInPlace(posts, 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
uniqueAdjacent(posts, 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
groupsBy(posts, 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
unionOf([posts, posts], 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
intersectionOf([posts, posts], 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
differenceOf([posts, posts], 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
symmetricDifferenceOf([posts, posts], 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
new UniqueSet(posts, 'id', { keep: (kept) => ({ ...kept, status: 'live' }) });
expectType<[string, number][]>(uniqueBy(pairs, 0, { keep: ([name, a], [, b]) => [name, a + b] }));
unionOf([pairs, pairs], 0, { keep: ([name, a], [, b]) => [name, a + b] });
new UniqueSet(pairs, 0, { keep: ([name, a], [, b]) => [name, a + b] });
// @ts-expect-error: no such status
uniqueBy(posts, 'id', { keep: (kept) => ({ ...kept, status: 'gone' }) });
// @ts-expect-error: a part of an item is no item
uniqueBy(posts, 'id', { keep: (kept) => ({ id: kept.id }) });

// An annotated `keep` says what a list that starts empty will hold
declare const merging: UniqueOptions<Post>;
expectType<Post[]>(uniqueBy([], 'id', merging));
expectType<UniqueSet<Post, number>>(new UniqueSet([], 'id', { keep: (kept: Post) => kept }));

// Where `missing` takes nullish keys aside, `equals` and `hash` get none
declare function sameText(a: string, b: string): boolean;
uniqueBy(posts, 'email', { missing: 'drop', hash: (key) => (expectType<string>(key), 0) });
uniqueBy(posts, 'email', { hash: (key) => (expectType<string>(key), 0), missing: 'keep' });
uniqueBy(posts, (post) => post.email, { missing: 'throw', hash: (key) => key.length });
uniqueBy(posts, ['email', 'status'], { missing: 'drop', equals: sameText });
uniqueBy(['a', null], { missing: 'drop', equals: (a, b) => a.trim() === b.trim() });
uniqueInPlace(posts, 'email', { missing: 'drop', equals: sameText });
uniqueAdjacent(posts, 'email', { missing: 'drop', equals: sameText });
duplicatesBy(posts, 'email', { missing: 'drop', equals: sameText });
isUniqueBy(posts, 'email', { missing: 'drop', equals: sameText });
groupsBy(posts, 'email', { missing: 'drop', equals: sameText });
lazyUniqueBy(posts, 'email', { missing: 'drop', hash: (key) => key.length });
differenceOf([posts, posts], 'email', { missing: 'keep', hash: (key) => key.length });
new UniqueSet(posts, 'email', { missing: 'drop', hash: (key) => key.length });
export const generic = <T extends Post>(items: T[], missing: 'keep' | 'drop') =>
  uniqueBy(items, 'email', { missing, equals: (a, b) => a.trim() === b.trim() });
export const anyPolicy = <Missing extends 'keep' | 'compare'>(missing: Missing) =>
  uniqueBy(posts, 'email', { missing, equals: (a, b) => a?.trim() === b?.trim() });
declare const either: 'drop' | 'compare';
declare const perhaps: 'drop' | undefined;
// @ts-expect-error: nullish keys are compared
uniqueBy(posts, 'email', { missing: 'compare', equals: sameText });
// @ts-expect-error: they may be
uniqueBy(posts, 'email', { missing: either, equals: sameText });
// @ts-expect-error: they may be
uniqueBy(posts, 'email', { missing: perhaps, equals: sameText });
// @ts-expect-error: an unknown option beside it
uniqueBy(posts, { missing: 'drop', sorted: true });
