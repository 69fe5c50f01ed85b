import { testRule } from './tester.ts';

testRule('no-fresh-lookup', {
  untyped: {
    valid: [
      {
        name: 'a string as the key',
        code: `
          const seen = new Set();
          use(seen.has([1, 2].join()));`,
      },
      {
        name: 'an object that other code may have stored',
        code: `
          const seen = new Set();
          const point = { x: 1 };
          use(seen, point);
          use(seen.has(point));`,
      },
      {
        name: 'a collection of unknown class',
        code: 'export const find = (index) => index.get({ id: 1 });',
      },
    ],
    invalid: [
      {
        name: 'an array sought in a Set',
        code: `
          const seen = new Set();
          for (const { x, y } of points) {
            if (!«seen.has([x, y])») seen.add([x, y]);
          }`,
        messageId: 'neverFound',
        data: { name: 'has', noun: 'arrays' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { UniqueSet, deepEqual } from 'typed-unique';

              const seen = new UniqueSet([], { equals: deepEqual });
              for (const { x, y } of points) {
                if (!seen.has([x, y])) seen.add([x, y]);
              }`,
          },
        ],
      },
      {
        name: 'a Date sought in an array',
        code: `
          const days = [];
          for (const text of names) {
            const day = new Date(text);
            if (!«days.includes(day)») days.push(day);
          }`,
        messageId: 'neverFound',
        data: { name: 'includes', noun: '`Date` objects' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual } from 'typed-unique';

              const days = [];
              for (const text of names) {
                const day = new Date(text);
                if (!days.some((other) => deepEqual(other, day))) days.push(day);
              }`,
          },
        ],
      },
      {
        name: 'a Date sought in a Map',
        code: `
          const byDay = new Map();
          use(«byDay.get(new Date(0))»);`,
        messageId: 'neverFound',
        data: { name: 'get', noun: '`Date` objects' },
      },
    ],
  },
  typed: {
    valid: [
      {
        name: "a class of the user's own",
        code: `
          declare const index: { has(point: Point): boolean };
          use(index.has({ x: 1, y: 2 }));`,
      },
    ],
    invalid: [
      {
        name: 'a Set that only its type shows',
        code: 'export const isSeen = (seen: Set<number[]>) => «seen.has([1, 2])»;',
        messageId: 'neverFound',
        data: { name: 'has', noun: 'arrays' },
      },
      {
        name: 'an object sought with `indexOf`',
        code: 'use(«points.indexOf({ x: 1, y: 2 })»);',
        messageId: 'neverFound',
        data: { name: 'indexOf', noun: 'objects' },
        suggestions: [
          {
            messageId: 'compareDeeply',
            data: { what: 'the items' },
            output: `
              import { deepEqual } from 'typed-unique';

              use(points.findIndex((other) => deepEqual(other, { x: 1, y: 2 })));`,
          },
        ],
      },
      {
        name: 'a class with an equality of its own',
        code: 'use(«prices.includes(new Money())»);',
        messageId: 'neverFound',
        data: { name: 'includes', noun: '`Money` objects' },
        suggestions: [
          {
            messageId: 'compareByMethod',
            data: { what: 'the items', method: 'equals' },
            output: 'use(prices.some((other) => other.equals(new Money())));',
          },
        ],
      },
    ],
  },
});
