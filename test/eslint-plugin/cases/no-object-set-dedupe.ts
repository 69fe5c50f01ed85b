import { from, importing, lodash, own, reports } from './case.ts';
import { lookAlikes } from './set-look-alikes.ts';

const BY_VALUE = '{ equals: deepEqual }';
const BY_IDENTITY = '(item) => item';

/** The suggestions for items with these keys. `$` in `output` stands for the criteria. */
function offers(keys, output, { header = importing, identity = true } = {}) {
  const offer = (id, names, criteria) => [id, header(names, output.replace('$', criteria))];
  return [
    ...keys.map((key) => offer('compareKey', 'uniqueBy', `'${key}'`)),
    offer('compareDeeply', 'deepEqual, uniqueBy', BY_VALUE),
    ...(identity ? [offer('stateIdentity', 'uniqueBy', BY_IDENTITY)] : []),
  ];
}

const ofUsers = (code, output, name = 'Set', header = importing) =>
  reports(
    code,
    ['equalFields', { name, noun: '`User` objects' }],
    offers(['id', 'email'], output, { header }),
  );

const ofFresh = (code, noun, keys, output, rest) =>
  reports(
    code,
    ['freshObjects', { name: 'Set', noun }],
    offers(keys, output, { identity: false }),
    rest,
  );

const ofItems = (declarations, noun, keys, rest) =>
  reports(
    `${declarations}\nuse([...«new Set(items)»]);`,
    ['equalFields', { name: 'Set', noun }],
    offers(keys, `${declarations}\nuse(uniqueBy(items, $));`),
    rest,
  );

const typed = {
  valid: lookAlikes,
  invalid: [
    ofUsers('use([...«new Set(users)»]);', 'use(uniqueBy(users, $));'),
    ofUsers('use(Array.from(«new Set(users)»));', 'use(uniqueBy(users, $));'),
    ofUsers('use(«new Set(users)».size);', 'use(uniqueBy(users, $).length);'),
    ofUsers(
      'export const { size } = «new Set(users)»;',
      'export const { size } = new Set(uniqueBy(users, $));',
    ),
    ofUsers(
      'for (const u of «new Set(users)») use(u);',
      'for (const u of uniqueBy(users, $)) use(u);',
    ),
    ofUsers('use([...«new Set<User>(users)».values()]);', 'use(uniqueBy(users, $));'),
    ofUsers(
      '«new Set(users)».forEach((u) => use(u));',
      'uniqueBy(users, $).forEach((u) => use(u));',
    ),
    ofUsers('«new Set(users)».forEach(use);', 'new Set(uniqueBy(users, $)).forEach(use);'),
    ofUsers('use(...«new Set(users)».keys());', 'use(...new Set(uniqueBy(users, $)).keys());'),
    ofUsers(
      'const set = «new globalThis.Set(users)»;\nuse([...set], set.size);',
      'const set = uniqueBy(users, $);\nuse([...set], set.length);',
    ),
    ofUsers(
      'const set: Set<User> = «new Set(users)»;\nuse(set.size);',
      'const set: Set<User> = new Set(uniqueBy(users, $));\nuse(set.size);',
    ),
    ofUsers('use([...«new Set([...users, ...page])»]);', 'use(uniqueBy([...users, ...page], $));'),
    ofUsers(
      'use(«users.filter((u, i, all) => all.indexOf(u) === i)»);',
      'use(uniqueBy(users, $));',
      'indexOf',
    ),
    ofUsers(
      'use(«users.reduce<User[]>((all, u) => (all.includes(u) ? all : [...all, u]), [])»);',
      'use(uniqueBy(users, $));',
      'includes',
    ),
    ...[
      ['lodash', '{ uniq }', 'uniq(users)', 'uniq'],
      ['lodash', '_', '_.uniqBy(users)', 'uniqBy'],
      ['lodash-es/uniq.js', 'distinct', 'distinct(users)', 'uniq'],
      ['lodash/fp', '* as fp', 'fp.uniq(users)', 'uniq'],
      ['es-toolkit', '{ uniq as distinct }', 'distinct(users)', 'uniq'],
      ['remeda', '* as R', 'R.unique(users)', 'unique'],
    ].map(([library, names, call, name]) =>
      ofUsers(from(library, names, `use(«${call}»);`), 'use(uniqueBy(users, $));', name, own),
    ),
    ofUsers(
      from('./barrel', '{ uniq }', 'use(«uniq(users)», uniq);'),
      'use(uniqueBy(users, $), uniq);',
      'uniq',
      (names, code) => from('./barrel', '{ uniq }', own(names, code)),
    ),
    ofUsers(own('uniqueBy', '«uniqueBy(users)»;'), 'uniqueBy(users, $);', 'uniqueBy', own),
    reports(
      lodash('union', 'declare const corners: Point[]; «union(points, corners)»;'),
      'equalFields',
      [
        [
          'compareDeeply',
          own(
            'deepEqual, unionOf',
            `declare const corners: Point[]; unionOf([points, corners], ${BY_VALUE});`,
          ),
        ],
        [
          'stateIdentity',
          own(
            'unionOf',
            `declare const corners: Point[]; unionOf([points, corners], ${BY_IDENTITY});`,
          ),
        ],
      ],
    ),
    reports(from('lodash', '_', `«_(posts).map('author').uniq()».value();`), 'equalFields'),
    ofUsers(
      own('uniqueBy', `use([...«new Set([...uniqueBy(users, 'id'), ...uniqueBy(page, 'id')])»]);`),
      `use(uniqueBy([...uniqueBy(users, 'id'), ...uniqueBy(page, 'id')], $));`,
      'Set',
      own,
    ),
    reports(from('remeda', '* as R', 'R.pipe(users, «R.unique()»);'), 'equalFields'),

    ofItems('type Row = User; declare const items: readonly Row[];', '`User` objects', [
      'id',
      'email',
    ]),
    ofItems('declare const items: (Post | null | undefined)[];', '`Post` objects', ['slug']),
    ofItems('declare const items: Post[] | Set<Post>;', '`Post` objects', ['slug']),
    ofItems('declare const items: Generator<Post, string>;', '`Post` objects', ['slug']),
    ofItems('declare const items: (User | Post)[];', '`User | Post` objects', []),
    ofItems('declare const items: [number, number][];', '`[number, number]` arrays', []),
    ofItems(
      'declare class Order { private id: 1; uid: boolean; orderId: string; userId: string } declare const items: Order[];',
      '`Order` objects',
      ['orderId'],
    ),
    ofItems(
      'interface Topic { id: 1; parent?: Topic } declare const a: Topic[], b: Topic[]; const items = [...a, ...b];',
      '`Topic` objects',
      ['id'],
    ),
    ofItems('const items = sockets;', '`Socket` objects', ['id'], { options: [{ check: 'all' }] }),
    ofItems('const items = points;', '`Point` objects', [], {
      options: [{ allow: [{ from: 'lib', name: 'Point' }] }],
    }),
    reports(
      'use(<T extends { id: string }>(items: T[]) => [...«new Set(items)»]);',
      ['equalFields', { name: 'Set', noun: '`T` objects' }],
      offers(['id'], 'use(<T extends { id: string }>(items: T[]) => uniqueBy(items, $));'),
    ),
    // No path compiles for such a type, so the key is a function.
    ...[
      ['Readonly<T>[]', '.'],
      ['(Readonly<T> | null)[]', '?.'],
    ].map(([type, dot]) => {
      const within = (code) => `use(<T extends { id: string }>(items: ${type}) => ${code});`;
      return reports(within('[...«new Set(items)»]'), 'equalFields', [
        ['compareKey', importing('uniqueBy', within(`uniqueBy(items, (item) => item${dot}id)`))],
        ...offers([], within('uniqueBy(items, $)')),
      ]);
    }),
    reports('«users.filter((u, i) => u.age > 17 && users.indexOf(u) === i)»;', 'equalFields'),
    reports('use((rows: { id?: 1 }[]) => [...«new Set(rows)»]);', 'equalFields', [
      [
        'compareKey',
        importing(
          'uniqueBy',
          `use((rows: { id?: 1 }[]) => uniqueBy(rows, 'id', { missing: 'keep' }));`,
        ),
      ],
      ...offers([], 'use((rows: { id?: 1 }[]) => uniqueBy(rows, $));'),
    ]),
    ofUsers(
      'use([...«new Set<User>(anything)»]);',
      'use([...new Set<User>(uniqueBy(anything as Iterable<User>, $))]);',
    ),
    reports(
      'use([...«new Set(dates)»]);',
      ['equalValues', { name: 'Set', noun: '`Date` objects' }],
      offers([], 'use(uniqueBy(dates, $));'),
      { options: [{ check: 'fresh' }] },
    ),
    ofFresh(
      'use([...«new Set(names.map(() => new Socket()))»]);',
      '`Socket` objects',
      ['id'],
      'use(uniqueBy(names.map(() => new Socket()), $));',
      { options: [{ check: 'fresh' }] },
    ),
  ],
};

/** A case in which `list` is provably fresh, given the `setup` before it. */
const built = (list, noun = 'objects', keys = [], setup = '') =>
  ofFresh(
    `${setup}use([...«new Set(${list})»]);`,
    noun,
    keys,
    `${setup}use(uniqueBy(${list}, $));`,
  );

const untyped = {
  valid: [
    'use([...new Set(users)], [...new Set(users.map((one) => one.id))]);',
    'use([...new Set(names.map((name) => new Promise(name)))]);',
    'use([...new Set(names.map((name) => cache.get(name) ?? new Tag(name)))]);',
    'const loop = (n) => loop(n); use([...new Set(names.map(loop))]);',
    'const walk = (n) => [n, ...n.children.flatMap(walk)]; use([...new Set(roots.flatMap(walk))]);',
    // Followed call by call, these would take 2^60 steps.
    Array.from({ length: 60 }, (_, n) => `const f${n} = (x) => (x ? f${n + 1}(x) : f${n + 1}(x));`)
      .concat('use([...new Set(names.map(f0))]);')
      .join(''),
    'use([...new Set(users.map((one) => Object.assign(one, { seen: true })))]);',
    'var a = b, b = a; use([...new Set(a)], a());',
    { code: 'use([...new Set(names.map((n) => new Tag(n)))]);', options: [{ allow: ['Tag'] }] },
  ],
  invalid: [
    built('[{ id: 1 }, { id: 1, code: 2 }]', 'objects', ['id']),
    built('[...users, { id: 1 }]'),
    built('points.map((p) => [p.x, p.y]).filter(Boolean)', 'arrays'),
    built('names.map((name) => new Date(name))', '`Date` objects'),
    built('names.flatMap((id) => (id ? [{ id }] : []))', 'objects', ['id']),
    built('Array.from(names, (id) => { const row = { id }; return row; })', 'objects', ['id']),
    built('Object.entries(user).concat(Object.entries(page))', 'arrays'),
    built('users.map((one) => Object.assign({}, one))'),
    built('[...users, ...made]', 'objects', [], 'const made = [{ id: 1 }];\nuse(made.length);\n'),
    built('names.map(toRow)', 'objects', ['id'], 'function toRow(id) { return { id }; }\n'),
    built(
      'rows',
      'objects',
      ['id'],
      'const rows = [];\nfor (const id of names) rows.push({ id });\n',
    ),
  ],
};

export const noObjectSetDedupe = { typed, untyped };
