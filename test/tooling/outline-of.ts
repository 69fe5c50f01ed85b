import { parse } from '@typescript-eslint/parser';

/** Describes a file as the tools do, for tests of `tooling` by itself. */
export function outlineOf(text) {
  const { body, comments } = parse(text, {
    range: true,
    comment: true,
    ecmaFeatures: { jsx: true },
  });
  const statements = body.map((node, index) => {
    const [start, end] = node.range;
    const previousEnd = body[index - 1]?.range[1] ?? 0;
    const loaded = node.source ?? node.declarations?.[0].init?.arguments?.[0];
    const isImport =
      node.type === 'ImportDeclaration' || /^[^(]*= require\(/.test(text.slice(start, end));
    return {
      start,
      end,
      kind: node.directive ? 'directive' : isImport ? 'import' : 'code',
      specifier: isImport ? loaded.value : undefined,
      comments: comments
        .map(({ range }) => ({ start: range[0], end: range[1] }))
        .filter((comment) => comment.start >= previousEnd && comment.end <= start),
    };
  });
  return { text, statements };
}
