import type { TSESLint } from '@typescript-eslint/utils';

/** A file that is being linted, or one that it imports. A rule's context is one. */
export type File = Pick<
  Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  'filename' | 'languageOptions' | 'sourceCode'
>;

/** Works out an answer once for each node, variable or the like, however many rules ask. */
export function memoised<Key extends object, Value>(
  compute: (file: File, key: Key) => Value,
): (file: File, key: Key) => Value {
  const cache = new WeakMap<Key, { value: Value }>();
  return (file, key) => {
    const entry = cache.get(key) ?? { value: compute(file, key) };
    cache.set(key, entry);
    return entry.value;
  };
}

/** The same, once for each file. It goes by the tree, as oxlint reuses one context for all files. */
export function perFile<Value>(compute: (file: File) => Value): (file: File) => Value {
  const cached = memoised(compute);
  return (file) => cached(file, file.sourceCode.ast);
}

export const isTypeScript = perFile(({ filename, sourceCode }) =>
  /\.(?:vue|svelte)$/.test(filename)
    ? /<script[^>]*\slang=["']?ts/.test(sourceCode.text)
    : !/\.[cm]?jsx?$|^<(?:input|text)>$/.test(filename),
);
