import { importing, lodash, own, reports } from './case.ts';

const exported = (expression) => `export const result = ${expression};`;
const imports = (call) => (call.includes('deepEqual') ? 'deepEqual, uniqueBy' : 'uniqueBy');

const fixed = (expression, call, message = 'quadraticSearch') =>
  reports(exported(`«${expression}»`), message, [], {
    output: importing('uniqueBy', exported(call)),
  });

const suggested = (expression, call, message = 'quadraticSearch') =>
  reports(exported(`«${expression}»`), message, [
    ['useUniqueBy', importing(imports(call), exported(call))],
  ]);

const first = (list, test) => `${list}.filter((a, i, all) => all.findIndex((b) => ${test}) === i)`;
const reduce = (body) => `users.reduce<User[]>((kept, a) => ${body}, [])`;
const SAME_ID = '(b) => b.id === a.id';
const BY_ID = `uniqueBy(users, 'id')`;
const BY_VALUE = 'uniqueBy(users, { equals: deepEqual })';

const typed = {
  valid: [
    'use([...new Set(names)]);',
    'names.filter((a, i, all) => all.indexOf(a) !== i);',
    'names.filter((a, i) => users.map((u) => u.id).indexOf(a) === i);',
    'names.filter((a, i, all) => all.indexOf(a, 1) === i);',
    'names.filter((a, i, all) => all.indexOf("x") === i);',
    'names.filter((a, i, all) => all.slice(0, i).includes(a));',
    'new Uint8Array(2).filter((a, i, all) => all.indexOf(a) === i);',
    first('users', 'b.id === a.email'),
    first('users', 'b.id !== a.id'),
    first('users', 'b.age > 18'),
    'names.filter((a, i) => { const done = use(a); return names.indexOf(a) === i; });',
    reduce(`(kept.some(${SAME_ID}) ? [...kept, a] : kept)`),
    reduce(`(page.some(${SAME_ID}) ? kept : [...kept, a])`),
    reduce(`(kept.some(${SAME_ID}) ? kept : [a, ...kept])`),
    reduce(`(kept.some(${SAME_ID}) ? kept : [...kept, { ...a }])`),
    reduce(
      `{ const hit = kept.find(${SAME_ID}); if (hit) hit.age++; else kept.push(a); return kept; }`,
    ),
    reduce(`{ use(a); return kept.some(${SAME_ID}) ? kept : [...kept, a]; }`),
    reduce(`(kept.some(${SAME_ID}) === true ? [...kept, a] : kept)`),
    reduce(`(kept.some(${SAME_ID}) ? kept : [...kept, ...a.friends])`),
    reduce('(kept.includes(a.id) ? kept : [...kept, a])'),
    'users.filter((a, i, all) => all.indexOf(a.id) === i);',
    'names.filter((a, i, all) => !a || all.indexOf(a) === i);',
    'names.reduce((kept, a) => (kept.includes(a) ? kept : [...kept, a]), ["seed"]);',
    lodash('uniqWith', 'uniqWith(points, (a, b) => Math.abs(a.x - b.x) < 1);'),
    'use([...new Set(users.map((u) => JSON.stringify(u)))].length);',
    'use([...new Set(names)].map((text) => JSON.parse(text)));',
  ],
  invalid: [
    fixed('names.filter((a, i, all) => all.indexOf(a) === i)', 'uniqueBy(names)', [
      'quadraticSearch',
      { name: 'indexOf', noun: '`string` items' },
    ]),
    fixed('names.filter(function (a, i) { return i === names.indexOf(a); })', 'uniqueBy(names)'),
    fixed('names.filter((a, i) => !names.slice(0, i).includes(a))', 'uniqueBy(names)'),
    fixed(
      'names.filter((a, i) => names.lastIndexOf(a) === i)',
      `uniqueBy(names, { keep: 'last', position: 'last' })`,
    ),
    fixed(first('users', 'b.id === a.id'), BY_ID),
    fixed(
      `users.filter((a, i) => { const at = users.findIndex(${SAME_ID}); return at === i; })`,
      BY_ID,
    ),
    fixed(first('([] as [string, 1][])', 'a[0] === b[0]'), `uniqueBy([] as [string, 1][], '0')`),
    fixed(
      first('posts', 'a.slug === b.slug && b.author.id === a.author.id'),
      `uniqueBy(posts, ['slug', 'author.id'])`,
    ),
    fixed('users.filter(({ id }, i) => users.findIndex((b) => b.id === id) === i)', BY_ID),
    fixed('users.filter((a, i) => users.map((b) => b.id).indexOf(a.id) === i)', BY_ID),
    fixed(reduce(`(kept.some(${SAME_ID}) ? kept : [...kept, a])`), BY_ID),
    fixed(reduce(`{ if (kept.findIndex(${SAME_ID}) < 0) kept.push(a); return kept; }`), BY_ID),
    fixed(
      reduce(`{ const seen = kept.some(${SAME_ID}); !seen && kept.push(a); return kept; }`),
      BY_ID,
    ),
    fixed(
      'names.reduce((kept, a) => (kept.includes(a) ? kept : kept.concat(a)), [] as string[])',
      'uniqueBy(names)',
    ),
    fixed(
      reduce(`{ if (kept.some(${SAME_ID}) === false) kept = [...kept, a]; return kept; }`),
      BY_ID,
    ),
    fixed(reduce(`kept.concat(kept.some(${SAME_ID}) ? [] : a)`), BY_ID),
    fixed(reduce(`[...kept, ...(kept.some(${SAME_ID}) ? [] : [a])]`), BY_ID),
    // These do more than any one call.
    ...[
      'names.filter((a, i, all) => a && all.indexOf(a) === i)',
      `names.filter((a, i, all): a is 'x' => all.indexOf(a) === i)`,
      `(['a', 'b'] as const).reduce<string[]>((kept, a) => (kept.includes(a) ? kept : [...kept, a]), [])`,
      '[names].reduce<any[]>((kept, a) => (kept.some((b) => b[0] === a[0]) ? kept : kept.concat(a)), [])',
      'users.reduce<string[]>((ids, a) => (ids.includes(a.id) ? ids : [...ids, a.id]), [])',
    ].map((code) => reports(exported(`«${code}»`), 'quadraticSearch')),
    // NaN, loose equality, code in the key and identity of the found item may all differ.
    suggested('numbers.filter((a, i, all) => all.indexOf(a) === i)', 'uniqueBy(numbers)'),
    suggested('names?.filter((a, i, all) => all.indexOf(a) === i)', 'uniqueBy(names)'),
    suggested(first('users', 'b.age === a.age'), `uniqueBy(users, 'age')`),
    suggested(first('users', 'b.id == a.id'), BY_ID),
    suggested(
      first('users', 'b.email.toLowerCase() === a.email.toLowerCase()'),
      'uniqueBy(users, (a) => a.email.toLowerCase())',
    ),
    suggested(`users.filter((a) => users.find(${SAME_ID}) === a)`, BY_ID),
    suggested(
      reduce(
        `{ const hit = kept.find(${SAME_ID}); if (!hit) { return kept.concat([a]); } else { return kept; } }`,
      ),
      BY_ID,
    ),
    suggested(
      first('points', 'Math.abs(a.x - b.x) < 1'),
      'uniqueBy(points, { equals: (a, b) => Math.abs(a.x - b.x) < 1 })',
    ),
    reports(
      `export const isFirst = (a: string, i: number, all: string[]) => all.indexOf(a) === i;\n«names.filter(isFirst)»;`,
      'quadraticSearch',
      [
        [
          'useUniqueBy',
          importing(
            'uniqueBy',
            `export const isFirst = (a: string, i: number, all: string[]) => all.indexOf(a) === i;\nuniqueBy(names);`,
          ),
        ],
      ],
    ),
    suggested(
      'anything.reduce<User[]>((all, a) => (all.includes(a) ? all : [...all, a]), [])',
      'uniqueBy(anything)',
      ['quadraticSearch', { name: 'includes', noun: 'items' }],
    ),
    reports(
      exported(`<T,>(rows: { id: T }[]) => «${first('rows', 'a.id === b.id')}»`),
      'quadraticSearch',
      [
        [
          'useUniqueBy',
          importing('uniqueBy', exported('<T,>(rows: { id: T }[]) => uniqueBy(rows, (a) => a.id)')),
        ],
      ],
    ),
    // Nothing shows that this file is a module.
    reports('«names.filter((a, i) => names.indexOf(a) === i)»;', 'quadraticSearch', [
      ['useUniqueBy', importing('uniqueBy', 'uniqueBy(names);')],
    ]),
    ...[
      ['isEqual, uniqWith', 'uniqWith(users, isEqual)'],
      ['isEqual, uniqWith', 'uniqWith(users, (a, b) => isEqual(a, b))'],
      ['isEqual', first('users', 'isEqual(a, b)')],
    ].map(([names, call]) =>
      reports(lodash(names, `«${call}»;`), 'pairwiseEquality', [
        ['useUniqueBy', own('deepEqual, uniqueBy', `${BY_VALUE};`)],
      ]),
    ),
    suggested(
      '[...new Set(users.map((u) => JSON.stringify(u)))].map((text) => JSON.parse(text) as User)',
      BY_VALUE,
      ['jsonRoundTrip', { noun: '`User` items' }],
    ),
  ],
};

const untyped = {
  valid: [
    'names.filter((a, i) => next().indexOf(a) === i); next().filter((a, i) => next().indexOf(a) === i);',
    'names.reduce((kept, a) => { var seen = !seen; return seen ? kept : [...kept, a]; }, []);',
    '(JSON) => [...new Set(users.map(JSON.stringify))].map(JSON.parse);',
  ],
  invalid: [
    suggested('names.filter((a, i, all) => all.indexOf(a) === i)', 'uniqueBy(names)', [
      'quadraticSearch',
      { name: 'indexOf', noun: 'items' },
    ]),
    suggested(first('posts', 'a.author?.id === b.author?.id'), `uniqueBy(posts, 'author.id')`),
    suggested(first('users', 'a[key] === b[key]'), 'uniqueBy(users, (a) => a[key])'),
    suggested(
      'Array.from(new Set(users.map(JSON.stringify)), JSON.parse)',
      BY_VALUE,
      'jsonRoundTrip',
    ),
    reports(
      'const texts = new Set(users.map(JSON.stringify));\nuse(«[...texts].map(JSON.parse)»);',
      'jsonRoundTrip',
    ),
  ],
};

export const preferUniqueBy = { typed, untyped };
