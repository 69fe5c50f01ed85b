/** The recipes that state no `// =>`. The others run in examples.test.ts. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esToolkit from 'es-toolkit';
import { Linter } from 'eslint';
import lodash from 'lodash';
import * as remeda from 'remeda';
import * as typedUnique from 'typed-unique';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../user-project.ts';
import { countStatedResults } from './examples.ts';

const [, ...recipes] = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').split(/^## /m);
const recipe = (heading) => recipes.find((each) => each.startsWith(heading));

const restriction = recipe("Keep lodash's uniq out");
const translations = recipe('From lodash');

test('every other recipe states a result', () => {
  expect(recipes.filter((each) => countStatedResults(each) === 0)).toEqual([
    restriction,
    translations,
  ]);
});

describe('the config that keeps lodash out', () => {
  const [, source] = /```js\n(.*?)```/s.exec(restriction);
  const config = new Function(source.replace('export default', 'return'))();

  test.each([
    ["import { uniq } from 'lodash';", true],
    ["import { map, unionBy as join } from 'lodash-es';", true],
    ["export { sortedUniqBy } from 'lodash/fp';", true],
    ["import uniqWith from 'lodash/uniqWith';", true],
    ["import uniqBy from 'lodash-es/uniqBy.js';", true],
    ["import uniqBy from 'lodash.uniqby';", true],
    ["import * as _ from 'lodash';", true],
    ["import { map, uniqueId } from 'lodash';", false],
    ["import uniqueId from 'lodash/uniqueId';", false],
    ["import { uniq } from 'typed-unique/lodash';", false],
    ["import _ from 'lodash'; _.uniq([]);", false],
  ])('%s is refused: %s', (code, isRefused) => {
    const reports = new Linter().verify(code, config).map(({ ruleId }) => ruleId);
    expect(reports).toEqual(isRefused ? ['no-restricted-imports'] : []);
  });
});

describe('the table of translations', () => {
  const rows = [...translations.matchAll(/^\| `(.+?)` +\| (?:`(.+?)`)? *\| `(.+?)` +\|$/gm)];
  const row = (id) => ({ id });
  const shared = row(1);
  const inputs = {
    xs: [shared, shared, row(1), row(2)],
    ys: [row(3), row(1)],
    key: ({ id }) => id,
  };
  const evaluate = (call, library) =>
    new Function('scope', `with (scope) return ${call}`)({ ...library, ...inputs });

  test.each(rows)('%s', (_row, lodashs, remedas, ours) => {
    const result = evaluate(ours, typedUnique);
    expect(result).toEqual(evaluate(lodashs, lodash));
    if (!/'|sorted/.test(lodashs)) expect(result).toEqual(evaluate(lodashs, esToolkit));
    if (remedas) expect(result).toEqual(evaluate(remedas, remeda));
  });

  test('the differences listed under it', () => {
    const { differenceOf, intersectionOf, uniqueBy } = typedUnique;
    const seats = [1, 2].map((seat) => ({ row: 1, seat }));
    // eslint-disable-next-line typed-unique/no-misused-uniq -- the mistake that the page warns of
    expect(lodash.uniqBy(seats, ['row', 'seat'])).toHaveLength(1);
    expect(uniqueBy(seats, ['row', 'seat'])).toHaveLength(2);

    const repeats = [1, 1, 2];
    for (const { difference } of [lodash, esToolkit])
      expect(difference(repeats, [2])).toEqual([1, 1]);
    expect(esToolkit.intersection(repeats, [1])).toEqual([1, 1]);
    expect(remeda.difference(repeats, [1])).toEqual([1, 2]);
    expect([differenceOf([repeats, [2]]), intersectionOf([repeats, [1]])]).toEqual([[1], [1]]);

    const folders = ['src', 'src/lib'];
    expect(esToolkit.uniqWith(folders, (kept, next) => next.startsWith(kept))).toEqual(['src']);
    expect(uniqueBy(folders, { equals: (next, kept) => next.startsWith(kept) })).toEqual(['src']);
  });
});
