import { extname } from 'node:path';
import { blank, gapsIn, type Range } from './text.ts';

/** One module's worth of code. All three texts have the same length, so they share positions. */
export interface ScriptText {
  /** The name under which the compiler sees the code; its extension gives the language. */
  readonly fileName: string;
  /** The whole file. */
  readonly text: string;
  /** The file with everything that the compiler cannot read blanked out. */
  readonly code: string;
  /** The blanked parts that can see the code's bindings: a template, or Flow's types. */
  readonly outside: string;
}

interface Block extends Range {
  readonly attributes: string;
}

const ATTRIBUTES = String.raw`((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*?)?)`;
const ELEMENT = new RegExp(
  String.raw`<!--[^]*?-->|<(script|style)${ATTRIBUTES}(?:/>|>([^]*?)</\1\s*>)`,
  'dg',
);
const FRONT_MATTER = /^\s*---([^]*?)^---/dm;
const CODE_TYPE = /^(?:module|(?:text|application)\/(?:javascript|typescript|babel))$/;

/** Splits a file into the modules that it holds: itself, or the scripts of a component. */
export function extractScripts(path: string, text: string): ScriptText[] {
  const kind = extname(path).toLowerCase();
  if (!['.vue', '.svelte', '.astro'].includes(kind)) {
    return [{ fileName: path, text, code: text, outside: '' }];
  }
  const fenced = kind === '.astro' ? FRONT_MATTER.exec(text) : undefined;
  const [start, end] = fenced?.indices?.[1] ?? [0, 0];
  const frontMatter = { start, end };
  const { blocks, template } = splitMarkup(blank(text, [frontMatter]));
  const script = (suffix: string, parts: readonly Range[], outside: string): ScriptText => {
    const code = blank(text, gapsIn({ start: 0, end: text.length }, parts), '\n');
    return { fileName: `${path}.${suffix}`, text, code, outside };
  };

  if (kind === '.astro') {
    // Each script element is a module of its own, which runs in the browser.
    const elements = blocks.map((block, index) => script(`${index}.ts`, [block], ''));
    return [script('ts', [frontMatter], template), ...elements];
  }
  const languages = blocks.map(({ attributes }) => attribute(attributes, 'lang') ?? 'js');
  const language = languages.find((name) => name.startsWith('t')) ?? 'js';
  const sharesBindings =
    kind === '.svelte' || blocks.some(({ attributes }) => /\ssetup\b/.test(attributes));
  return [script(language.replace('typescript', 'ts'), blocks, sharesBindings ? template : '')];
}

function splitMarkup(markup: string): { blocks: Block[]; template: string } {
  const blocks: Block[] = [];
  const notTemplate: Range[] = [];
  for (const match of markup.matchAll(ELEMENT)) {
    const [whole, tag, attributes = ''] = match;
    const [start, end] = match.indices?.[3] ?? [match.index, match.index];
    // Vue's styles can read bindings through `v-bind()`, so they count as template.
    if (!tag) notTemplate.push({ start: match.index, end: match.index + whole.length });
    if (tag !== 'script') continue;
    notTemplate.push({ start, end });
    const isCode = CODE_TYPE.test(attribute(attributes, 'type') ?? 'module');
    if (isCode) blocks.push({ start, end, attributes });
  }
  return { blocks, template: blank(markup, notTemplate) };
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"']+)`).exec(attributes)?.[1];
}
