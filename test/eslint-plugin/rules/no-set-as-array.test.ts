import { testRule } from './tester.ts';

testRule('no-set-as-array', {
  untyped: {
    valid: [
      {
        name: 'a Set that is spread first',
        code: `
          const tags = new Set(names);
          use(tags.size, [...tags].length, JSON.stringify([...tags]));`,
      },
      {
        name: 'a replacer, which may write Sets',
        code: 'use(JSON.stringify(new Set(names), replacer));',
      },
    ],
    invalid: [
      {
        name: '`length`',
        code: 'use(«new Set(names)».length);',
        messageId: 'member',
        data: { name: 'length' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'size' },
            output: 'use(new Set(names).size);',
          },
        ],
      },
      {
        name: 'an index',
        code: `
          const tags = new Set(names);
          use(«tags»[0]);`,
        messageId: 'member',
        data: { name: '0' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'Array.from(tags)' },
            output: `
              const tags = new Set(names);
              use(Array.from(tags)[0]);`,
          },
        ],
      },
      {
        name: '`map`',
        code: `
          const tags = new Set(names);
          use(«tags».map(String));`,
        messageId: 'method',
        data: { name: 'map' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'Array.from(tags)' },
            output: `
              const tags = new Set(names);
              use(Array.from(tags).map(String));`,
          },
        ],
      },
      {
        name: '`includes`',
        code: `
          const tags = new Set(names);
          use(«tags».includes('a'));`,
        messageId: 'method',
        data: { name: 'includes' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'has' },
            output: `
              const tags = new Set(names);
              use(tags.has('a'));`,
          },
        ],
      },
      {
        name: '`pop`, which would change only a copy',
        code: `
          const tags = new Set(names);
          use(«tags».pop());`,
        messageId: 'method',
        data: { name: 'pop' },
      },
      {
        name: 'JSON',
        code: `
          const tags = new Set(names);
          use(JSON.stringify({ «tags» }));`,
        messageId: 'json',
        data: { name: 'JSON.stringify' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: 'tags: [...tags]' },
            output: `
              const tags = new Set(names);
              use(JSON.stringify({ tags: [...tags] }));`,
          },
        ],
      },
      {
        name: "lodash's `uniq`",
        code: `
          import { uniq } from 'lodash';
          use(uniq(«new Set(names)»));`,
        messageId: 'empty',
        data: { name: 'uniq' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: '[...new Set(names)]' },
            output: `
              import { uniq } from 'lodash';
              use(uniq([...new Set(names)]));`,
          },
        ],
      },
      {
        name: '`for...in`',
        code: 'for (const tag in «new Set(names)») use(tag);',
        messageId: 'empty',
        data: { name: 'for...in' },
      },
      {
        name: '`concat`',
        code: 'use(names.concat(«new Set(names)»));',
        messageId: 'nested',
        data: { name: 'concat' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: '[...new Set(names)]' },
            output: 'use(names.concat([...new Set(names)]));',
          },
        ],
      },
      {
        name: 'a Set that is wrapped and not spread',
        code: 'use([«new Set(names)»].sort());',
        messageId: 'nested',
        data: { name: '[ ]' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: '...new Set(names)' },
            output: 'use([...new Set(names)].sort());',
          },
        ],
      },
      {
        name: 'two lists given to `Set`',
        code: 'use(«new Set(names, numbers)»);',
        messageId: 'surplusLists',
        suggestions: [
          {
            messageId: 'write',
            data: { code: '[...names, ...numbers]' },
            output: 'use(new Set([...names, ...numbers]));',
          },
        ],
      },
      {
        name: 'a list spread into `add`',
        code: `
          const tags = new Set();
          «tags.add(...names)»;`,
        messageId: 'surplusItems',
      },
      {
        name: 'a list that is wrapped and not spread',
        code: `
          const tags = names.map(String);
          use([...new Set([«tags»])]);`,
        messageId: 'unspreadList',
        suggestions: [
          {
            messageId: 'write',
            data: { code: '...tags' },
            output: `
              const tags = names.map(String);
              use([...new Set([...tags])]);`,
          },
        ],
      },
      {
        name: '`in`',
        code: `
          const seen = new Set();
          for (const name of names) if (!(name in «seen»)) seen.add(name);`,
        messageId: 'property',
      },
      {
        name: '`push` of two items, of which `add` would take one',
        code: 'const tags = new Set(); «tags».push(a, b);',
        messageId: 'method',
      },
      {
        name: '`sort` as a statement, which on a copy would do nothing',
        code: 'const tags = new Set(names); «tags».sort();',
        messageId: 'method',
      },
    ],
  },
  typed: {
    valid: [
      {
        name: 'a Set of one string',
        code: 'use([...new Set([user.id])]);',
      },
    ],
    invalid: [
      {
        name: 'JSON of a Set that only its type shows',
        code: 'export const save = (state: { tags: Set<string> }) => JSON.stringify(«state.tags»);',
        messageId: 'json',
        data: { name: 'JSON.stringify' },
        suggestions: [
          {
            messageId: 'write',
            data: { code: '[...state.tags]' },
            output:
              'export const save = (state: { tags: Set<string> }) => JSON.stringify([...state.tags]);',
          },
        ],
      },
      {
        name: 'a string given to `Set`',
        code: 'use(new Set(«user.id»).has(user.id));',
        messageId: 'unwrappedText',
        suggestions: [
          {
            messageId: 'write',
            data: { code: '[user.id]' },
            output: 'use(new Set([user.id]).has(user.id));',
          },
        ],
      },
    ],
  },
});
