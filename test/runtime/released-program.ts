/** A program written against version 0.1.0. It tells, a line for each call, what it got. */

const shared = {};
const KEYS = [1, '1', 0, -0, NaN, NaN, null, undefined, 2, shared, {}, shared, 'a', 'a', 1, 3];
const ROWS = [...KEYS, 4, 5, 6, 7, 8, 2, undefined, 9].map((id, place) => ({
  place,
  id,
  owner: place % 5 === 4 ? null : { id: place % 3 },
}));
const LISTS = [ROWS.slice(0, 14), ROWS.slice(14)];

const BY = {
  id: 'id',
  path: 'owner.id',
  function: (row) => typeof row.id,
  parts: ['id', 'owner.id'],
};

const near = (a, b) => (typeof a === 'number' && typeof b === 'number' ? a - b <= 1 : a === b);

function optionsFor({ deepEqual }) {
  return {
    none: undefined,
    last: { keep: 'last' },
    moved: { keep: 'last', position: 'last' },
    once: { keep: 'none' },
    merge: { keep: (a, b) => ({ place: `${a.place}+${b.place}` }) },
    keyless: { missing: 'keep' },
    dropped: { missing: 'drop' },
    strict: { missing: 'throw' },
    near: { equals: near },
    hashed: { equals: near, hash: (key) => typeof key },
    deep: { equals: deepEqual },
    window: { window: 2 },
  };
}

function callsFor(api) {
  return {
    uniqueBy: (...rest) => api.uniqueBy(ROWS, ...rest),
    uniqueInPlace: (...rest) => api.uniqueInPlace([...ROWS], ...rest),
    uniqueAdjacent: (...rest) => api.uniqueAdjacent(ROWS, ...rest),
    duplicatesBy: (...rest) => api.duplicatesBy(ROWS, ...rest),
    isUniqueBy: (...rest) => api.isUniqueBy(ROWS.slice(6, 11), ...rest),
    unionOf: (...rest) => api.unionOf(LISTS, ...rest),
    intersectionOf: (...rest) => api.intersectionOf(LISTS, ...rest),
    differenceOf: (...rest) => api.differenceOf(LISTS, ...rest),
    lazyUniqueBy: (...rest) => [...api.lazyUniqueBy(ROWS, ...rest)],
    UniqueSet(...rest) {
      const set = new api.UniqueSet(LISTS[0], ...rest);
      const lookups = [set.has(ROWS[14]), set.get(ROWS[14]), set.delete(ROWS[1])];
      return [...lookups, set.add(ROWS[1]).size, ...set];
    },
  };
}

function show(value) {
  if (Array.isArray(value)) return value.map(show).join(' ');
  if (value?.indices) return `[${value.indices.join(' ')}]`;
  return Object.is(value, -0) ? '-0' : String(value?.place ?? value);
}

function outcome(run) {
  try {
    return show(run());
  } catch (error) {
    return String(error);
  }
}

export function runReleasedProgram(api) {
  const lines = [];
  for (const [name, call] of Object.entries(callsFor(api))) {
    for (const [optionsName, options] of Object.entries(optionsFor(api))) {
      const results = Object.values(BY).map((by) => outcome(() => call(by, options)));
      lines.push(`${name} ${optionsName}: ${[...new Set(results)].join(' | ')}`);
    }
  }
  const others = {
    keyless: () => api.uniqueBy([-0, ...KEYS]),
    text: () => api.uniqueBy('banana'),
    arrayLike: () => api.uniqueBy({ length: 3, 0: 'a', 2: 'a' }),
    nullish: () => api.uniqueBy(null, 'id'),
    atPath: () => api.uniqueBy(ROWS, api.atPath('owner["id"]')),
    except: () => api.uniqueBy(ROWS, { equals: api.deepEqualExcept('place', 'owner') }),
    inheritedOptions: () => api.uniqueBy(ROWS, 'id', Object.create({ keep: 'last' })),
    badItems: () => api.uniqueBy(7),
    badBy: () => api.uniqueBy([], []),
    badOption: () => api.uniqueBy([], { keep: 'newest' }),
  };
  for (const [name, run] of Object.entries(others)) lines.push(`${name}: ${outcome(run)}`);
  return lines.map((line) => line.trimEnd());
}
