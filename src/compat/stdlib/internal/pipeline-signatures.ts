/* eslint-disable @typescript-eslint/unified-signatures -- the order of the overloads guides inference */
import type { Source, StdlibIterator } from './protocol.ts';

type AnySource = Source<unknown>;

type Stage<In, Out> = (iterator: In) => Out;

/** A stage that keeps the type of its values, and one that does so for every type. */
type StageOf<T> = Stage<Source<T>, StdlibIterator<T>>;
type GenericStage = <T>(iterator: Source<T>) => StdlibIterator<T>;

/**
 * The compiler carries a generic stage's element type on only if the stage is a parameter of its own,
 * hence an overload for each length. The others serve arrays, longer pipelines, and a generic
 * first stage whose type only a later one tells.
 */
// prettier-ignore
export interface IterPipeline {
  <In extends AnySource, Out>(a: Stage<In, Out>): Stage<In, Out>;
  <In extends AnySource, A extends AnySource, Out>(a: Stage<In, A>, b: Stage<A, Out>): Stage<In, Out>;
  <In extends AnySource, A extends AnySource, B extends AnySource, Out>(a: Stage<In, A>, b: Stage<A, B>, c: Stage<B, Out>): Stage<In, Out>;
  <In extends AnySource, A extends AnySource, B extends AnySource, C extends AnySource, Out>(a: Stage<In, A>, b: Stage<A, B>, c: Stage<B, C>, d: Stage<C, Out>): Stage<In, Out>;
  <In extends AnySource, A extends AnySource, B extends AnySource, C extends AnySource, D extends AnySource, Out>(a: Stage<In, A>, b: Stage<A, B>, c: Stage<B, C>, d: Stage<C, D>, e: Stage<D, Out>): Stage<In, Out>;
  <In extends AnySource, A extends AnySource, B extends AnySource, C extends AnySource, D extends AnySource, E extends AnySource, Out>(a: Stage<In, A>, b: Stage<A, B>, c: Stage<B, C>, d: Stage<C, D>, e: Stage<D, E>, f: Stage<E, Out>): Stage<In, Out>;
  <In extends AnySource, A extends AnySource, B extends AnySource, C extends AnySource, D extends AnySource, E extends AnySource, F extends AnySource, Out>(a: Stage<In, A>, b: Stage<A, B>, c: Stage<B, C>, d: Stage<C, D>, e: Stage<D, E>, f: Stage<E, F>, g: Stage<F, Out>): Stage<In, Out>;
  <In extends AnySource, A extends AnySource, B extends AnySource, C extends AnySource, D extends AnySource, E extends AnySource, F extends AnySource, G extends AnySource, Out>(a: Stage<In, A>, b: Stage<A, B>, c: Stage<B, C>, d: Stage<C, D>, e: Stage<D, E>, f: Stage<E, F>, g: Stage<F, G>, h: Stage<G, Out>): Stage<In, Out>;
  <T, Out>(...stages: [...StageOf<T>[], Stage<StdlibIterator<T>, Out>]): Stage<Source<T>, Out>;
  (stages: readonly GenericStage[]): GenericStage;
  <T>(stages: readonly StageOf<T>[]): StageOf<T>;
  <In extends AnySource, Out>(stages: readonly [Stage<In, AnySource>, ...Stage<never, AnySource>[], Stage<never, Out>]): Stage<In, Out>;
  <In extends AnySource, Out>(stages: readonly Stage<In, Out>[]): Stage<In, Out>;
  <In extends AnySource, Out extends In>(...stages: Stage<In, Out>[]): Stage<In, Out>;
}
