import { from, lodash, own, reports } from './case.ts';

const byKeys = (criteria) => [['useKeys', own('uniqueBy', `uniqueBy(users, ${criteria});`)]];

const typed = {
  valid: [
    lodash(
      'uniqBy',
      `uniqBy(users, 'email'); uniqBy(posts, 'author.id'); uniqBy(posts, 'tags[0]');`,
    ),
    lodash(
      'uniqBy',
      `uniqBy(names, 'length'); uniqBy(names, parseInt); uniqBy(anything, 'emial');`,
    ),
    lodash('uniqBy', `declare const rows: Record<string, 1>[]; uniqBy(rows, 'emial');`),
    lodash('uniqBy', `declare const rows: (User | Post)[]; uniqBy(rows, 'slug');`),
    lodash('uniqBy', `declare const rows: { 'a.b': 1 }[]; uniqBy(rows, 'a.b');`),
    lodash('uniqBy', `declare const rows: object[] | unknown[]; uniqBy(rows, 'id');`),
    lodash('uniqBy', `<T extends Point>(rows: T[]) => uniqBy(rows, 'z');`),
    lodash('uniqWith, isEqual', 'uniqWith(users, isEqual); uniqWith(users, (a, b) => a === b);'),
    lodash('union, unionBy', `union(names, ['a']); unionBy(users, page, 'id');`),
    from('lodash/fp', '{ uniqBy }', `uniqBy('id', users); uniqBy('id')(users);`),
  ],
  invalid: [
    reports(
      lodash('uniq', `uniq(users, «'id'»);`),
      ['ignoredArgument', { name: 'uniq', advice: ' `uniqBy` would use it.' }],
      byKeys(`'id'`),
    ),
    reports(
      lodash('uniq', `uniq(users, «['id', 'age']»);`),
      'ignoredArgument',
      byKeys(`['id', 'age']`),
    ),
    reports(lodash('uniq', 'uniq(users, «page»);'), 'ignoredArgument'),
    reports(lodash('uniq', 'uniq(users, «(u, index) => u.id ?? index»);'), 'ignoredArgument'),
    reports(lodash('uniqWith', 'uniqWith(users, «(a, b) => a.age > 17»);'), 'keyAsComparator'),
    reports(lodash('uniq', `uniq(users, «'emial'»);`), 'ignoredArgument'),
    reports(
      lodash('uniqBy', `uniqBy(users, 'id', «'age'»);`),
      'ignoredArgument',
      byKeys(`['id', 'age']`),
    ),
    reports(lodash('uniqWith', `uniqWith(users, «'id'»);`), 'ignoredArgument', byKeys(`'id'`)),
    reports(lodash('union', `union(users, page, «'id'»);`), 'ignoredArgument', [
      ['useKeys', own('unionOf', `unionOf([users, page], 'id');`)],
    ]),
    reports(
      lodash('uniqBy', `uniqBy(users, «['id', 'age']»);`),
      'arrayShorthand',
      byKeys(`['id', 'age']`),
    ),
    reports(lodash('uniqBy', 'uniqBy(users, «{ age: 1 }»);'), 'objectShorthand'),
    reports(lodash('isEqual, uniqBy', 'uniqBy(users, «isEqual»);'), 'comparatorAsKey', [
      ['compareDeeply', own('deepEqual, uniqueBy', 'uniqueBy(users, { equals: deepEqual });')],
    ]),
    reports(lodash('uniqBy', 'uniqBy(users, «(a, b) => a.id === b.id»);'), 'comparatorAsKey', [
      ['useComparator', own('uniqueBy', 'uniqueBy(users, { equals: (a, b) => a.id === b.id });')],
    ]),
    reports(lodash('uniqBy', 'uniqBy(users, «Object.is»);'), 'comparatorAsKey', [
      ['useComparator', own('uniqueBy', 'uniqueBy(users, { equals: Object.is });')],
    ]),
    reports(
      lodash('uniqWith', 'uniqWith(users, «(u) => u.id»);'),
      'keyAsComparator',
      byKeys('(u) => u.id'),
    ),
    reports(
      lodash('uniqBy', `uniqBy(users, «'emial'»);`),
      ['unknownPath', { type: 'User', key: 'emial' }],
      [['correctPath', lodash('uniqBy', `uniqBy(users, 'email');`)]],
    ),
    reports(
      from('es-toolkit/compat', '{ uniqBy }', `uniqBy(posts, «'author.ID'»);`),
      'unknownPath',
      [['correctPath', from('es-toolkit/compat', '{ uniqBy }', `uniqBy(posts, 'author.id');`)]],
    ),
    reports(from('./barrel', '{ uniqBy }', `uniqBy(points, «'\\x1bname'»);`), [
      'unknownPath',
      { type: 'Point', key: '\\u001bname' },
    ]),
    reports(from('lodash', '_', `_(users).uniqBy(«'nickname'»).value();`), 'unknownPath'),
  ],
};

const untyped = {
  valid: [
    lodash('uniqBy', `uniqBy(users, 'emial'); uniqBy(users, key); uniqBy(users, (u, n = 1) => n);`),
    lodash('uniqWith', 'uniqWith(users, (...pair) => same(pair)); uniqWith(users, same);'),
    lodash('uniqWith', 'uniqWith(users, function (a) { return a === arguments[1]; });'),
    lodash('uniqBy', 'uniqBy(users, (u, index) => u.id);'),
    lodash(
      'uniqBy',
      'function label(u, short) { return short ? u.id : u.name; } uniqBy(users, label);',
    ),
    lodash('uniq', 'lists.map(uniq); uniq(...args);'),
    from('underscore', '_', `_.uniq(users, 'id'); _.uniq(users, false, (u) => u.id);`),
    from('lodash', '_', `_(users).value().uniq('id');`),
    `function uniq() {} uniq(users, 'id'); (_) => _.uniq(users, 'id');`,
  ],
  invalid: [
    reports(`const _ = require('lodash');\n_.uniq(users, «(u) => u.id»);`, 'ignoredArgument', [
      ['useKeys', `const { uniqueBy } = require('typed-unique');\nuniqueBy(users, (u) => u.id);`],
    ]),
    reports(lodash('uniqBy', 'uniqBy(users, «(u, index) => u.id ?? index»);'), 'secondParameter'),
    reports(
      lodash('uniqBy', 'const same = (a, b) => a.x === b.x && !b.y;\nuniqBy(users, «same»);'),
      'comparatorAsKey',
      [
        [
          'useComparator',
          own(
            'uniqueBy',
            'const same = (a, b) => a.x === b.x && !b.y;\nuniqueBy(users, { equals: same });',
          ),
        ],
      ],
    ),
    reports(`const once = require('lodash').uniq;\nonce(users, «true»);`, 'ignoredArgument'),
    reports(
      from('lodash', '_', 'const { uniq: once } = _;\nonce(users, «true»);'),
      'ignoredArgument',
    ),
    reports(`const { uniq } = await import('lodash-es');\nuniq(users, «true»);`, 'ignoredArgument'),
    reports(
      from('lodash.uniqby', 'by', `by(users, «['id', 'age']»);`),
      'arrayShorthand',
      byKeys(`['id', 'age']`),
    ),
    reports(
      from('lodash', '_', `_.chain(users).filter(ok).uniq(«'id'»).value();`),
      'ignoredArgument',
      [['write', from('lodash', '_', `_.chain(users).filter(ok).uniqBy('id').value();`)]],
    ),
  ],
};

export const noMisusedUniq = { typed, untyped };
