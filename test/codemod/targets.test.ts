import { beforeAll, describe, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { userProject } from '../user-project.ts';
import { BEFORE, LODASH_PACKAGES, tsconfig } from './project.ts';

const PARAMETERS = {
  ts: 'a: string[], b: readonly string[], maybe: string[] | undefined, like: ArrayLike<number>, load: () => string[], any: any',
  js: 'a, b, load',
};

/** Migrates each expression in a file of its own, and gives what it became, and its sites. */
function migrated(cases, options, extension, settings = {}) {
  const opening = `export const run = (${PARAMETERS[extension]}) => `;
  const sourceOf = (code) => `import _ from 'lodash';\n${opening}${code};\n`;
  const fileOf = (code) => `${cases.findIndex(([each]) => each === code)}.${extension}`;
  const files = Object.fromEntries(cases.map(([code]) => [fileOf(code), sourceOf(code)]));
  const config = { 'tsconfig.json': tsconfig({ target: 'ES2020', ...settings }) };
  const project = userProject({ ...config, ...files }, LODASH_PACKAGES);
  let result;
  beforeAll(async () => {
    result = await migrate('.', { cwd: project.cwd, ...options });
  });
  return (code) => ({
    code: project.read(fileOf(code)).split(opening)[1].slice(0, -2),
    site: result.sites.find(({ file }) => file === fileOf(code)),
  });
}

describe.each([
  [
    'ts',
    [
      ['_.uniq(a)', '[...new Set(a)]'],
      ['_.uniq(maybe)', '[...new Set(maybe)]'],
      ['_.uniq<string>(a).sort()', '[...new Set<string>(a)].sort()'],
      ['_.uniq(\n  a,\n)', '[...new Set(\n  a,\n)]'],
      ['_.uniq(like)', '[...new Set(Array.from(like))]'],
      ['_.uniq(any).length', '[...new Set(Array.from(any ?? []))].length'],
      ["['x', ..._.uniq(a)]", "['x', ...new Set(a)]"],
      ["(): ('x' | 'y')[] => _.uniq(['x'])", "(): ('x' | 'y')[] => Array.from(new Set(['x']))"],
      ['_.union(a, maybe ?? b)', '[...new Set([...a, ...(maybe ?? b)])]'],
      ['_.union(a, b)', '[...new Set([...a, ...b])]'],
      ["_.union(maybe, ['x', 'y'])", "[...new Set([...(maybe ?? []), 'x', 'y'])]"],
      ['_.union(a, load())', '[...new Set(a.concat(load()))]'],
      ['_.union(a.slice(1), load())', '[...new Set([...a.slice(1), ...load()])]'],
      ['_(a).uniq().value()', '[...new Set(a)]'],
      ['_(a).compact().uniq().value()', '[...new Set(_(a).compact().value())]'],
      [
        '_(a).compact().uniq().size()',
        '_(a).compact().thru((items) => [...new Set(items)]).size()',
      ],
      ['_.union(...[a, a].slice(1))', 'unionOf([a, a].slice(1))'],
      ["_.uniqBy(a, 'length')", "uniqueBy(a, 'length')"],
      ['_.sortedUniq(a)', 'uniqueAdjacent(a)'],
      ['(Set: 1) => [Set, _.uniq(a)]', '(Set: 1) => [Set, uniqueBy(a)]'],
      ['[a].map(_.uniq)', '[a].map(uniq)'],
    ],
  ],
  [
    'js',
    [
      ['_.uniq(a.map(String))', '[...new Set(a.map(String))]'],
      ['_.uniq(a)', '[...new Set(Array.from(a || []))]'],
      ['_.uniq(a ?? b)', '[...new Set(Array.from((a ?? b) || []))]'],
      ['_.uniq(a?.map(String))', '[...new Set(Array.from(a?.map(String) || []))]'],
      ['_.union(a, load())', 'unionOf([a, load()])'],
      [
        '{\n  load()\n  _.uniq([1]).forEach(b)\n}',
        '{\n  load()\n  Array.from(new Set([1])).forEach(b)\n}',
      ],
    ],
  ],
])('native, in a .%s file', (extension, cases) => {
  const resultOf = migrated(cases, { prefer: 'native' }, extension);
  test.each(cases)('%j becomes %j', (before, after) => {
    expect(resultOf(before).code).toBe(after);
  });
});

describe.each([
  [
    'strict settings',
    {},
    {},
    [
      ['(byId: Record<string, string[]>) => _.union(byId[a[0]], b)', '(byId[a[0]] ?? [])'],
      ['(byId: Record<string, string[]>) => _.union(byId.x, b)', '(byId.x ?? [])'],
      ['([first]: string[][]) => _.union(first, b)', '(first ?? [])'],
      ['(all: string[][]) => { const x = any ? a : all[0]; return _.union(x, b); }', '(x ?? [])'],
      ['(m: Map<1, string[]>) => { const x = m.get(1)!; return _.union(x, b); }', '(x ?? [])'],
      ['{ let all: string[]; return () => (all = _.union(all, b)); }', '(all ?? [])'],
      ['class { all!: string[]; add = () => _.union(this.all, b); }', '(this.all ?? [])'],
      ['(all: string[][]) => _.union(all[0] ?? a, b)', '(all[0] ?? a)'],
      ['(row: { tags: string[] }) => _.union(row.tags, b)', 'row.tags'],
    ],
  ],
  [
    'loose settings',
    {},
    { strict: false },
    [
      ["_.union('x'.match(/y/g), ['z'])", "('x'.match(/y/g) ?? [])"],
      ["_.union(a?.slice(1), ['z'])", '(a?.slice(1) ?? [])'],
      ["{ if (any) { var all = ['y']; } return _.union(all, ['z']); }", '(all ?? [])'],
      ["_.union(Object.keys(a), ['z'])", 'Object.keys(a)'],
    ],
  ],
  ['exact', { exact: true }, {}, [['_.union(a, [b[0]])', '(a ?? [])']]],
])('native allows for a missing list that its type hides: %s', (_, options, settings, cases) => {
  const resultOf = migrated(cases, { prefer: 'native', ...options }, 'ts', settings);
  test.each(cases)('%j spreads %j', (before, first) => {
    expect(resultOf(before).code).toContain(`new Set([...${first}, `);
  });
});

describe('native spreads no Set that may be compiled for ES5', () => {
  const modern = tsconfig({ target: 'ES2020' });
  const typescript = (version) => JSON.stringify({ devDependencies: { typescript: version } });
  const SPREAD = '[...new Set([1, 1])]';
  const FROM = 'Array.from(new Set([1, 1]))';
  const cases = [
    ['a modern target', { 'tsconfig.json': modern }, SPREAD],
    ['no tsconfig', {}, SPREAD],
    [
      'the default of TypeScript 6',
      { 'tsconfig.json': tsconfig(), 'package.json': typescript('6') },
      SPREAD,
    ],
    [
      'the default of TypeScript 5',
      { 'tsconfig.json': tsconfig(), 'package.json': typescript('5') },
      FROM,
    ],
    ['the target ES5', { 'tsconfig.json': tsconfig({ target: 'ES5' }) }, FROM],
    [
      'a second tsconfig',
      { 'tsconfig.json': modern, 'tsconfig.build.json': tsconfig({ target: 'es5' }) },
      FROM,
    ],
    ['a Babel config', { 'tsconfig.json': modern, '.babelrc': '{}' }, FROM],
    ['Docusaurus', { 'package.json': '{ "dependencies": { "@docusaurus/core": "3" } }' }, FROM],
    [
      'the default lib of TypeScript 5',
      {
        'tsconfig.json': tsconfig({ lib: undefined, checkJs: true }),
        'package.json': typescript('5'),
      },
      'uniqueBy([1, 1])',
    ],
    ['a lib without Set', { 'tsconfig.json': tsconfig({ lib: ['ES5'] }) }, 'uniqueBy([1, 1])'],
  ];
  const project = userProject();
  beforeAll(async () => {
    for (const [name, files] of cases) {
      for (const [file, text] of Object.entries({ ...files, 'src/a.js': BEFORE })) {
        project.write(`${name}/${file}`, text);
      }
    }
    await migrate('.', { cwd: project.cwd, prefer: 'native' });
  });

  test.each(cases)('%s', (name, _, expected) => {
    expect(project.read(`${name}/src/a.js`)).toContain(`ids = ${expected};`);
  });
});

describe('drop-in', () => {
  const cases = [
    ["_.uniqBy(a, 'length')", "uniqBy(a, 'length')"],
    ['_.union(a, b)', 'union(a, b)'],
    ['_(a).compact().uniq().value()', 'uniq(_(a).compact().value())'],
  ];
  const resultOf = migrated(cases, { prefer: 'drop-in' }, 'ts');
  test.each(cases)('%j becomes %j', (before, code) => {
    const site = { repointed: true, repointReason: 'the drop-in is preferred' };
    expect(resultOf(before)).toMatchObject({ code, site });
  });
});

describe('a repointed site says why', () => {
  const cases = [
    ['[a].map(_.uniq)', 'the function is passed on'],
    ['_.uniqBy(a, any)', 'the key may be neither a path nor a function'],
    ['_.unionBy(a, b, any)', 'the role of an argument is unknown'],
    ["_.uniq('aab')", 'a list may be something else'],
    ['_.uniqBy(like, Math.floor)', 'an item may be -0'],
    ['_.uniqWith(a, any)', 'the comparator may not be a function'],
    ['(key: string | (() => 1)) => _.uniqBy(a, key)', 'a rewrite would add a type error: '],
  ];
  const resultOf = migrated(cases, {}, 'ts');
  test.each(cases)('%j: %s', (code, reason) => {
    expect(resultOf(code).site.repointReason).toContain(reason);
  });
});

test('an unknown target is refused', async () => {
  await expect(migrate('.', { prefer: 'set' })).rejects.toThrow(
    'the option prefer takes one of unique-by, native, drop-in',
  );
});
