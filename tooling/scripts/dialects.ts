/** How the markup of Vue, Svelte and Astro differs from HTML. */
import jsTokens from 'js-tokens';
import { matchAt, type Range } from '../imports/outline.ts';
import type { Dialect, BraceContext } from './markup.ts';

export const VUE: Dialect = {
  // Every block but an HTML template is raw: `<docs>`, `<i18n>`, `<template lang="pug">`.
  isRaw: ({ name, attributes: { lang }, isTopLevel }) =>
    isTopLevel && (name !== 'template' || (!!lang && lang !== 'html')),
  verbatimAttribute: 'v-pre',
  placeholder(text, start, context) {
    if (context !== 'text' || !text.startsWith('{{', start)) return undefined;
    // Vue itself ends an interpolation here, even inside a string.
    const end = text.indexOf('}}', start);
    return end < 0 ? undefined : ' '.repeat(end + 2 - start);
  },
};

export const SVELTE: Dialect = {
  isRaw: () => false,
  placeholder(text, start, context) {
    if (context !== 'text') return emptyValue(context, endOfExpression(text, start) - start);
    // A block nests as an element does, and a script inside one is not the component's.
    const blockEnd = matchAt(/\{\s*\/\w+\s*\}/, text, start);
    if (blockEnd) return '</x>'.padEnd(blockEnd.length);
    const startsBlock = matchAt(/\{\s*#\w/, text, start) !== undefined;
    return (startsBlock ? '<x>' : '').padEnd(endOfExpression(text, start) - start);
  },
};

export const ASTRO: Dialect = {
  isRaw: ({ attributes }) => 'is:raw' in attributes,
  placeholder(text, start, context) {
    if (context === 'quotes') return undefined;
    // An expression may hold markup, scripts included, which the parser has to see.
    const end = endOfExpression(text, start, { stopsAtMarkup: context === 'text' });
    return emptyValue(context, end - start);
  },
};

/** The code between the two `---` of an Astro file. Only text and comments may stand above it. */
export function frontMatterOf(text: string): Range | undefined {
  const opening = /^(?:<!--(?:(?!-->)[^])*-->|[^<{])*?---/.exec(text);
  if (!opening) return undefined;
  const start = opening[0].length;
  let end = start;
  for (const { value } of jsTokens(text.slice(start))) {
    if (value === '--' && text.startsWith('---', end)) break;
    end += value.length;
  }
  return { start, end };
}

/** Where the `{` at `start` is closed. Braces in strings, comments and patterns do not count. */
function endOfExpression(text: string, start: number, { stopsAtMarkup = false } = {}): number {
  const rest = text.slice(start);
  let end = start;
  let depth = 0;
  for (const { type, value } of stopsAtMarkup ? jsTokens(rest, { jsx: true }) : jsTokens(rest)) {
    if (type === 'JSXPunctuator') return end;
    end += value.length;
    if (type === 'Punctuator' && value === '{') depth++;
    if (type === 'Punctuator' && value === '}') depth--;
    if (depth === 0) return end;
  }
  const line = text.slice(0, start).split('\n').length;
  throw new Error(`cannot be parsed: the { on line ${line} is never closed`);
}

/** In a tag it is quoted, so that `a={b}/>` stays an attribute with a value, and closes itself. */
function emptyValue(context: BraceContext, length: number): string {
  return (context === 'tag' ? '""' : '').padEnd(length);
}
