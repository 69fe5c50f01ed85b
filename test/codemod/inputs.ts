/** What the generated programs are run on. */
import fc from 'fast-check';

const row = fc.record(
  {
    id: fc.nat(3),
    owner: fc.option(fc.record({ name: fc.constantFrom('a', 'b') }, { noNullPrototype: true })),
    tags: fc.array(fc.constantFrom('x', 'y'), { maxLength: 1 }),
  },
  { noNullPrototype: true },
);

/** Some rows occur twice, as the same object. */
const rows = fc.array(row, { maxLength: 5 }).map((some) => [...some, ...some.slice(0, 2)]);

const listLike = fc.oneof(
  rows,
  rows.map((some) => ({ ...some, length: some.length })),
  fc.constantFrom(null, undefined),
);

const junk = fc.oneof(
  rows.map((some) => new Set(some)),
  fc.constantFrom(
    false,
    true,
    0,
    7,
    '',
    'aab😀',
    {},
    [-0, 0, NaN, NaN],
    [new Error('a'), new Error('a')],
  ),
);

const criterion = fc.constantFrom(
  ...['id', 'owner.name', 0, null, undefined, false, ['id', 1], { id: 1 }, [{ id: 9 }]],
  (a) => a?.id,
  (a, b) => a?.id === b?.id,
  async () => false,
);

const inputsWith = (list) =>
  fc.record({
    left: list,
    right: list,
    path: fc.constantFrom('id', 'owner.name', 'tags.0', 'absent'),
    isOn: fc.boolean(),
    anything: criterion,
    spare: fc.constantFrom('tags', []),
  });

export const INPUTS = {
  /** What the type `Input` admits. */
  typed: inputsWith(rows),
  /** What the codemod's assumption admits. */
  assumed: inputsWith(listLike),
  any: inputsWith(fc.oneof(listLike, junk)),
};
