import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, compilers } from './harness/compilers.ts';
import { withExactExpectations } from './harness/exact-expectations.ts';
import { typedProject } from './harness/project.ts';
import { ROOT } from '../user-project.ts';

function build(source, compilerOptions, version = '7') {
  return compile(compilers[version], typedProject({ 'main.ts': source }, compilerOptions));
}

test.each(Object.keys(compilers))(
  'TypeScript %s checks paths with the library of ES2015',
  (version) => {
    const source = `
    import { lazyUniqueBy, uniqueBy, UniqueSet } from 'typed-unique';
    declare const rows: { id: number; user: { name: string } }[];
    export const ids: number[] = uniqueBy(rows, 'user.name').map((row) => row.id);
    export const lazy: Iterable<{ id: number }> = lazyUniqueBy(rows, ['id', 'user.name']);
    // @ts-expect-error
    uniqueBy(rows, 'user.nme');
    // @ts-expect-error
    new UniqueSet(new Set(rows), 'user.nme');
  `;
    const options = { target: 'es2015', lib: ['es2015'], skipLibCheck: true };
    expect(build(source, options, version).output).toBe('');
  },
);

// TypeScript 5.0 has no iterator helpers.
test.each(['5.9', '6.0', '7'])('TypeScript %s knows the helpers of our iterators', (version) => {
  const source = withExactExpectations(`
    import { lazyUniqueBy, UniqueSet } from 'typed-unique';
    declare const rows: { id: number }[];
    expectType<{ id: number }[]>(lazyUniqueBy(rows, 'id').take(1).toArray());
    expectType<number[]>(new UniqueSet(rows, 'id').values().map((row) => row.id).toArray());
  `);
  expect(build(source, { lib: ['esnext'] }, version).output).toBe('');
});

test.each(Object.keys(compilers))(
  "TypeScript %s takes a set for a ReadonlySet under Node's types",
  (version) => {
    const source = `
    import { UniqueSet } from 'typed-unique';
    export const set: ReadonlySet<{ id: number }> = new UniqueSet([{ id: 1 }], 'id');
    export const { pid } = process;
  `;
    const options = {
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
      skipLibCheck: true,
    };
    expect(build(source, options, version).output).toBe('');
  },
);

// Up to 5.9, the DOM's `ReadableStream` is not async iterable by default.
test("the DOM's streams and lists keep their item types", () => {
  const source = withExactExpectations(`
    import { lazyUniqueBy, uniqueBy } from 'typed-unique';
    declare const stream: ReadableStream<{ id: number }>;
    expectType<AsyncIterableIterator<{ id: number }>>(lazyUniqueBy(stream, 'id'));
    expectType<HTMLAnchorElement[]>(uniqueBy(document.querySelectorAll('a'), 'dataset.id'));
  `);
  expect(build(source, { lib: ['es2022', 'dom'] }, '5.9').output).toBe('');
});

test('paths are accepted and refused without strict mode too', () => {
  const source = `
    import { uniqueBy } from 'typed-unique';
    declare const posts: { id: number; author?: { name: string }; meta: any; title(): string }[];
    uniqueBy(posts).length;
    uniqueBy(posts, 'author.name', { equals: (a, b) => a.trim() === b.trim() });
    uniqueBy(posts, ['meta.a.b', 'meta', (post) => post.id]);
    uniqueBy(posts, null, { keep: 'last' });
    uniqueBy(posts, { keep: 'last' });
    // @ts-expect-error
    uniqueBy(posts, 'author.nmae');
    // @ts-expect-error
    uniqueBy(posts, 'title');
    // @ts-expect-error
    uniqueBy(posts, { kepe: 'last' });
  `;
  expect(build(source, { strict: false }).output).toBe('');
});
