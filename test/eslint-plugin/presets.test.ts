import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import { describe, expect, it } from 'vitest';
import plugin from '../../eslint-plugin/index.ts';
import { lint } from './lint.ts';
import { programOf, PROJECT, typedParser } from './project.ts';

const ruleIds = (code, options) =>
  lint(code, { parser: typedParser, ...options }).map(({ ruleId }) => ruleId.split('/')[1]);

describe('one fault gets one report', () => {
  it.each([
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

describe('two faults get two reports, so that no option of one rule silences another', () => {
  it.each([
    ['use(users.filter((a, i) => users.indexOf(a) === i));', 'prefer-unique-by'],
    ['_.uniq(users);', 'no-discarded-dedupe'],
  ])('%s', (statement, rule) => {
    const code = `import _ from 'lodash';\n${statement}`;
    expect(ruleIds(code).sort()).toEqual(['no-object-set-dedupe', rule].sort());
    const allowing = { 'typed-unique/no-object-set-dedupe': ['error', { allow: ['User'] }] };
    expect(ruleIds(code, { rules: { ...plugin.configs.strict.rules, ...allowing } })).toEqual([
      rule,
    ]);
  });
});

it('recognises a global lodash by its symbol', () => {
  expect(
    ruleIds(`declare const lo: import('lodash').LoDashStatic; use(lo.uniq(users, 'id'));`),
  ).toEqual(['no-misused-uniq']);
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

it('reports what the code shows when the TypeScript parser has no program', () => {
  const code = 'use([...new Set(users)], [...new Set(users.map((u) => ({ ...u }) as User))]);';
  expect(lint(code, { parser }).map(({ messageId }) => messageId)).toEqual(['freshObjects']);
});

it('reads the trees of typescript-eslint 5, which lack `extends` and `typeArguments`', () => {
  const asVersion5 = (node) => {
    if (node.extends?.length === 0) delete node.extends;
    if ('typeArguments' in node) {
      Object.defineProperty(node, 'typeParameters', { value: node.typeArguments });
      delete node.typeArguments;
    }
    for (const child of Object.values(node).flat()) if (child?.type) asVersion5(child);
  };
  const older = {
    parseForESLint(code, options) {
      const parsed = parser.parseForESLint(code, options);
      asVersion5(parsed.ast);
      const NewExpression = ['callee', 'typeParameters', 'arguments'];
      return { ...parsed, visitorKeys: { ...parsed.visitorKeys, NewExpression } };
    },
  };
  const code =
    'interface U { id: number } export const f = (a: U[], b) => [[...new Set(a)], [...new Set<U>(b)]];';
  expect(lint(code, { parser: older }).map(({ messageId }) => messageId)).toEqual([
    'equalFields',
    'equalFields',
  ]);
});
