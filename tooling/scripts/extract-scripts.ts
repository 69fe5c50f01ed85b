import { extname } from 'node:path';
import type { Range } from '../imports/outline.ts';
import { blank, blankAllBut } from './blank.ts';
import { ASTRO, frontMatterOf, SVELTE, VUE } from './dialects.ts';
import { parseMarkup, type Dialect, type Markup, type RawElement } from './markup.ts';

/** One module's worth of code. All three texts have the same length, so they share positions. */
export interface ScriptText {
  /** The name under which the compiler sees the code; its extension gives the language. */
  readonly fileName: string;
  /** The whole file. */
  readonly text: string;
  /** The file with everything that the compiler cannot read blanked out. Its lines are the file's. */
  readonly code: string;
  /** The blanked parts that can see the code's bindings: a template, or Flow's types. Or empty. */
  readonly outside: string;
}

const CODE_TYPE = /^(?:|module|ts|(?:text|application)\/(?:(?:java|type|ecma)script|babel|jsx))$/i;

/** Splits a file into the modules that it holds: itself, or the scripts of a component. */
export function extractScripts(path: string, text: string): ScriptText[] {
  switch (extname(path).toLowerCase()) {
    case '.vue':
      return [componentScript(path, text, VUE)];
    case '.svelte':
      return [componentScript(path, text, SVELTE)];
    case '.astro':
      return astroScripts(path, text);
    default:
      return [{ fileName: nameForCompiler(path, text), text, code: text, outside: '' }];
  }
}

/** The compiler knows a language only by an extension in lower case, which `b.TS` and `bin/run` lack. */
function nameForCompiler(path: string, text: string): string {
  const [extension] = /\.(?:[cm]?[jt]s|[jt]sx)$/i.exec(path) ?? [];
  if (extension)
    return extension === extension.toLowerCase() ? path : path + extension.toLowerCase();
  // A plain `.js` could be the name of a neighbour.
  return `${path}.script.${/^#!.*\b(?:bun|deno|tsx|ts-node)\b/.test(text) ? 'ts' : 'js'}`;
}

function componentScript(path: string, text: string, dialect: Dialect): ScriptText {
  const markup = parseMarkup(text, dialect);
  const scripts = markup.rawElements.filter((element) => element.isTopLevel && isCode(element));
  // Without `setup`, Vue's template sees only what the component exposes.
  const sharesBindings = dialect !== VUE || scripts.some(({ attributes }) => 'setup' in attributes);
  const outside = sharesBindings ? templateOf(text, markup) : '';
  return { fileName: `${path}.${languageOf(scripts)}`, text, code: codeOf(text, scripts), outside };
}

/** The front matter runs on the server. Each script element is a module of its own, for the browser. */
function astroScripts(path: string, text: string): ScriptText[] {
  const frontMatter = frontMatterOf(text) ?? { start: 0, end: 0 };
  const body = blank(text, [{ start: 0, end: frontMatter.end }]);
  const markup = parseMarkup(body, ASTRO);
  const outside = templateOf(body, markup);
  return [
    { fileName: `${path}.ts`, text, code: codeOf(text, [frontMatter]), outside },
    ...markup.rawElements.filter(isCode).map((script, index) => ({
      fileName: `${path}.${index}.ts`,
      text,
      code: codeOf(text, [script]),
      outside: '',
    })),
  ];
}

function isCode({ name, attributes: { type = '' } }: RawElement): boolean {
  return name === 'script' && CODE_TYPE.test(type);
}

/** The extension under which the compiler can read all of a component's scripts. */
function languageOf(scripts: readonly RawElement[]): string {
  const languages = scripts.map(({ attributes: { lang, type } }) => lang ?? type ?? '');
  if (languages.includes('tsx')) return 'tsx';
  return languages.some((language) => /^ts$|typescript$/.test(language)) ? 'ts' : 'js';
}

function codeOf(text: string, scripts: readonly Range[]): string {
  let code = blankAllBut(text, scripts);
  // Two scripts on one line would run together, or the second would end up in a `//` comment.
  for (const [index, { end }] of scripts.entries()) {
    const next = scripts[index + 1];
    const sharesLine = next && !/[\r\n]/.test(code.slice(end, next.start));
    if (sharesLine) code = `${code.slice(0, end)}\n${code.slice(end + 1)}`;
  }
  return code;
}

/** Styles count as template, since Vue's can read bindings through `v-bind()`. */
function templateOf(text: string, { rawElements, comments }: Markup): string {
  const others = rawElements.filter(({ name }) => name !== 'template' && name !== 'style');
  return blank(text, [...others, ...comments]);
}
