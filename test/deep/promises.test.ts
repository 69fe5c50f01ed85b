/** The four promises of docs/deep-equality.md, on graphs of instances of generated classes. */
import fc from 'fast-check';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import * as api from '../../src/index.ts';
import { classSpec, defineClass, showsSecret } from './classes.ts';
import { snapshot } from './snapshot.ts';

const { deepEqual, uniqueBy } = api;
const options = { equals: deepEqual };
const bit = fc.nat(1);

const graph = fc.record({
  specs: fc.tuple(classSpec, classSpec),
  nodes: fc.array(
    fc.record({ type: bit, shown: bit, secret: bit, edges: fc.array(fc.nat(), { maxLength: 2 }) }),
    { minLength: 1, maxLength: 6 },
  ),
  /** The node whose private state is another one in the last copy. */
  altered: fc.nat(),
});

/** Builds a graph three times. Edges may form cycles, and all copies share one hostile object. */
function build({ specs, nodes, altered }) {
  const spy = { toJSON: 0, getter: 0 };
  const classes = specs.map((spec) => defineClass(spec, spy));
  const shared = {
    get broken() {
      throw new Error('unreadable');
    },
  };
  const copies = [-1, -1, altered % nodes.length].map((alteredAt) => {
    const links = nodes.map(() => [shared]);
    const objects = nodes.map(
      ({ type, shown, secret }, at) =>
        new classes[type](shown, at === alteredAt ? 2 : secret, links[at]),
    );
    nodes.forEach(({ edges }, at) =>
      links[at].push(...edges.map((to) => objects[to % nodes.length])),
    );
    return objects;
  });
  const specOf = (object) => specs[classes.indexOf(object.constructor)];
  return { copies, values: copies.flat(), specOf, spy };
}

function check(predicate) {
  fc.assert(
    fc.property(graph, (shape) => predicate(build(shape))),
    { numRuns: 120 },
  );
}

describe('1. different for lodash is different', () => {
  test('but for a tagged object that shows its state only through toJSON', () => {
    let merges = 0;
    check(({ copies: [firsts, ...others], values, specOf }) => {
      const isException = (spec) => spec.tag !== 'none' && showsSecret(spec);
      const isDocumented = (spec) => isException(spec) && !spec.hasFields;
      // lodash sees through a label by overwriting it, which a frozen instance refuses.
      const hasFrozenLabel = (spec) => spec.tag === 'label' && spec.isFrozen;
      if (values.map(specOf).some((spec) => isDocumented(spec) || hasFrozenLabel(spec))) return;
      // Copies of one node are wired alike, which leaves out the other exception, for cycles.
      for (const [a, b] of others.flatMap((copy) => _.zip(firsts, copy))) {
        if (!deepEqual(a, b)) continue;
        merges++;
        expect(_.isEqual(a, b)).toBe(true);
      }
    });
    expect(merges).toBeGreaterThan(20);
  });

  test('and so is whatever differs in a field, or in state that can be seen', () => {
    check(({ values, specOf }) => {
      for (const [a, b] of values.flatMap((a) => values.map((b) => [a, b]))) {
        if (!deepEqual(a, b)) continue;
        const spec = specOf(a);
        expect(a.constructor === b.constructor && a.shown === b.shown).toBe(true);
        if (showsSecret(spec) || !spec.hasFields || spec.privacy === 'non-enumerable') {
          expect(a.constructor.secretOf(a)).toBe(b.constructor.secretOf(b));
        }
      }
    });
  });
});

describe('2. it changes nothing', () => {
  test('no field changes, and no inherited getter is read', () => {
    check(({ values, spy }) => {
      const isUnchanged = snapshot(values);
      uniqueBy(values, options);
      uniqueBy(values, { equals: api.deepEqualExcept('shown') });
      _.uniqWith(values, deepEqual);
      expect([isUnchanged(), spy.getter]).toEqual([true, 0]);
    });
  });

  test('toJSON is not called on values that their fields tell apart', () => {
    fc.assert(
      fc.property(classSpec, (spec) => {
        const spy = { toJSON: 0, getter: 0 };
        const Generated = defineClass({ ...spec, hasFields: true }, spy);
        const values = _.times(20, (shown) => new Generated(shown, 0, []));
        expect(uniqueBy(values, options).length).toBe(20);
        expect(_.uniqWith(values, deepEqual).length).toBe(20);
        expect(spy.toJSON).toBe(0);
      }),
    );
  });

  test('one item, and an item that both sides share, never throw', () => {
    check(({ values: [value] }) => {
      expect(uniqueBy([value], options).length).toBe(1);
      expect(uniqueBy([{ value }, { value }], options).length).toBe(1);
    });
  });
});

test('3. every function agrees with deepEqual(a, b)', () => {
  check(({ copies: [firsts, ...others], values }) => {
    const rest = others.flat();
    const run = (given) =>
      [
        uniqueBy(values, given),
        uniqueBy(values, { ...given, keep: 'last' }),
        api.uniqueInPlace([...values], given),
        api.uniqueAdjacent(_.zip(firsts, ...others).flat(), given),
        api.lazyUniqueBy(values, given),
        new api.UniqueSet(values, given),
        rest.reduce((set, value) => set.add(value), new api.UniqueSet(firsts, given)),
        api.duplicatesBy(values, given).flat(),
        api.unionOf([firsts, rest], given),
        api.intersectionOf([firsts, rest], given),
        api.differenceOf([firsts, rest], given),
        api.symmetricDifferenceOf([firsts, rest], given),
        api.isUniqueBy(firsts, given) ? firsts : [],
      ].map((survivors) => [...survivors].map((value) => values.indexOf(value)));
    // Wrapped, it has neither hash nor memory, so every pair is compared afresh.
    expect(run(options)).toEqual(run({ equals: (a, b) => deepEqual(a, b) }));
  });
});

describe('4. time is linear', () => {
  test('reads per row do not grow with the rows, whatever their class', () => {
    function readsPerRow(spec, count) {
      const Generated = defineClass(spec, { toJSON: 0, getter: 0 });
      let reads = 0;
      const counted = (id) => ({
        get id() {
          reads++;
          return id;
        },
      });
      const family = () => {
        const rows = [];
        const parent = { rows };
        rows.push(..._.times(count, (id) => new Generated(0, 0, [counted(id), parent])));
        return rows;
      };
      uniqueBy([...family(), ...family()], options);
      return reads / count;
    }
    fc.assert(
      fc.property(classSpec, (spec) => {
        const withFields = { ...spec, hasFields: true };
        expect(readsPerRow(withFields, 300)).toBeLessThanOrEqual(
          readsPerRow(withFields, 100) * 1.5,
        );
      }),
      { numRuns: 20 },
    );
  });

  const vector = (x) => ({
    x,
    get negated() {
      return vector(-x);
    },
  });

  const lazyList = (x) => {
    const rest = _.once(() => lazyList(x));
    return Object.defineProperty({ x }, 'rest', { get: rest, enumerable: true });
  };

  const nestedSets = (x) => ({
    get members() {
      return new Set([x, nestedSets(x)]);
    },
  });

  class Endless {
    #level;
    constructor(level) {
      this.#level = level;
    }
    toJSON() {
      return [new Endless(this.#level + 1)];
    }
  }

  test.each([
    ['a getter', vector],
    ['a getter that caches', lazyList],
    ['a getter of Sets', nestedSets],
    ['toJSON', (level) => new Endless(level)],
  ])('a value that %s makes endless gives a RangeError that names the limit', (_name, make) => {
    expect(uniqueBy([make(1)], options).length).toBe(1);
    expect(() => deepEqual(make(1), make(1))).toThrow(RangeError);
    expect(() => uniqueBy([make(1), make(1)], options)).toThrow(/deeper than 500000 levels/);
  });

  test('an endless value that both sides share is no obstacle', () => {
    const endless = vector(1);
    const row = () => ({ endless, byName: new Map([['a', endless]]) });
    expect(uniqueBy([row(), row()], options).length).toBe(1);
  });

  test('endless values that differ are told apart', () => {
    expect(uniqueBy([vector(1), vector(2)], options).length).toBe(2);
    expect(deepEqual(vector(1), vector(2))).toBe(false);
  });
});
