import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import { describe, expect, it } from 'vitest';
import { lint } from './lint.ts';
import { programOf, PROJECT, typedParser } from './project.ts';

const ruleIds = (code, options) =>
  lint(code, { parser: typedParser, ...options }).map(({ ruleId }) => ruleId.split('/')[1]);

describe('one fault gets one report', () => {
  const BY_IDENTITY = 'users.filter((a, i) => users.indexOf(a) === i)';

  it.each([
    [BY_IDENTITY, 'no-object-set-dedupe'],
    [
      'users.filter((a, i) => users.findIndex((b) => a.createdAt === b.createdAt) === i)',
      'no-object-key',
    ],
    [`_.uniq(users, 'id')`, 'no-misused-uniq'],
    [`_.uniqBy(users, ['createdAt', 'id'])`, 'no-misused-uniq'],
    [`_.uniq(_.union(users, page), 'id')`, 'no-misused-uniq'],
    ['_.uniqBy(users, _.isEqual)', 'no-misused-uniq'],
    ['[...new Set(_.uniq(users))]', 'no-object-set-dedupe'],
    [
      'users.map((a) => JSON.stringify(a)).filter((a, i, all) => all.indexOf(a) === i).map((a) => JSON.parse(a))',
      'prefer-unique-by',
    ],
  ])('%s', (code, rule) => {
    expect(ruleIds(`import _ from 'lodash';\nuse(${code});`)).toEqual([rule]);
  });
});

it('recognises a global lodash by its symbol', () => {
  expect(ruleIds(`declare const lo: import('lodash').LoDashStatic; lo.uniq(users, 'id');`)).toEqual(
    ['no-misused-uniq'],
  );
});

it('asks for types only after the syntax matches', () => {
  let requests = 0;
  const counting = {
    parseForESLint(code, options) {
      const parsed = typedParser.parseForESLint(code, options);
      const { program } = parsed.services;
      const getTypeChecker = () => (requests++, program.getTypeChecker());
      return {
        ...parsed,
        services: { ...parsed.services, program: { ...program, getTypeChecker } },
      };
    },
  };
  const unrelated = `
    import { get } from 'lodash';
    const seen = new Set(users);
    use(get(user, 'id'), users.filter((one) => seen.has(one)), new Map(), users.reduce(use));`;
  lint(unrelated, { parser: counting });
  expect(requests).toBe(0);
  lint('[...new Set(users)];', { parser: counting });
  expect(requests).toBeGreaterThan(0);
});

it('only suggests where the compiler does not track null', () => {
  const code = 'export default names.filter((a, i) => names.indexOf(a) === i);';
  const isFixed = (strict) => {
    const programs = [programOf({ [join(PROJECT, 'case.ts')]: code }, { strict })];
    return 'fix' in lint(code, { parser, parserOptions: { programs } })[0];
  };
  expect([isFixed(true), isFixed(false)]).toEqual([true, false]);
});

it('reports what syntax proves when the TypeScript parser has no program', () => {
  const code = 'use([...new Set(users)]); [...new Set(users.map((u) => ({ ...u }) as User))];';
  expect(lint(code, { parser }).map(({ messageId }) => messageId)).toEqual(['freshObjects']);
});
