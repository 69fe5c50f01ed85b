import { expectType } from 'tsd';
import { uniqueBy, UniqueSet, type Paths } from 'typed-unique';
import { posts, type Post } from './schema.js';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Column = `column${0 | 1 | 2 | 3}${Digit}`;
interface Model extends Record<Column, string> {
  owner: Model;
  save(): Promise<Model>;
}
declare const models: Model[];
declare function a<T>(): T;

// After an explicit type argument, a model of 40 columns is checked to the second step
uniqueBy<Model>(models, 'owner.column39');
uniqueBy<Model>(models, 'owner.owner.column39');
// @ts-expect-error: a typo in the second step
uniqueBy<Model>(models, 'owner.column40');

// A large union of paths is accepted in every place
uniqueBy(models, a<keyof Model>());
uniqueBy(models, a<Paths<Model>>());
uniqueBy(models, a<Paths<Model>[]>());
uniqueBy(models, [a<Paths<Model, 2>>(), 'column00']);
uniqueBy(models, a<Paths<Model> | ((model: Model) => string) | undefined>());
uniqueBy(models, a<Column>(), { hash: (key) => (expectType<string>(key), 0) });
uniqueBy(models, a<`owner.${Column}`>(), { equals: (a: string, b: string) => a === b });
expectType<UniqueSet<Model, string>>(new UniqueSet(models, a<Column>()));
type Span = Record<`http.${Column}`, string> & {
  model: Model;
  pair: [Model, 1];
  tags: Record<string, Model>;
};
uniqueBy(a<Span[]>(), a<Paths<Span>>());
uniqueBy(a<Model[][]>(), a<Paths<Model[]>>());
uniqueBy(a<Record<string, Model>[]>(), a<Paths<Record<string, Model>>>());
export const generic = <T extends Model>(items: T[]) => uniqueBy(items, a<Paths<Model>>());
// @ts-expect-error: the paths of another type
uniqueBy(posts, a<Paths<Model>>());
// @ts-expect-error: one name among many is wrong
uniqueBy(models, a<Column | 'column40'>());
// @ts-expect-error: one first step among many is wrong
uniqueBy(models, a<Paths<Model> | 'onwer.column00'>());
// @ts-expect-error: dozens of paths are still checked in full
uniqueBy(posts, a<Paths<Post> | 'author.nmae'>());
