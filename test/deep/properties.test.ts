import fc from 'fast-check';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { deepEqual, uniqueBy, UniqueSet } from '../../src/index.ts';

/** Few distinct leaves, so that unrelated values are often equal. */
const { data } = fc.letrec((tie) => ({
  leaf: fc.constantFrom(0, -0, NaN, '0', null, undefined),
  data: fc.oneof(
    { maxDepth: 3 },
    tie('leaf'),
    fc.array(tie('data'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('data')),
    fc.array(tie('leaf'), { maxLength: 2 }).map((members) => new Set(members)),
    fc.nat(1).chain((n) => fc.constantFrom(new Date(n), Object(n), Int8Array.of(n), RegExp(n))),
  ),
}));

test('agrees with lodash on plain data, and equal values hash alike', () => {
  fc.assert(
    fc.property(fc.array(data, { minLength: 8 }), (values) => {
      for (const [a, b] of values.flatMap((a) => values.map((b) => [a, _.cloneDeep(b)]))) {
        expect(deepEqual(a, b)).toBe(_.isEqual(a, b));
        if (deepEqual(a, b)) expect(deepEqual.hash(a)).toBe(deepEqual.hash(b));
      }
    }),
  );
});

test('anything equals its copy', () => {
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withBigInt: true,
    withTypedArray: true,
    withBoxedValues: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      expect(uniqueBy([value, structuredClone(value)], { equals: deepEqual }).length).toBe(1);
    }),
    { numRuns: 300 },
  );
});

describe('the fast path for plain data', () => {
  const withoutPrototypes = (value) =>
    JSON.parse(JSON.stringify(value), (_key, part) =>
      _.isPlainObject(part) ? Object.assign(Object.create(null), part) : part,
    );

  class Row {
    json;
    constructor(json) {
      this.json = json;
    }
  }

  test('hashes as the slow path does, which may take over in mid-list', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (json) => {
        const rows = () => [
          { json },
          withoutPrototypes({ json, at: 0 }),
          new Row([json, new Date(0)]),
          _.times(300, () => ({ json })),
        ];
        const list = [...rows(), new Map(), ...rows()];
        expect(uniqueBy(list, { equals: deepEqual }).length).toBe(5);
      }),
    );
  });

  test('compares as the slow path does, even where hashes collide', () => {
    const { plain } = fc.letrec((tie) => ({
      plain: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(0, NaN, undefined),
        fc.sparseArray(tie('plain'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('0', 'a', 'b'), tie('plain'), { noNullPrototype: true }),
      ),
    }));
    fc.assert(
      fc.property(fc.array(plain, { minLength: 10 }), (values) => {
        const equals = deepEqual.memoized();
        values.forEach((value) => equals.hash(value));
        // A Map is not plain data, so this pair takes the slow path.
        const generally = (a, b) => deepEqual([new Map(), a], [new Map(), b]);
        const verdicts = (compare) => values.map((a) => values.map((b) => compare(a, b)));
        expect(verdicts(equals)).toEqual(verdicts(generally));
        expect(verdicts(deepEqual)).toEqual(verdicts(generally));
      }),
    );
  });

  test('ignores a key that was added to all objects', () => {
    const rows = [{ a: 1 }, withoutPrototypes({ a: 1 })];
    Object.prototype.added = 1;
    const survivors = uniqueBy(rows, { equals: deepEqual });
    delete Object.prototype.added;
    expect(survivors.length).toBe(1);
  });
});

describe('object graphs with cycles', () => {
  const graph = fc.integer({ min: 1, max: 12 }).chain((size) =>
    fc.array(
      fc.record({
        kind: fc.constantFrom('array', 'record', 'set'),
        // A long label takes an object past the size at which it is remembered.
        label: fc.constantFrom(0, 0, 0, 1, 260),
        edges: fc.uniqueArray(fc.nat(size - 1), { maxLength: 3 }),
      }),
      { minLength: size, maxLength: size },
    ),
  );

  /** Builds each node twice and wires edges to either copy: other wiring, the same values. */
  function build(nodes, picks) {
    const create = ({ kind }) => ({ array: [], record: {}, set: new Set() })[kind];
    const copies = [nodes.map(create), nodes.map(create)];
    for (const objects of copies) {
      nodes.forEach(({ kind, label, edges }, at) => {
        const children = [_.range(label), ...edges.map((to) => copies[picks.next().value][to])];
        const entries = [...children.entries()];
        for (const [index, child] of picks.next().value ? entries.reverse() : entries) {
          if (kind === 'set') objects[at].add(child);
          else objects[at][kind === 'record' ? `k${index}` : index] = child;
        }
      });
    }
    return copies.flat();
  }

  /** Splits nodes into classes until none splits further: the textbook test of equal unrolling. */
  function classesOf(nodes) {
    let classes = nodes.map(() => 0);
    for (let round = 0; round <= nodes.length; round++) {
      const signatures = nodes.map(({ kind, label, edges }) => {
        const children = edges.map((to) => classes[to]);
        return `${kind} ${label} ${kind === 'set' ? children.sort() : children}`;
      });
      classes = signatures.map((signature) => signatures.indexOf(signature));
    }
    return classes;
  }

  test('are equal, and hash alike, when they unroll alike', () => {
    fc.assert(
      fc.property(graph, fc.infiniteStream(fc.nat(1)), (nodes, picks) => {
        const objects = build(nodes, picks);
        const classes = classesOf(nodes);
        const expected = _.uniq(classes);
        const places = (survivors) => survivors.map((object) => objects.indexOf(object));
        expect(places(uniqueBy(objects, { equals: deepEqual }))).toEqual(expected);
        expect(places([...new UniqueSet(objects, { equals: deepEqual })])).toEqual(expected);
        expect(places(uniqueBy(objects, { equals: deepEqual, hash: () => 0 }))).toEqual(expected);
      }),
      { numRuns: 300 },
    );
  });
});

describe('work per row does not grow with the rows', () => {
  const nest = (depth, wrap, leaf) => _.range(depth).reduce((inner) => wrap(inner), leaf);
  const family = (count, row) => {
    const parent = { rows: [] };
    parent.rows = _.range(count).map((id) => row(id, parent));
    return parent.rows;
  };

  test.each(
    Object.entries({
      'rows that differ at depth 20': (n) => _.times(n, (id) => nest(20, (next) => ({ next }), id)),
      'rows that differ in their last element': (n) =>
        _.times(n, (id) => [..._.times(50, () => ({})), id]),
      'rows that differ under a symbol key': (n) =>
        _.times(n, (id) => ({ a: 1, [Symbol.for('id')]: id })),
      'rows with one parent': (n) => family(n, (id, parent) => ({ parent, id })),
      'rows with one parent, deep inside': (n) =>
        family(n, (id, parent) => nest(20, (next) => ({ next }), { id, parent })),
      'rows with a large shared object': (n) =>
        _.times(
          n,
          _.partial(
            (config, id) => ({ config, id }),
            _.times(n, () => ({})),
          ),
        ),
      'rows over a diamond': (n) => _.times(n, (id) => nest(40, (next) => [next, next], id)),
    }),
  )('%s', (_name, makeRows) => {
    const visitsPerRow = (first, count) => {
      const rows = [first, ...makeRows(count), ...makeRows(count)];
      let visits = 0;
      // Every visit to an object asks for its prototype.
      const original = Reflect.getPrototypeOf;
      Reflect.getPrototypeOf = (object) => (visits++, original(object));
      let survivors;
      try {
        survivors = uniqueBy(rows, { equals: deepEqual });
      } finally {
        Reflect.getPrototypeOf = original;
      }
      expect(survivors.length).toBe(count + 1);
      return visits / count;
    };
    // A Map in front takes the list off the fast path.
    for (const first of [0, new Map()]) {
      expect(visitsPerRow(first, 900) / visitsPerRow(first, 300)).toBeLessThan(1.3);
    }
  });
});
