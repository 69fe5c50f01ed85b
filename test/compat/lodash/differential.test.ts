/** Runs each call on real lodash and on the drop-in, and compares all that a program could see. */
import fc from 'fast-check';
import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import * as dropIn from '../../../src/compat/lodash/index.ts';
import { container, items, path, record, shorthand, SPECIALS, value } from './values.ts';

/** For a longer search, set `RUNS`, and `SEED` for other inputs. */
const SETTINGS = { numRuns: Number(process.env.RUNS ?? 500) };

const NAMES = Object.keys(dropIn);
const KEYED = ['uniqBy', 'sortedUniqBy', 'unionBy'];

/** Flattens what a call did into a list of values, to be compared by identity. */
function outcome(run, library) {
  const log = [];
  try {
    const result = run(library, log);
    log.push(Object.getPrototypeOf(result), Object.keys(result).length, ...result);
  } catch (error) {
    log.push('threw', error.name);
  }
  return log;
}

function expectAgreement(run) {
  const actual = outcome(run, dropIn);
  const expected = outcome(run, lodash);
  const isSame = expected.every((each, index) => Object.is(each, actual[index]));
  if (isSame && actual.length === expected.length) return;
  expect(actual).toEqual(expected);
  expect.unreachable('The results look alike, but hold different objects.');
}

const check = (...parts) => fc.assert(fc.property(...parts), SETTINGS);

const list = fc.tuple(container, items).map(
  ([hold, all]) =>
    () =>
      hold(all),
);

describe.each(NAMES)('%s', (name) => {
  test('has the same length', () => {
    expect(dropIn[name]).toHaveLength(lodash[name].length);
  });

  test('agrees on any arguments', () => {
    const argument = fc.oneof(list, shorthand.map(lodash.constant));
    check(list, fc.array(argument, { maxLength: 3 }), (first, others) => {
      expectAgreement((library) => library[name](first(), ...others.map((make) => make())));
    });
    expectAgreement((library) => library[name]());
  });

  test('agrees as a callback of map', () => {
    check(items, items, (a, b) => {
      expectAgreement((library) => [a, b].map(library[name]).flat());
    });
  });

  test('gives a new array, and leaves its input alone', () => {
    const input = Object.freeze([1, -0]);
    expect(dropIn[name](input)).toEqual([1, 0]);
    expect(dropIn[name]([])).not.toBe(dropIn[name]([]));
  });
});

describe.each([...KEYED, 'uniqWith', 'unionWith'])('the callback of %s', (name) => {
  const answer = fc.constantFrom(
    (a) => a,
    (a) => typeof a,
    (a, b) => a === b,
    (a, b) => typeof a === typeof b && 'truthy',
    () => undefined,
    () => NaN,
    () => [],
    async () => false,
    (a) => a.length,
  );

  const change = fc.constantFrom(
    () => undefined,
    (input) => input.push('pushed'),
    (input) => input.pop(),
    (input) => input.shift(),
    (input) => input.reverse(),
    (input) => input.fill('filled'),
    (input) => input.splice(0),
  );

  test('gets the same calls, and may change the list', () => {
    check(list, answer, change, fc.nat(5), (make, answerTo, changeList, changeAt) => {
      expectAgreement((library, log) => {
        const input = make();
        // A generated value is shared by both runs, and so must not change.
        const isOwnCopy = Array.isArray(input) && input !== make();
        let calls = 0;
        function callback(...args) {
          log.push(this, args.length, ...args);
          if (calls++ === changeAt && isOwnCopy) changeList(input);
          return answerTo(...args);
        }
        // The runtime gives this property of a comparator a meaning; lodash does not.
        callback.hash = () => calls++;
        return library[name](input, callback);
      });
    });
  });

  test('may call the same function', () => {
    check(items, (all) => {
      expectAgreement((library) =>
        library[name](all, (a, b) => library[name]([a, b, 1], Object.is).length - 2),
      );
    });
  });
});

test.each(KEYED)('%s agrees on shorthands', (name) => {
  check(fc.array(record, { size: 'max', maxLength: 10 }), shorthand, (rows, iteratee) => {
    expectAgreement((library) => library[name](rows, iteratee));
  });
});

describe('matching', () => {
  /** `null` matches next to nothing, so the length shows the one answer for `item`. */
  const expectSameMatch = (item, iteratee) =>
    expectAgreement((library) => library.uniqBy([null, item], iteratee));

  function expectSameMatches(actual, pattern) {
    expectSameMatch(actual, pattern);
    expectSameMatch({ a: actual }, { a: pattern });
    expectSameMatch({ a: actual }, ['a', pattern]);
    expectSameMatch({ a: actual }, [['a'], pattern]);
  }

  test('agrees on every pair of kinds', () => {
    const makers = [
      ...SPECIALS,
      ...[Symbol.iterator, Symbol.match].map((symbol) => () => Object(symbol)),
      () => Symbol.iterator,
      ...[0, 1, NaN, 'a', true, 1n, null, undefined].map(lodash.constant),
    ];
    const patterns = makers.map((make) => make());
    for (const actual of makers.map((make) => make())) {
      for (const pattern of patterns) expectSameMatches(actual, pattern);
    }
  });

  test('agrees on a value and a part of its copy', () => {
    check(fc.clone(value, 2), value, ([actual, copy], extra) => {
      expectSameMatches(actual, copy);
      expectSameMatches([extra, actual], [copy]);
      expectSameMatches([actual, extra], [extra, copy]);
      expectSameMatches(new Set([extra, actual]), new Set([copy]));
      expectSameMatches({ a: actual }, { a: copy, b: extra });
    });
  });

  test('agrees on whether a path exists, and on what it holds', () => {
    check(fc.oneof(record, value), path, (item, steps) => {
      expectSameMatch(item, [steps, undefined]);
      expectSameMatch(item, [steps, lodash.attempt(lodash.cloneDeep, lodash.get(item, steps))]);
    });
    for (const make of SPECIALS) {
      for (const steps of ['a[0]', 'a[2]', 'a.00']) expectSameMatch({ a: make() }, [steps]);
    }
  });

  test('agrees on cycles', () => {
    const node = fc.tuple(
      fc.constantFrom(Object, Array, Set),
      fc.array(fc.nat(3), { maxLength: 2 }),
    );
    const graph = fc.array(node, { minLength: 1, maxLength: 4 });
    function build(plan) {
      const nodes = plan.map(([Kind]) => new Kind());
      plan.forEach(([Kind, edges], from) => {
        edges.forEach((to, index) => {
          if (Kind === Set) nodes[from].add(nodes[to]);
          else nodes[from][index] = nodes[to];
        });
      });
      return nodes;
    }
    check(graph, graph, (a, b) => {
      const [actual] = build(a);
      for (const pattern of [...build(a), ...build(b)]) expectSameMatches(actual, pattern);
    });
  });

  test('leaves a Symbol.toStringTag as it was', () => {
    const own = { [Symbol.toStringTag]: 'Own' };
    const heir = Object.create(own);
    dropIn.uniqBy([{ a: own }, { a: heir }], { a: {} });
    expect([own[Symbol.toStringTag], Reflect.ownKeys(heir)]).toEqual(['Own', []]);
  });
});
