import { noObjectKey as variations } from '../cases/no-object-key.ts';
import { testRule } from './tester.ts';

// Which fields are offered as keys is a guess from their names, such as `id`. No report rests on one.
const cases = {
  untyped: {
    valid: [
      {
        name: 'several keys, as this package takes them',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(points, ['x', 'y']));`,
      },
      {
        name: 'a key of unknown kind',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(posts, (post) => post.author));`,
      },
    ],
    invalid: [
      {
        name: 'an array as the key',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(points, «(point) => [point.x, point.y]»));`,
        messageId: 'freshKey',
        data: { noun: 'arrays', name: 'uniqBy' },
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`x` and `y`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(points, ['x', 'y']));`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: '`(point) => [point.x, point.y]`' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(points, (point) => [point.x, point.y], { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'an array as the key of a Map',
        code: 'use([...new Map(points.map((point) => [«[point.x, point.y]», point])).values()]);',
        messageId: 'freshKey',
        data: { noun: 'arrays', name: 'Map' },
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`x` and `y`' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(points, ['x', 'y'], { keep: 'last' }));`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: '`[point.x, point.y]`' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy(points, (point) => [point.x, point.y], { keep: 'last', equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'a new Date as the key of a Map that is filled by hand',
        code: `
          const byDay = new Map();
          for (const user of users) byDay.set(«new Date(user.age)», user);
          use([...byDay.values()]);`,
        messageId: 'freshKey',
        data: { noun: '`Date` objects', name: 'Map' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'new Date(user.age).getTime()' },
            output: `
              const byDay = new Map();
              for (const user of users) byDay.set(new Date(user.age).getTime(), user);
              use([...byDay.values()]);`,
          },
        ],
      },
      {
        name: 'an async key function',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «async (user) => user.id»));`,
        messageId: 'promiseKey',
        data: { name: 'uniqBy' },
      },
      {
        name: "es-toolkit/fp's `unionBy`, which starts with the list that comes last",
        code: `
          import { unionBy } from 'es-toolkit/fp';
          use(unionBy(b, «(p) => [p.x, p.y]»)(a));`,
        messageId: 'freshKey',
        suggestions: [
          {
            messageId: 'compareParts',
            output: `
          import { unionOf } from 'typed-unique';
          use(unionOf([a, b], ['x', 'y']));`,
          },
          {
            messageId: 'compareDeeply',
            output: `
          import { deepEqual, unionOf } from 'typed-unique';
          use(unionOf([a, b], (p) => [p.x, p.y], { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'a lazy `uniqBy`, which `uniqueBy` would make eager',
        code: `
          import { uniqBy } from 'es-toolkit/iterator';
          use(uniqBy(points.values(), «(p) => [p.x, p.y]»));`,
        messageId: 'freshKey',
      },
      {
        name: 'a part of `anyOf`, which no list of keys can stand for',
        code: `
          import { anyOf, uniqueBy } from 'typed-unique';
          use(uniqueBy(points, anyOf('id', «(p) => [p.x, p.y]»)));`,
        messageId: 'freshKey',
      },
    ],
  },
  typed: {
    valid: [
      {
        name: 'keys that are compared by value',
        code: `
          import { deepEqual, uniqueBy } from 'typed-unique';
          use(uniqueBy(users, 'createdAt', { equals: deepEqual }));`,
      },
      {
        name: 'identity that is stated',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(users, (user) => user), uniqueBy(posts, 'author', { equals: Object.is }));`,
      },
    ],
    invalid: [
      {
        name: 'a path to a Date',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(users, «'createdAt'»));`,
        messageId: 'objectKey',
        data: { noun: '`Date` objects', name: 'uniqueBy' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: '`createdAt`' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(users, 'createdAt', { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'a path to plain data',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(posts, «'author'»));`,
        messageId: 'objectKey',
        data: { noun: '`User` objects', name: 'uniqBy' },
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`author.id`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(posts, 'author.id'));`,
          },
          {
            messageId: 'compareParts',
            data: { keys: '`author.email`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(posts, 'author.email'));`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: '`author`' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(posts, 'author', { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'a class with an equality of its own',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(orders, «(order) => order.price»));`,
        messageId: 'objectKey',
        data: { noun: '`Money` objects', name: 'uniqueBy' },
        suggestions: [
          {
            messageId: 'compareByMethod',
            data: { what: '`price`', method: 'equals' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(orders, (order) => order.price, { equals: (a, b) => a.equals(b) }));`,
          },
        ],
      },
      {
        name: 'Dates compared in a search',
        code: 'use(users.filter((a, i) => users.findIndex((b) => «a.createdAt» === b.createdAt) === i));',
        messageId: 'objectKey',
        data: { noun: '`Date` objects', name: 'findIndex' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: '`createdAt`' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy(users, 'createdAt', { equals: deepEqual }));`,
          },
        ],
      },
    ],
  },
};

testRule('no-object-key', cases, variations);
