import { preferUniqueBy as variations } from '../cases/prefer-unique-by.ts';
import { testRule } from './tester.ts';

const cases = {
  untyped: {
    valid: [
      {
        name: 'a Set',
        code: 'use([...new Set(names)]);',
      },
      {
        name: 'a filter that keeps the repeats',
        code: 'use(names.filter((name, i) => names.indexOf(name) !== i));',
      },
    ],
    invalid: [
      {
        name: '`indexOf`',
        code: 'use(«names.filter((name, i) => names.indexOf(name) === i)»);',
        messageId: 'quadraticSearch',
        data: { name: 'indexOf', noun: 'items' },
        suggestions: [
          {
            messageId: 'useUniqueBy',
            data: { what: 'the items themselves' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(names));`,
          },
        ],
      },
      {
        name: '`reduce` with `some`',
        code: 'use(«users.reduce((kept, user) => (kept.some((k) => k.id === user.id) ? kept : [...kept, user]), [])»);',
        messageId: 'quadraticSearch',
        data: { name: 'some', noun: 'items' },
        suggestions: [
          {
            messageId: 'useUniqueBy',
            data: { what: '`id`' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(users, 'id'));`,
          },
        ],
      },
      {
        name: 'a test that is more than equal keys',
        code: 'use(«points.filter((a, i) => points.findIndex((b) => Math.abs(a.x - b.x) < 1) === i)»);',
        messageId: 'quadraticSearch',
        data: { name: 'findIndex', noun: 'items' },
        suggestions: [
          {
            messageId: 'useUniqueBy',
            data: { what: 'with `Math.abs(a.x - b.x) < 1`' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(points, { equals: (a, b) => Math.abs(a.x - b.x) < 1 }));`,
          },
        ],
      },
      {
        name: '`uniqWith` and `isEqual`',
        code: `
          import { isEqual, uniqWith } from 'lodash';
          use(«uniqWith(users, isEqual)»);`,
        messageId: 'pairwiseEquality',
        data: { name: 'uniqWith', noun: 'items' },
        suggestions: [
          {
            messageId: 'useUniqueBy',
            data: { what: 'the items by value' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(users, { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'a round trip through JSON',
        code: 'use(«[...new Set(points.map((point) => JSON.stringify(point)))].map((text) => JSON.parse(text))»);',
        messageId: 'jsonRoundTrip',
        data: { noun: 'items' },
        suggestions: [
          {
            messageId: 'useUniqueBy',
            data: { what: 'the items by value' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy(points, { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'a wrapper around `deepEqual`',
        code: `
          import { deepEqual, uniqueBy } from 'typed-unique';
          use(uniqueBy(users, { equals: «(a, b) => deepEqual(a, b)» }));`,
        messageId: 'wrappedEquality',
        suggestions: [
          {
            messageId: 'write',
            output: `
          import { deepEqual, uniqueBy } from 'typed-unique';
          use(uniqueBy(users, { equals: deepEqual }));`,
          },
        ],
      },
    ],
  },
  typed: {
    valid: [
      {
        name: "a comparator of the user's own",
        code: `
          import { uniqWith } from 'lodash';
          use(uniqWith(points, (a, b) => Math.abs(a.x - b.x) < 1));`,
      },
    ],
    invalid: [
      {
        name: 'a string key, which is safe to fix',
        code: 'export const kept = «users.filter((a, i) => users.findIndex((b) => a.id === b.id) === i)»;',
        messageId: 'quadraticSearch',
        data: { name: 'findIndex', noun: '`User` items' },
        output: `
          import { uniqueBy } from 'typed-unique';

          export const kept = uniqueBy(users, 'id');`,
      },
      {
        name: 'number keys, which may be NaN',
        code: 'export const kept = «points.filter((a, i) => points.findIndex((b) => a.x === b.x && a.y === b.y) === i)»;',
        messageId: 'quadraticSearch',
        data: { name: 'findIndex', noun: '`Point` items' },
        suggestions: [
          {
            messageId: 'useUniqueBy',
            data: { what: '`x` and `y`' },
            output: `
              import { uniqueBy } from 'typed-unique';

              export const kept = uniqueBy(points, ['x', 'y']);`,
          },
        ],
      },
    ],
  },
};

testRule('prefer-unique-by', cases, variations);
