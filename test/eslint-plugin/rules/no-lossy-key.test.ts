import { testRule } from './tester.ts';

testRule('no-lossy-key', {
  untyped: {
    valid: [
      {
        name: 'a fallback and a guard',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, (user) => user.id || user.email));
          use(uniqBy(posts, (post) => post.author && post.author.id));`,
      },
      {
        name: 'parts with a separator',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, (user) => \`\${user.id}:\${user.email}\`));`,
        options: [{ text: true }],
      },
      {
        name: 'text that goes wrong only on some data, by default',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, (user) => \`\${user.id}\${user.email}\`));
          use(uniqBy(users, JSON.stringify));`,
      },
    ],
    invalid: [
      {
        name: 'a key function with no `return`',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «(user) => { user.id; }»));`,
        messageId: 'noResult',
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`id`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, 'id'));`,
          },
        ],
      },
      {
        name: 'a key that ignores the item',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «() => user.id»));`,
        messageId: 'constant',
      },
      {
        name: 'a field that the items are built without',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(names.map((id) => ({ id })), «(row) => row.slug»));`,
        messageId: 'absentField',
      },
      {
        name: 'a method that is not called',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, «(user) => user.email.toLowerCase»));`,
        messageId: 'uncalledMethod',
      },
      {
        name: 'parts joined by `&&`',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, (user) => «user.id && user.email»));`,
        messageId: 'droppedPart',
        data: { key: 'user.id && user.email', part: 'user.id' },
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`id` and `email`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, ['id', 'email']));`,
          },
        ],
      },
      {
        name: 'parts joined by a comma',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(users, (user) => («user.id, user.email»)));`,
        messageId: 'droppedPart',
        data: { key: 'user.id, user.email', part: 'user.id' },
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`id` and `email`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, ['id', 'email']));`,
          },
        ],
      },
      {
        name: 'objects as text',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(names.map((id) => ({ id })), «String»));`,
        messageId: 'objectText',
        data: { subject: 'each item' },
        suggestions: [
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
        name: 'parts with no separator',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, (user) => «\`\${user.id}\${user.email}\`»));`,
        options: [{ text: true }],
        messageId: 'noSeparator',
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`id` and `email`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, ['id', 'email']));`,
          },
        ],
      },
      {
        name: 'JSON as the key',
        code: `
          import { uniqBy } from 'lodash';
          use(uniqBy(users, (user) => «JSON.stringify(user)»));`,
        options: [{ text: true }],
        messageId: 'keyOrder',
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the item' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(users, { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'JSON of a class with an equality of its own',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(names.map((name) => new BigNumber(name)), «JSON.stringify»));`,
        options: [{ text: true }],
        messageId: 'keyOrder',
        suggestions: [
          {
            messageId: 'compareByMethod',
            data: { what: 'the items', method: 'eq' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(names.map((name) => new BigNumber(name)), { equals: (a, b) => a.eq(b) }));`,
          },
        ],
      },
      {
        name: 'a comparator with no `return`',
        code: `
          import { uniqWith } from 'lodash';
          use(uniqWith(users, «(a, b) => { a.id === b.id; }»));`,
        messageId: 'noAnswer',
        data: { name: 'uniqWith' },
      },
      {
        name: 'a comparator for sorting',
        code: `
          import { uniqWith } from 'lodash';
          use(uniqWith(users, (a, b) => «a.age - b.age»));`,
        messageId: 'difference',
        data: { name: 'uniqWith' },
      },
      {
        name: 'an item compared with itself',
        code: 'use(users.filter((user, i) => users.findIndex((other) => «other.id === other.id») === i));',
        messageId: 'selfComparison',
        data: { part: 'other.id' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'other.id === user.id' },
            output:
              'use(users.filter((user, i) => users.findIndex((other) => other.id === user.id) === i));',
          },
        ],
      },
      {
        name: '`=` for `===`',
        code: 'use(users.filter((user, i) => users.findIndex((other) => («other.id = user.id»)) === i));',
        messageId: 'assignment',
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'other.id === user.id' },
            output:
              'use(users.filter((user, i) => users.findIndex((other) => (other.id === user.id)) === i));',
          },
        ],
      },
      {
        name: 'a callback given to `indexOf`',
        code: 'use(users.filter((user, i) => users.indexOf(«(other) => other.id === user.id») === i));',
        messageId: 'callbackAsValue',
      },
      {
        name: 'a key sought among the items',
        code: 'use(users.filter((user, i, all) => all.indexOf(«user.id») === i));',
        messageId: 'keyWithItem',
        data: { part: 'user.id' },
      },
      {
        name: 'a plain object as the table of seen words',
        code: 'const met = {}; for (const word of names) if (!«met[word]») met[word] = true;',
        options: [{ text: true }],
        messageId: 'inheritedKey',
      },
    ],
  },
  typed: {
    valid: [
      {
        name: 'primitives as text',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(users, (user) => \`\${user.id}:\${user.age}\`));`,
      },
    ],
    invalid: [
      {
        name: 'a sum of numbers',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(points, (point) => «point.x + point.y»));`,
        messageId: 'sum',
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`x` and `y`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(points, ['x', 'y']));`,
          },
        ],
      },
      {
        name: 'an object in a template',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(posts, (post) => «\`\${post.author}-\${post.slug}\`»));`,
        messageId: 'objectText',
        data: { subject: '`post.author`' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: '`author` and `slug`' },
            output: `
              import { deepEqual, uniqueBy } from 'typed-unique';
              use(uniqueBy(posts, ['author', 'slug'], { equals: deepEqual }));`,
          },
        ],
      },
      {
        name: 'strings that are added',
        code: `
          import { uniqueBy } from 'typed-unique';
          use(uniqueBy(users, (user) => «user.id + user.email»));`,
        options: [{ text: true }],
        messageId: 'noSeparator',
        suggestions: [
          {
            messageId: 'compareParts',
            data: { keys: '`id` and `email`' },
            output: `
              import { uniqueBy } from 'typed-unique';
              use(uniqueBy(users, ['id', 'email']));`,
          },
        ],
      },
      {
        name: 'an optional field, with no `missing`',
        code: `
          import { uniqueBy } from 'typed-unique';
          declare const contacts: { email?: string }[];
          use(uniqueBy(contacts, «'email'»));`,
        options: [{ text: true }],
        messageId: 'optionalKey',
        suggestions: [
          {
            messageId: 'keepMissing',
            output: `
          import { uniqueBy } from 'typed-unique';
          declare const contacts: { email?: string }[];
          use(uniqueBy(contacts, 'email', { missing: 'keep' }));`,
          },
        ],
      },
    ],
  },
});
