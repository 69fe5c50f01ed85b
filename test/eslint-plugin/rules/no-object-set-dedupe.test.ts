import { noObjectSetDedupe as variations } from '../cases/no-object-set-dedupe.ts';
import { testRule } from './tester.ts';

// Which fields are offered as keys is a guess from their names, such as `id`. No report rests on one.
const cases = {
  untyped: {
    valid: [
      {
        name: 'items of unknown kind',
        code: 'export const merge = (a, b) => [...new Set([...a, ...b])];',
      },
      {
        name: 'a registry of existing objects',
        code: `
          const selected = new Set([user]);
          use(selected.has(user));`,
      },
      {
        name: 'a class that is allowed',
        code: 'use([...new Set(names.map((name) => new Layer(name)))]);',
        options: [{ allow: ['Layer'] }],
      },
    ],
    invalid: [
      {
        name: 'objects built by `map`',
        code: 'use([...«new Set(names.map((id) => ({ id })))»]);',
        messageId: 'freshObjects',
        data: { name: 'Set', noun: 'objects' },
        suggestions: [
          {
            messageId: 'compareKey',
            data: { key: 'id' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(names.map((id) => ({ id })), 'id'));`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy(names.map((id) => ({ id })), { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'new Dates',
        code: 'use(«new Set(names.map((name) => new Date(name)))».size);',
        messageId: 'freshObjects',
        data: { name: 'Set', noun: '`Date` objects' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy(names.map((name) => new Date(name)), { equals: deepEqual }).length);`,
          },
        ],
      },
      {
        name: 'a Set that is filled by hand',
        code: `
          const sizes = new Set();
          for (const code of names) «sizes.add({ code })»;
          use([...sizes]);`,
        messageId: 'freshObjects',
        data: { name: 'Set', noun: 'objects' },
        suggestions: [
          {
            messageId: 'compareKey',
            data: { key: 'code' },
            output: `
              import { UniqueSet } from 'typed-unique';

              const sizes = new UniqueSet([], 'code');
              for (const code of names) sizes.add({ code });
              use([...sizes]);`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { UniqueSet, deepEqual } from 'typed-unique';

              const sizes = new UniqueSet([], { equals: deepEqual });
              for (const code of names) sizes.add({ code });
              use([...sizes]);`,
          },
        ],
      },
      {
        name: 'a helper in the same file',
        code: `
          const distinct = (items) => [...new Set(items)];
          use(«distinct(names.map((name) => [name]))»);`,
        messageId: 'freshObjects',
        data: { name: 'distinct', noun: 'arrays' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              const distinct = (items) => [...new Set(items)];
              use(uniqueBy(names.map((name) => [name]), { equals: deepEqual }));`,
          },
        ],
      },
    ],
  },
  typed: {
    valid: [
      {
        name: 'primitives',
        code: 'use([...new Set(names)], [...new Set(users.map((user) => user.id))]);',
      },
      {
        name: 'objects with methods, by default',
        code: 'use([...new Set(sockets)]);',
      },
      {
        name: 'items that are looked up in a table',
        code: `
          declare const byId: Record<string, User>;
          use([...new Set(names.map((id) => byId[id]))]);`,
      },
      {
        name: 'data, when only new objects are checked',
        code: 'use([...new Set(users)]);',
        options: [{ check: 'fresh' }],
      },
      {
        name: 'a type that is allowed',
        code: 'use([...new Set(users)]);',
        options: [{ allow: ['User'] }],
      },
    ],
    invalid: [
      {
        name: 'plain data in a Set',
        code: 'use([...«new Set([...users, ...page])»]);',
        messageId: 'equalFields',
        data: { name: 'Set', noun: '`User` objects' },
        suggestions: [
          {
            messageId: 'compareKey',
            data: { key: 'id' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy([...users, ...page], 'id'));`,
          },
          {
            messageId: 'compareKey',
            data: { key: 'email' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy([...users, ...page], 'email'));`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy([...users, ...page], { equals: deepEqual }));`,
          },
          {
            messageId: 'stateIdentity',
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy([...users, ...page], (item) => item));`,
          },
        ],
      },
      {
        name: 'plain data searched with `indexOf`',
        code: 'use(«points.filter((point, i) => points.indexOf(point) === i)»);',
        messageId: 'equalFields',
        data: { name: 'indexOf', noun: '`Point` objects' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy(points, { equals: deepEqual }));`,
          },
          {
            messageId: 'stateIdentity',
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(points, (item) => item));`,
          },
        ],
      },
      {
        name: 'data whose id is optional',
        code: 'export const tidy = (drafts: { id?: string; text: string }[]) => [...«new Set(drafts)»];',
        messageId: 'equalFields',
        data: { name: 'Set', noun: '`{ id?: string | undefined; text: string; }` objects' },
        suggestions: [
          {
            messageId: 'compareKey',
            data: { key: 'id' },
            output: `
              import { uniqueBy } from 'typed-unique';

              export const tidy = (drafts: { id?: string; text: string }[]) => uniqueBy(drafts, 'id', { missing: 'keep' });`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              export const tidy = (drafts: { id?: string; text: string }[]) => uniqueBy(drafts, { equals: deepEqual });`,
          },
          {
            messageId: 'stateIdentity',
            output: `
              import { uniqueBy } from 'typed-unique';

              export const tidy = (drafts: { id?: string; text: string }[]) => uniqueBy(drafts, (item) => item);`,
          },
        ],
      },
      {
        name: 'Dates given to lodash',
        code: `
          import { uniq } from 'lodash';
          use(«uniq(dates)»);`,
        messageId: 'equalValues',
        data: { name: 'uniq', noun: '`Date` objects' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(dates, { equals: deepEqual }));`,
          },
          {
            messageId: 'stateIdentity',
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(dates, (item) => item));`,
          },
        ],
      },
      {
        name: 'a class with an equality of its own',
        code: 'use(Array.from(«new Set(prices)»));',
        messageId: 'equalValues',
        data: { name: 'Set', noun: '`Money` objects' },
        suggestions: [
          {
            messageId: 'compareByMethod',
            data: { what: 'the items', method: 'equals' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(prices, { equals: (a, b) => a.equals(b) }));`,
          },
          {
            messageId: 'stateIdentity',
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(prices, (item) => item));`,
          },
        ],
      },
      {
        name: 'objects with methods',
        code: 'use([...«new Set(sockets)»]);',
        options: [{ check: 'all' }],
        messageId: 'equalFields',
        data: { name: 'Set', noun: '`Socket` objects' },
        suggestions: [
          {
            messageId: 'compareKey',
            data: { key: 'id' },
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(sockets, 'id'));`,
          },
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';

              use(uniqueBy(sockets, { equals: deepEqual }));`,
          },
          {
            messageId: 'stateIdentity',
            output: `
              import { uniqueBy } from 'typed-unique';

              use(uniqueBy(sockets, (item) => item));`,
          },
        ],
      },
    ],
  },
};

testRule('no-object-set-dedupe', cases, variations);
