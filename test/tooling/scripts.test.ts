import { parse as parseJavaScript } from '@babel/parser';
import { parse as parseSvelte } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { parse as parseVue } from 'vue/compiler-sfc';
import { lodashPackagesIn, mayHoldSites } from '../../codemods/text/mentions.ts';
import { extractScripts } from '../../tooling/scripts/extract-scripts.ts';
import { withoutFlow } from '../../tooling/scripts/flow.ts';

const words = (code) => code.trim().replace(/\s+/g, ' ');
const scriptsOf = (path, text) => extractScripts(path, text).map(({ code }) => words(code));
const lineLengths = (text) => text.split('\n').map((line) => line.length);
const SCRIPT = '<script>real()</script>';

/** Each piece of markup is tried before the script and after it. */
const around = (pieces) => pieces.flatMap((piece) => [`${piece}\n${SCRIPT}`, `${SCRIPT}${piece}`]);

test.each(
  around([
    '<docs>\n<script>example()</script>\n</docs>',
    '<docs>An open <!-- or <template> or {{</docs>',
    '<template><input placeholder="<!--"></template>',
    '<template><a title="{{" :b="c > d">{{ "<script>" }} {{ a<b }}</a></template>',
    '<template><template #a><br></template><script>inner()</script></template>',
    '<template><pre v-pre>{{ </pre></template><style>a{b{c:d}}</style>',
    '<template><Link>a</Link><Textarea /><textarea><!--</textarea></template>',
    '<template><a\n></a\n><!-- {{ --><b>}}</b></template>',
    '<template lang="pug">\np <!-- a < b\n</template>',
    '<!-- <script>old()</script> -->',
    '<style>a::after { content: "<script>" }</style>',
  ]),
)('Vue: %j', (text) => {
  expect(parseVue(text).descriptor.script.content).toBe('real()');
  expect(scriptsOf('a.vue', text)).toEqual(['real()']);
  expect(lineLengths(extractScripts('a.vue', text)[0].code)).toEqual(lineLengths(text));
});

test.each(
  around([
    '{@html `<script>${a({ b: `}` })}</script>`}',
    "<p>It's {a /* } */} {'<!--'} {(/[}']/).test(a)} {a<b}</p>",
    '<a on:click={() => a > b} title="{c ? "<!--" : ">"}" {...d}>e</a>',
    '<svelte:options immutable={true}/>',
    '<svelte:head><script>inner()</script></svelte:head>',
    '{#if a}<script>inner()</script>{:else}<br>{/if}',
    '<ul>{#each a as { b }}<li>{b}</li>{/each}</ul>',
    "<!-- { it's <script>old()</script> -->",
    '<style>a { color: red }</style>',
  ]),
)('Svelte: %j', (text) => {
  const { start, end } = parseSvelte(text, { modern: true }).instance.content;
  expect(text.slice(start, end)).toBe('real()');
  expect(scriptsOf('a.svelte', text)).toEqual(['real()']);
});

test.each([
  ['---\nfront()\n---\n<p>\n---\nprose\n---\n</p>', ['front()']],
  ['<p>a</p>\n---\nprose\n---\n', ['']],
  ['<!-- Note -->\n---\nfront(`\n---\n`) // ---\n---', ['front(` --- `) // ---']],
  [`---\nfront("<script>")\n---\n${SCRIPT}`, ['front("<script>")', 'real()']],
  [`{a && ${SCRIPT}}<a b="{" c={"<script>"}/>{"<script>"}`, ['', 'real()']],
  [`{a.map((b) => <p>It's<br>{b}</p>)}${SCRIPT}`, ['', 'real()']],
  [`<script type="application/ld+json">{}</script><pre is:raw>{</pre>`, ['']],
])('Astro: %j', (text, expected) => {
  expect(scriptsOf('a.astro', text)).toEqual(expected);
});

test.each([
  ['a.vue', '<script lang="ts" setup generic="T extends A<B>"></script>', 'a.vue.ts'],
  ['a.vue', '<script lang="ts"></script><script setup lang="tsx"></script>', 'a.vue.tsx'],
  ['a.vue', '<script lang="jsx"></script>', 'a.vue.js'],
  ['a.svelte', '<script type="text/typescript"></script>', 'a.svelte.ts'],
])('the language of %s with %s', (path, text, fileName) => {
  expect(extractScripts(path, text)[0].fileName).toBe(fileName);
});

test('two scripts on one line stay apart', () => {
  const [{ code }] = extractScripts('a.vue', '<script>a // b</script><script setup>c</script>');
  expect(parseJavaScript(code).program.body).toHaveLength(2);
});

test('only the template and the styles can see the bindings', () => {
  const markup = '<template>A<!-- B --></template><docs>C</docs><style>D</style>';
  const seen = (script) => extractScripts('a.vue', markup + script)[0].outside.match(/[A-Z]/g);
  expect(seen('<script setup>E</script>')).toEqual(['A', 'D']);
  expect(seen('<script>E</script>')).toBeNull();
});

test.each([
  ['a.vue', '<script>a()', '<script> is never closed'],
  ['a.svelte', `\n{a ${SCRIPT}`, 'the { on line 2 is never closed'],
])('%s with %j is refused', (path, text, message) => {
  expect(() => extractScripts(path, text)).toThrow(message);
});

describe('Flow', () => {
  test.each([
    ['enum A { B } export enum C of string { D } export default enum E {} f()', 'f()'],
    ["import typeof A from 'a'; opaque type B = {| +c: ?A |}; f((a: B))", 'f((a ))'],
    ['function f<T>(this: T, a?: T = 1): boolean %checks {}', 'function f ( a = 1) {}'],
    ['class A<+T> extends B<T> implements C { +a: T; }', 'class A extends B { a ; }'],
    ['f(a as ?B, [c as Array<D>], e as const, g[h as I])', 'f(a , [c ], e , g[h ])'],
    ['const a = b as (c: C) => D\nf()', 'const a = b f()'],
    ['const f = (a: A): a is B => true', 'const f = (a ) => true'],
    ['function f(a, b: B): implies a is C {}', 'function f(a, b ) {}'],
    ['const f = (a): {\n  b: B,\n} => a', 'const f = (a ) => a'],
  ])('%j', (text, expected) => {
    const { code } = withoutFlow({ fileName: 'a.js', text, code: text, outside: '' });
    expect(words(code)).toBe(expected);
    expect(lineLengths(code)).toEqual(lineLengths(text));
    expect(() => parseJavaScript(code, { sourceType: 'module' })).not.toThrow();
  });

  test('what is not Flow either throws', () => {
    const code = 'const a = b as ;';
    expect(() => withoutFlow({ code: `${code} const =`, outside: '' })).toThrow(SyntaxError);
  });
});

test('a text is searched for lodash before it is parsed', () => {
  const texts = [
    "import 'lodash.uniqby'",
    '_.uniq(a)',
    '{ uniq } = window._',
    '_.map(a)',
    'uniq(a)',
  ];
  expect(texts.map(mayHoldSites)).toEqual([true, true, true, false, false]);
  expect(
    lodashPackagesIn(`'npm:lodash@4' "lodash-es/package.json" 'typed-unique/lodash' './lodash'`),
  ).toEqual(['lodash', 'lodash-es']);
});
