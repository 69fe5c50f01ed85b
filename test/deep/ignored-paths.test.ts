/** `deepEqualExcept` against a model that deletes what the paths name from a copy. */
import fc from 'fast-check';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { nodups } from '../../src/compat/nodups/index.ts';
import { deepEqualExcept, uniqueBy, UniqueSet } from '../../src/index.ts';
import { snapshot } from './snapshot.ts';

/** Each way to write a step, and the key that it names. */
const KEYS = { '.a': 'a', '.b': 'b', '[0]': '0', '[1]': '1', '[*]': '*', '.*': '*', "['*']": '*' };

const step = fc.constantFrom(...Object.keys(KEYS), '[*]', '[*]', '.a');
const paths = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), {
  minLength: 1,
  maxLength: 3,
});
const textOf = (steps) => steps.join('').replace(/^\./, '');

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    fc.constantFrom(0, 1, null),
    fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', '*', '0'), tie('value'), { maxKeys: 3 }),
  ),
}));

/** Copies a value, with each leaf changed or not as `flips` says. */
const altered = (original, flips) =>
  _.cloneDeepWith(original, (part) =>
    typeof part === 'number' && flips.next().value === 0 ? 1 - part : undefined,
  );

/** Arrays become objects, so that a deleted element is as absent as one that was never there. */
const toModel = (part) =>
  _.isObject(part)
    ? { isArray: Array.isArray(part), fields: _.mapValues({ ...part }, toModel) }
    : part;

function remove(model, [first, ...rest]) {
  if (!_.isObject(model)) return;
  for (const key of first === '[*]' && model.isArray ? Object.keys(model.fields) : [KEYS[first]]) {
    if (rest.length > 0) remove(model.fields[key], rest);
    else Reflect.deleteProperty(model.fields, key);
  }
}

const modelWithout = (row, ignored) =>
  _.tap(toModel(row), (model) => ignored.forEach((steps) => remove(model, steps)));

test('the verdicts, the hash and the survivors agree with the model', () => {
  let mergesByWildcard = 0;
  fc.assert(
    fc.property(paths, value, fc.infiniteStream(fc.nat(3)), (ignored, original, flips) => {
      const rows = _.times(6, () => altered(original, flips));
      const isUnchanged = snapshot([rows]);
      const equals = deepEqualExcept(...ignored.map(textOf));
      const same = (a, b, those = ignored) =>
        _.isEqual(modelWithout(a, those), modelWithout(b, those));
      const literal = ignored.map((steps) => steps.map((each) => each.replace('[*]', '.*')));
      for (const [a, b] of rows.flatMap((a) => rows.map((b) => [a, b]))) {
        expect(equals(a, b)).toBe(same(a, b));
        if (same(a, b)) expect(equals.hash(a)).toBe(equals.hash(b));
        if (same(a, b) && !same(a, b, literal)) mergesByWildcard++;
      }
      const expected = _.uniqWith(rows, (a, b) => same(a, b));
      expect(uniqueBy(rows, { equals })).toEqual(expected);
      expect([...new UniqueSet(rows, { equals })]).toEqual(expected);
      expect(isUnchanged()).toBe(true);
    }),
    { numRuns: 300 },
  );
  expect(mergesByWildcard).toBeGreaterThan(100);
});

test('rows that differ only inside their lists hash apart', () => {
  const { hash } = deepEqualExcept('lines[*].id');
  const hashes = _.times(200, (sku) => hash({ lines: [{ id: 0, sku }] }));
  expect(new Set(hashes).size).toBeGreaterThan(195);
});

test("to nodups, [*] is the key '*' even on an array", () => {
  const rows = [1, 2].map((id) => ({ lines: [{ id }] }));
  expect(nodups(rows, { skip: 'lines[*].id' })).toEqual(rows);
});
