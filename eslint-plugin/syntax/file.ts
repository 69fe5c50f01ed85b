import type { TSESLint } from '@typescript-eslint/utils';

/** A file that is being linted, or one that it imports. A rule's context is one. */
export type File = Pick<
  Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  'filename' | 'languageOptions' | 'sourceCode'
>;

export function isTypeScript({ filename, sourceCode }: File): boolean {
  if (/\.(?:vue|svelte)$/.test(filename)) return /<script[^>]*\slang=["']?ts/.test(sourceCode.text);
  return !/\.[cm]?jsx?$|^<(?:input|text)>$/.test(filename);
}
