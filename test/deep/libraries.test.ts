import { readFileSync } from 'node:fs';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { deepEqual, deepEqualExcept, uniqueBy, UniqueSet } from '../../src/index.ts';
import { LIBRARIES, user } from './libraries.ts';
import { snapshot } from './snapshot.ts';

const docs = readFileSync(new URL('../../docs/deep-equality.md', import.meta.url), 'utf8');
const docRows = [...docs.matchAll(/^- \*\*(.+), and in lodash (.+):\*\* (.+)\.$/gm)].flatMap(
  ([, ours, lodashs, names]) =>
    names.split('; ').map((name) => [name, ours.toLowerCase(), lodashs]),
);

/** Words what a comparison does with a copy and with another value, as the docs do. */
function outcomeOf(equals, make) {
  if (equals(make(1), make(2))) return 'all alike';
  return equals(make(1), make(1)) ? 'by value' : 'by identity';
}

describe.each(Object.entries(LIBRARIES))('%s', (name, makers) => {
  test('different values never merge, and the hash agrees with the comparison', () => {
    for (const make of makers) {
      const values = [1, 2, 3, 1, 2, 3].map((n) => make(n));
      const expected = deepEqual(values[0], values[3]) ? [0, 1, 2] : [0, 1, 2, 3, 4, 5];
      const places = (survivors) => [...survivors].map((value) => values.indexOf(value));
      expect(places(_.uniqWith(values, deepEqual))).toEqual(expected);
      expect(places(uniqueBy(values, { equals: deepEqual }))).toEqual(expected);
      expect(places(new UniqueSet(values, { equals: deepEqual }))).toEqual(expected);
    }
  });

  test('nothing is changed', () => {
    for (const make of makers) {
      const values = [1, 1, 1, 1, 1, 2].map((n) => make(n));
      // An Immer draft makes its children when anyone first reads them.
      _.cloneDeep(values);
      const isUnchanged = snapshot(values);
      uniqueBy(values, { equals: deepEqual });
      uniqueBy(values, { equals: deepEqualExcept('id') });
      expect(isUnchanged(), String(make)).toBe(true);
    }
  });

  test("the docs give our outcome and lodash's", () => {
    const documented = docRows.find(([values]) => values === name);
    for (const make of makers) {
      expect([name, outcomeOf(deepEqual, make), outcomeOf(_.isEqual, make)]).toEqual(documented);
    }
  });
});

test('no value equals one of another library or class', () => {
  const values = Object.values(LIBRARIES).flatMap((makers) => makers.map((make) => make(7)));
  expect(uniqueBy(values, { equals: deepEqual }).length).toBe(values.length);
});

test("a path does not reach a Sequelize row's getter, but reaches its plain data", () => {
  const rows = [user({ id: 1, name: 'a' }), user({ id: 2, name: 'a' })];
  const options = { equals: deepEqualExcept('id') };
  expect(uniqueBy(rows, options).length).toBe(2);
  expect(uniqueBy(rows, (row) => row.get({ plain: true }), options).length).toBe(1);
});
