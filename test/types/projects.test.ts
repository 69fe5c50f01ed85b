import { expect, test } from 'vitest';
import { compile, compilers } from './harness/compilers.ts';
import { withExactExpectations } from './harness/exact-expectations.ts';
import { typedProject } from './harness/project.ts';

const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };

function build(source, compilerOptions, version = '7') {
  const project = typedProject({ 'main.ts': source }, compilerOptions);
  return { ...project, ...compile(compilers[version], project) };
}

test("a user's declaration file can name the results", () => {
  const { output, read } = build(
    `
    import * as unique from 'typed-unique';
    const rows = [{ id: 1 }];
    export const groups = unique.duplicatesBy(rows, 'id');
    export const stream = unique.lazyUniqueBy(rows, 'id');
    export const key = unique.atPath('id');
    export const sameButId = unique.deepEqualExcept('id');
    export const united = <T>(list: T[], set: Set<T>) => unique.unionOf([list, set]);
    export const wrapper = <T, P extends string = never>(list: T[], path: unique.Path<T, P>) =>
      unique.uniqueBy(list, path);
    export const alias = unique.uniqueBy;
    `,
    EMIT,
  );
  expect(output).toBe('');
  expect(read('out/main.d.ts')).not.toMatch(/\bany\b/);
});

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
