import { testRule } from './tester.ts';

testRule('no-discarded-dedupe', {
  untyped: {
    valid: [
      {
        name: 'a result that is used',
        code: `
          import { uniq } from 'lodash';
          use(uniq(names));`,
      },
      {
        name: 'a dedupe in place',
        code: `
          import { uniqueInPlace } from 'typed-unique';
          uniqueInPlace(names);`,
      },
      {
        name: 'a call that is run to see it throw',
        code: `
          import { uniqueBy } from 'typed-unique';
          expect(() => { uniqueBy(null); }).toThrow();`,
      },
    ],
    invalid: [
      {
        name: 'a variable that can take the result',
        code: `
          import { uniq } from 'lodash';
          let tags = load();
          «uniq(tags)»;`,
        messageId: 'discarded',
        suggestions: [
          {
            messageId: 'assignResult',
            data: { list: 'tags' },
            output: `
              import { uniq } from 'lodash';
              let tags = load();
              tags = uniq(tags);`,
          },
        ],
      },
      {
        name: 'a field that can take the result',
        code: `
          class Post {
            tidy() {
              «this.tags.filter((tag, i) => this.tags.indexOf(tag) === i)»;
            }
          }`,
        messageId: 'discarded',
        suggestions: [
          {
            messageId: 'assignResult',
            data: { list: 'this.tags' },
            output: `
              class Post {
                tidy() {
                  this.tags = this.tags.filter((tag, i) => this.tags.indexOf(tag) === i);
                }
              }`,
          },
        ],
      },
      {
        name: 'a constant',
        code: `
          const tags = load();
          «[...new Set(tags)].sort()»;`,
        messageId: 'discarded',
      },
      {
        name: 'a chain',
        code: `
          import _ from 'lodash';
          «_(names).uniq().value()»;`,
        messageId: 'discarded',
      },
    ],
  },
  typed: {
    valid: [
      {
        name: 'a result that is returned',
        code: `
          import { distinct } from './helpers';
          export const tidy = (tags: string[]) => distinct(tags);`,
      },
    ],
    invalid: [
      {
        name: 'a helper in another file',
        code: `
          import { distinct } from './helpers';
          export function tidy(tags: string[]) {
            «distinct(tags)»;
            return tags;
          }`,
        messageId: 'discarded',
        suggestions: [
          {
            messageId: 'assignResult',
            data: { list: 'tags' },
            output: `
              import { distinct } from './helpers';
              export function tidy(tags: string[]) {
                tags = distinct(tags);
                return tags;
              }`,
          },
        ],
      },
      {
        name: 'a readonly field',
        code: `
          import { uniqueBy } from 'typed-unique';
          export function tidy(team: { readonly members: User[] }) {
            «uniqueBy(team.members, 'id')»;
          }`,
        messageId: 'discarded',
      },
    ],
  },
});
