import { testRule } from './tester.ts';

testRule('no-broken-duplicate-check', {
  untyped: {
    valid: [
      {
        name: 'a check that works',
        code: `
          const kept = [];
          for (const name of names) if (!kept.includes(name)) kept.push(name);`,
      },
      {
        name: 'a Set that is asked and then filled',
        code: `
          const seen = new Set();
          use(users.filter((user) => !seen.has(user.id) && seen.add(user.id)));`,
      },
      {
        name: 'an item that is moved to the end',
        code: `
          const recent = [];
          for (const name of names) {
            if (recent.includes(name)) recent.splice(recent.indexOf(name), 1);
            recent.push(name);
          }`,
      },
      {
        name: 'a Set that other code may fill',
        code: `
          const seen = new Set();
          use(seen, users.filter((user) => !seen.has(user.id)));`,
      },
      {
        name: 'neighbours in a sorted list',
        code: `
          import { sortBy, sortedUniqBy } from 'lodash';
          use(sortedUniqBy(sortBy(users, 'id'), 'id'));`,
      },
    ],
    invalid: [
      {
        name: 'an index taken for a boolean',
        code: `
          const kept = [];
          for (const name of names) if («kept.indexOf(name)») kept.push(name);`,
        messageId: 'wrongIndexTest',
        data: { name: 'indexOf' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'kept.indexOf(name) === -1' },
            output: `
              const kept = [];
              for (const name of names) if (kept.indexOf(name) === -1) kept.push(name);`,
          },
        ],
      },
      {
        name: 'an index test that is off by one',
        code: `
          const kept = [];
          for (const name of names) if («kept.indexOf(name) <= 0») kept.push(name);`,
        messageId: 'wrongIndexTest',
        data: { name: 'indexOf' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'kept.indexOf(name) === -1' },
            output: `
              const kept = [];
              for (const name of names) if (kept.indexOf(name) === -1) kept.push(name);`,
          },
        ],
      },
      {
        name: 'an item compared with an index',
        code: `
          const kept = [];
          for (const user of users) if («kept.find((k) => k.id === user.id) === -1») kept.push(user);`,
        messageId: 'wrongIndexTest',
        data: { name: 'find' },
      },
      {
        name: 'an index that is not compared with the position',
        code: 'use(users.filter((user, i, all) => «all.findIndex((other) => other.id === user.id)»));',
        messageId: 'wrongIndexTest',
        data: { name: 'findIndex' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'all.findIndex((other) => other.id === user.id) === i' },
            output:
              'use(users.filter((user, i, all) => all.findIndex((other) => other.id === user.id) === i));',
          },
        ],
      },
      {
        name: 'appending only what is already there',
        code: `
          const kept = [];
          for (const name of names) if («kept.includes(name)») kept.push(name);`,
        messageId: 'inverted',
        suggestions: [
          {
            messageId: 'write',
            data: { code: '!kept.includes(name)' },
            output: `
              const kept = [];
              for (const name of names) if (!kept.includes(name)) kept.push(name);`,
          },
        ],
      },
      {
        name: '`in` on an array',
        code: `
          const kept = [];
          for (const name of names) if (!(«name in kept»)) kept.push(name);`,
        messageId: 'indexedByValue',
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'kept.includes(name)' },
            output: `
              const kept = [];
              for (const name of names) if (!(kept.includes(name))) kept.push(name);`,
          },
        ],
      },
      {
        name: 'an array indexed by the value',
        code: `
          const kept = [];
          for (const name of names) if (!«kept[name]») kept.push(name);`,
        messageId: 'indexedByValue',
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'kept.includes(name)' },
            output: `
              const kept = [];
              for (const name of names) if (!kept.includes(name)) kept.push(name);`,
          },
        ],
      },
      {
        name: 'the result of `filter` as a test',
        code: `
          const kept = [];
          for (const name of names) if (!«kept.filter((k) => k === name)») kept.push(name);`,
        messageId: 'alwaysTruthy',
        data: { name: 'filter' },
      },
      {
        name: 'the result of `add` as a test',
        code: `
          const seen = new Set();
          use(users.filter((user) => «seen.add(user.id)»));`,
        messageId: 'alwaysTruthy',
        data: { name: 'add' },
      },
      {
        name: 'seeking an id and adding an object',
        code: `
          const kept = [];
          for (const id of names) if (!«kept.includes(id)») kept.push({ id });`,
        messageId: 'otherValue',
        data: { name: 'includes' },
      },
      {
        name: 'seeking a name and adding it in lower case',
        code: `
          const seen = new Set();
          for (const name of names) if (!«seen.has(name)») seen.add(name.toLowerCase());`,
        messageId: 'otherValue',
        data: { name: 'has' },
      },
      {
        name: 'a Map that nothing fills',
        code: `
          const seen = new Map();
          use(users.filter((user) => !«seen.has(user.id)»));`,
        messageId: 'alwaysEmpty',
      },
      {
        name: 'a Set made anew for each item',
        code: `
          use(users.filter((user) => {
            const seen = new Set();
            return !«seen.has(user.id)» && seen.add(user.id);
          }));`,
        messageId: 'alwaysEmpty',
      },
      {
        name: 'adding before asking',
        code: `
          const seen = new Set();
          use(users.filter((user) => {
            seen.add(user.id);
            return !«seen.has(user.id)»;
          }));`,
        messageId: 'addedFirst',
      },
      {
        name: 'a search that finds the item itself',
        code: 'use(users.filter((user) => !«users.some((other) => other.id === user.id)»));',
        messageId: 'findsItself',
        data: { name: 'some' },
      },
      {
        name: 'a callback with no `return`',
        code: 'use(names.filter(«(name, i, all) => { all.indexOf(name) === i; }»));',
        messageId: 'noVerdict',
      },
      {
        name: 'neighbours in a list sorted by another key',
        code: `
          import { sortBy, sortedUniqBy } from 'lodash';
          use(«sortedUniqBy(sortBy(users, 'age'), 'id')»);`,
        messageId: 'unsorted',
        data: { name: 'sortedUniqBy' },
      },
      {
        name: '`splice` in a loop that counts up',
        code: 'for (let i = 1; i < names.length; i++) if (names[i] === names[i - 1]) «names.splice(i, 1)»;',
        messageId: 'skipsNext',
        suggestions: [
          {
            messageId: 'write',
            output:
              'for (let i = 1; i < names.length; i++) if (names[i] === names[i - 1]) names.splice(i--, 1);',
          },
        ],
      },
      {
        name: 'the same against a fixed count, where stepping back may never end',
        code: 'for (let i = 1; i < count; i++) if (names[i] === names[i - 1]) «names.splice(i, 1)»;',
        messageId: 'skipsNext',
      },
    ],
  },
  typed: {
    valid: [
      {
        name: '`in` on a table',
        code: `
          const seen: Record<string, boolean> = Object.create(null);
          for (const name of names) if (!(name in seen)) seen[name] = true;`,
      },
    ],
    invalid: [
      {
        name: 'an index test in a `reduce`',
        code: 'use(names.reduce<string[]>((kept, name) => («kept.indexOf(name) > 0» ? kept : [...kept, name]), []));',
        messageId: 'wrongIndexTest',
        data: { name: 'indexOf' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'kept.indexOf(name) !== -1' },
            output:
              'use(names.reduce<string[]>((kept, name) => (kept.indexOf(name) !== -1 ? kept : [...kept, name]), []));',
          },
        ],
      },
      {
        name: 'neighbours in lists that were just joined',
        code: `
          import { sortedUniq } from 'lodash';
          use(«sortedUniq(posts.flatMap((post) => post.tags))»);`,
        messageId: 'unsorted',
        data: { name: 'sortedUniq' },
      },
    ],
  },
});
