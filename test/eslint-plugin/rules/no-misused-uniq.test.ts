import { noMisusedUniq as variations } from '../cases/no-misused-uniq.ts';
import { testRule } from './tester.ts';

const cases = {
  untyped: {
    valid: [
      {
        name: 'calls that mean what they say',
        code: `
          import { isEqual, unionBy, uniqBy, uniqWith } from 'lodash';
          use(uniqBy(users, 'id'), uniqWith(users, isEqual), unionBy(users, page, 'id'));`,
      },
      {
        name: 'underscore, whose `uniq` takes a key',
        code: `
          import _ from 'underscore';
          use(_.uniq(users, 'id'));`,
      },
      {
        name: 'lodash/fp, which takes the key first',
        code: `
          import { uniqBy } from 'lodash/fp';
          use(uniqBy('id', users));`,
      },
    ],
    invalid: [
      {
        name: 'the key before the list',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy('id', «[user]»));`,
        messageId: 'swappedArguments',
        data: { name: 'uniqBy' },
      },
      {
        name: 'a second key',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, 'id', «'email'»));`,
        messageId: 'ignoredArgument',
        data: { name: 'uniqBy', advice: '' },
        suggestions: [
          {
            messageId: 'useKeys',
            data: { keys: '`id` and `email`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, ['id', 'email']));`,
          },
        ],
      },
      {
        name: 'several keys given to `unionBy`',
        code: `
          import { unionBy } from 'lodash';
          use(unionBy(users, page, «['id', 'email']»));`,
        messageId: 'keysAsList',
        data: { name: 'unionBy' },
        suggestions: [
          {
            messageId: 'useKeys',
            data: { keys: '`id` and `email`' },
            output: `
              import { unionOf } from 'typed-unique';
              use(unionOf([users, page], ['id', 'email']));`,
          },
        ],
      },
      {
        name: 'several keys given to `uniqBy`',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «['id', 'email']»));`,
        messageId: 'arrayShorthand',
        data: { name: 'uniqBy' },
        suggestions: [
          {
            messageId: 'useKeys',
            data: { keys: '`id` and `email`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, ['id', 'email']));`,
          },
        ],
      },
      {
        name: 'an object as the key',
        code: `
          import _ from 'lodash';
          use(_(users).uniqBy(«{ id: true }»).value());`,
        messageId: 'objectShorthand',
        data: { name: 'uniqBy' },
      },
      {
        name: 'a boolean as the key',
        code: `
          import uniqBy from 'lodash/uniqBy';
          use(uniqBy(users, «true»));`,
        messageId: 'booleanKey',
        data: { name: 'uniqBy' },
      },
      {
        name: '`isEqual` as the key',
        code: `
          import { isEqual, uniqBy } from 'lodash';
          use(uniqBy(users, «isEqual»));`,
        messageId: 'comparatorAsKey',
        data: { name: 'uniqBy' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(users, { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'a comparator as the key',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «(a, b) => a.id === b.id»));`,
        messageId: 'comparatorAsKey',
        data: { name: 'uniqBy' },
        suggestions: [
          {
            messageId: 'useComparator',
            data: { comparator: '(a, b) => a.id === b.id' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, { equals: (a, b) => a.id === b.id }));`,
          },
        ],
      },
      {
        name: 'a key function that expects an index',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «(user, index) => user.id ?? index»));`,
        messageId: 'secondParameter',
        data: { name: 'uniqBy' },
      },
      {
        name: 'a key as the comparator',
        code: `
          import { uniqWith } from 'lodash';
          use(uniqWith(users, «(user) => user.id»));`,
        messageId: 'keyAsComparator',
        data: { name: 'uniqWith' },
        suggestions: [
          {
            messageId: 'useKeys',
            data: { keys: '`id`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, (user) => user.id));`,
          },
        ],
      },
      {
        name: 'a key given to `uniq` in a chain',
        code: `
          import _ from 'lodash';
          use(_(users).uniq(«'id'»).value());`,
        data: { name: 'uniq', advice: ' `uniqBy` would use it.' },
        messageId: 'ignoredArgument',
        suggestions: [
          {
            messageId: 'write',
            output: `
          import _ from 'lodash';
          use(_(users).uniqBy('id').value());`,
          },
        ],
      },
      {
        name: 'a comparator in the place of a key of this package',
        code: `
          import { deepEqual, isUniqueBy } from 'typed-unique';
          use(isUniqueBy(users, «deepEqual», { missing: 'keep' }));`,
        messageId: 'comparatorAsKey',
        suggestions: [
          {
            messageId: 'compareDeeply',
            output: `
          import { deepEqual, isUniqueBy } from 'typed-unique';
          use(isUniqueBy(users, { missing: 'keep', equals: deepEqual }));`,
          },
        ],
      },
    ],
  },
  typed: {
    valid: [
      {
        name: 'a path that exists',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(posts, 'author.email'));`,
      },
      {
        name: 'a path into `any`',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(anything, 'emial'));`,
      },
    ],
    invalid: [
      {
        name: 'a misspelt path',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(posts, «'author.emial'»));`,
        messageId: 'unknownPath',
        data: { type: 'User', key: 'emial' },
        suggestions: [
          {
            messageId: 'correctPath',
            data: { path: 'author.email' },
            output: `
              import { uniqBy } from 'lodash';
              use(uniqBy(posts, 'author.email'));`,
          },
        ],
      },
      {
        name: 'a path like none that exists',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «'nickname'»));`,
        messageId: 'unknownPath',
        data: { type: 'User', key: 'nickname' },
      },
    ],
  },
};

testRule('no-misused-uniq', cases, variations);
