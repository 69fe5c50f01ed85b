import fc from 'fast-check';

/** A random type: its source text, its values, and the paths into it as lists of keys. */
export interface Shape {
  type: string;
  values: fc.Arbitrary<unknown>;
  paths: string[][];
}

/** Few names, so that they collide: across a union, with built-in ones, and with a nested path. */
export const NAMES = ['a', 'b', 'a.b', '0', '1', 'length', 'size', 'two words'];
const OPEN_KEYS = ['a', 'b', '0'];

/** The source text of a value. Plain JSON would lose `undefined`. */
export const sourceOf = (value: unknown) =>
  JSON.stringify(value, (_, each) => (each === undefined ? '?' : each)).replaceAll(
    '"?"',
    'undefined',
  );

const into = (key: string, { paths }: Shape) => [[key], ...paths.map((path) => [key, ...path])];

/** Literal types, so that a value from the wrong place does not fit by chance. */
const leaf = fc
  .oneof(fc.nat(999), fc.stringMatching(/^[a-z]{3}$/), fc.constantFrom(true, null, undefined))
  .map((value) => ({ type: sourceOf(value), values: fc.constant(value), paths: [] }));

const object = (child: fc.Arbitrary<Shape>) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), child, fc.boolean()), {
      selector: ([name]) => name,
      minLength: 1,
      maxLength: 4,
    })
    .map((fields) => ({
      type: `{ ${fields.map(([name, { type }, required]) => `${/^\d$/.test(name) ? name : sourceOf(name)}${required ? '' : '?'}: ${type}`).join('; ')} }`,
      values: fc.record(Object.fromEntries(fields.map(([name, { values }]) => [name, values])), {
        requiredKeys: fields.filter(([, , required]) => required).map(([name]) => name),
      }),
      paths: fields.flatMap(([name, shape]) => into(name, shape)),
    }));

const array = (element: Shape) => ({
  type: `readonly (${element.type})[]`,
  values: fc.array(element.values, { maxLength: 2 }),
  paths: [['length'], ...into('0', element), ...into('1', element)],
});

const tuple = ([first, second]: Shape[]) => ({
  type: `[${first.type}, ${second.type}]`,
  values: fc.tuple(first.values, second.values),
  paths: [['length'], ...into('0', first), ...into('1', second)],
});

const dictionary = (entry: Shape) => ({
  type: `Record<string, ${entry.type}>`,
  values: fc.dictionary(fc.constantFrom(...OPEN_KEYS), entry.values),
  paths: OPEN_KEYS.flatMap((key) => into(key, entry)),
});

const union = ([one, other]: Shape[]) => ({
  type: `${one.type} | ${other.type}`,
  values: fc.oneof(one.values, other.values),
  paths: [...one.paths, ...other.paths],
});

export function shapes(depth: number): fc.Arbitrary<Shape> {
  const child = depth > 1 ? fc.oneof(leaf, shapes(depth - 1), shapes(depth - 1)) : leaf;
  return fc.oneof(
    { weight: 4, arbitrary: object(child) },
    child.map(array),
    child.map(dictionary),
    fc.tuple(child, child).map(tuple),
    { weight: 2, arbitrary: fc.tuple(object(child), child).map(union) },
  );
}
