import { from, importing, lodash, own, reports } from './case.ts';

const BY_VALUE = '{ equals: deepEqual }';

/** A faulty `key` of this package's `uniqueBy`, and the keys suggested in its place. */
function ofKey(list, key, message, parts = []) {
  const call = (criteria) => `uniqueBy(${list}, ${criteria});`;
  return reports(own('uniqueBy', call(`«${key}»`)), message, [
    ...parts.map((part) => ['compareParts', own('uniqueBy', call(part))]),
    ['compareDeeply', own('deepEqual, uniqueBy', call(`${key}, ${BY_VALUE}`))],
  ]);
}

const ofLibrary = (library, names, code) =>
  reports(from(library, names, code), 'freshKey', [
    ['compareParts', own('uniqueBy', `uniqueBy(points, ['x', 'y']);`)],
    [
      'compareDeeply',
      own('deepEqual, uniqueBy', `uniqueBy(points, (p: Point) => [p.x, p.y], ${BY_VALUE});`),
    ],
  ]);

const PAIR = '«(p: Point) => [p.x, p.y]»';
const DATES = ['objectKey', { name: 'uniqueBy', noun: '`Date` objects' }];

const typed = {
  valid: [
    own('uniqueBy', `uniqueBy(users, 'id'); uniqueBy(posts, ['author.id', (post) => post.slug]);`),
    own('uniqueBy', 'uniqueBy(users, (one) => one); uniqueBy(dates, (date) => date.getTime());'),
    own('uniqueBy', 'const self = <T,>(item: T) => item; uniqueBy(users, self);'),
    own('uniqueBy', `uniqueBy(users, 'createdAt', { equals: Object.is });`),
    own('uniqueBy', `uniqueBy(users, 'createdAt', anything);`),
    own('uniqueBy', `declare const jobs: { socket: Socket }[]; uniqueBy(jobs, 'socket');`),
    own(
      'uniqueBy',
      'declare const jobs: { done: Promise<1> }[]; uniqueBy(jobs, (job) => job.done);',
    ),
    own(
      'uniqueBy',
      'declare const byId: Map<string, User>; uniqueBy(names, (id) => byId.get(id));',
      'declare function ownerOf(name: string): User; const groups = new Map<User, string[]>(); for (const name of names) { const owner = ownerOf(name); const group = groups.get(owner) ?? []; group.push(name); groups.set(owner, group); } use(groups);',
      'declare function ownerOf(name: string): User; const groups = new Map<User, string[]>(); for (const name of names) { const owner = ownerOf(name); if (!groups.has(owner)) groups.set(owner, []); groups.get(owner)!.push(name); } use(groups);',
    ),
    lodash('uniqBy, identity', `uniqBy(users, identity); uniqBy(users, ['id', 'email']);`),
    'const uniqBy = (...args: unknown[]) => args; uniqBy(points, (p: Point) => [p.x, p.y]);',
    'use([...new Map(users.map((one) => [one.id, one])).values()]);',
    'const byAuthor = new Map(posts.map((post) => [post.author, post])); byAuthor.get(user);',
    'use(new Map(names.map((name) => [new RegExp(name), name])));',
  ],
  invalid: [
    ofKey(
      'points',
      '(p) => [p.x, p.y]',
      ['freshKey', { name: 'uniqueBy', noun: '`number[]` arrays' }],
      [`['x', 'y']`],
    ),
    ofKey('points', '({ x, y }) => ({ x, y })', 'freshKey', [`['x', 'y']`]),
    ofKey('users', '(u) => [u.id, u.createdAt]', 'freshKey'),
    ofKey('users', `'createdAt'`, DATES),
    reports(
      own('uniqueBy', `const by = ['id', «'createdAt'»] as const; uniqueBy(users, by);`),
      DATES,
    ),
    ofKey('posts', `'author.createdAt'`, DATES),
    ofKey('users', '(u) => u.createdAt', DATES),
    ofKey('posts', `'tags'`, ['objectKey', { name: 'uniqueBy', noun: '`string[]` arrays' }]),
    ofKey('posts', `'author'`, 'objectKey', [`'author.id'`, `'author.email'`]),
    reports(
      own('isUniqueBy', `isUniqueBy(users, ['id', «'createdAt'»], { missing: 'keep' });`),
      'objectKey',
      [
        [
          'compareDeeply',
          own(
            'deepEqual, isUniqueBy',
            `isUniqueBy(users, ['id', 'createdAt'], { missing: 'keep', equals: deepEqual });`,
          ),
        ],
      ],
    ),
    reports(own('UniqueSet', `new UniqueSet(users, «'createdAt'»);`), 'objectKey', [
      [
        'compareDeeply',
        own('UniqueSet, deepEqual', `new UniqueSet(users, 'createdAt', ${BY_VALUE});`),
      ],
    ]),
    reports(own('uniqueBy', 'uniqueBy(users, «async (u) => u.id»);'), 'promiseKey'),
    reports(
      lodash('uniqBy', 'declare function hash(u: User): Promise<string>; uniqBy(users, «hash»);'),
      'promiseKey',
    ),
    ofLibrary('lodash', '{ uniqBy }', `uniqBy(points, ${PAIR});`),
    ofLibrary('lodash/fp', '{ uniqBy }', `uniqBy(${PAIR})(points);`),
    ofLibrary('es-toolkit', '{ uniqBy }', `uniqBy(points, ${PAIR});`),
    ofLibrary('remeda', '* as R', `R.uniqueBy(points, ${PAIR});`),
    reports(from('remeda', '* as R', `R.pipe(points, R.uniqueBy(${PAIR}));`), 'freshKey'),
    reports(from('lodash', '_', `_.chain(users).uniqBy(«'createdAt'»).value();`), 'objectKey'),
    reports('use([...new Map(points.map((p) => [«[p.x, p.y]», p])).values()]);', 'freshKey', [
      [
        'compareParts',
        importing('uniqueBy', `use(uniqueBy(points, ['x', 'y'], { keep: 'last' }));`),
      ],
      [
        'compareDeeply',
        importing(
          'deepEqual, uniqueBy',
          `use(uniqueBy(points, (p) => [p.x, p.y], { keep: 'last', equals: deepEqual }));`,
        ),
      ],
    ]),
    reports('use(new Map(points.map((p) => [«[p.x, p.y]», p])));', 'freshKey'),
    reports('use(new Map(users.map((u) => [«u.createdAt», u])).size);', 'objectKey'),
    reports(
      'users.filter((u, i) => users.findIndex((o) => o.createdAt === «u.createdAt») === i);',
      'objectKey',
      [
        [
          'compareDeeply',
          importing('deepEqual, uniqueBy', `uniqueBy(users, 'createdAt', ${BY_VALUE});`),
        ],
      ],
    ),
  ],
};

const untyped = {
  valid: [
    lodash('uniqBy', `uniqBy(users, 'createdAt'); uniqBy(users, (u) => [u.a, u.b].join());`),
    lodash('uniqBy', 'uniqBy(users, (u) => u.id ?? {});'),
  ],
  invalid: [
    ofKey(
      'posts',
      'function (post) { return [post.author.id, post.slug]; }',
      ['freshKey', { name: 'uniqueBy', noun: 'arrays' }],
      [`['author.id', 'slug']`],
    ),
    ofKey('users', '(u) => new Date(u.at)', [
      'freshKey',
      { name: 'uniqueBy', noun: '`Date` objects' },
    ]),
    ofKey('users', '(u) => Object.values(u)', ['freshKey', { name: 'uniqueBy', noun: 'arrays' }]),
    reports(
      lodash('pick, uniqBy', 'uniqBy(users, «(u) => pick(u, keys)»);'),
      ['freshKey', { name: 'uniqBy', noun: 'objects' }],
      [
        [
          'compareDeeply',
          lodash(
            'pick',
            own('deepEqual, uniqueBy', `uniqueBy(users, (u) => pick(u, keys), ${BY_VALUE});`),
          ),
        ],
      ],
    ),
    reports(lodash('uniqBy', 'uniqBy(users, «async (u) => u.id»);'), 'promiseKey'),
    reports(
      from('es-toolkit', '{ uniqBy }', 'uniqBy(users, «(u, i) => [u.id, i % 2]»);'),
      'freshKey',
    ),
  ],
};

export const noObjectKey = { typed, untyped };
