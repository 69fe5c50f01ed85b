import * as esToolkit from 'es-toolkit';
import lodash from 'lodash';
import * as remeda from 'remeda';
import * as ours from 'typed-unique';
import * as loop from './hand-written.ts';
import type { Field, Row } from './rows.ts';
import type { Workload } from './workload.ts';

type Pair = [Row[], Row[]];
type KeyOf = (row: Row) => unknown;

const uuidOf: KeyOf = (row) => row.uuid;
const UUID = 'item.uuid';
const WINDOW = 100;

const halves = (rows: Row[]): Pair => [rows.slice(0, rows.length / 2), rows.slice(rows.length / 2)];

function keyless(name: string, field: Field, prepare?: Workload['prepare']): Workload {
  return {
    name,
    fields: [field],
    prepare: prepare ?? ((rows) => rows.map((row) => row[field])),
    ours: (items: unknown[]) => ours.uniqueBy(items),
    peers: {
      loop: loop.first('item'),
      lodash: (items: unknown[]) => lodash.uniq(items),
      'es-toolkit': (items: unknown[]) => esToolkit.uniq(items),
      remeda: (items: unknown[]) => remeda.unique(items),
    },
  };
}

/** Peers get an arrow function, their fastest form, and the loop has the key written into it. */
function keyed(
  name: string,
  fields: Field[],
  run: (rows: Row[]) => unknown,
  keyOf: KeyOf,
  keyCode: string,
): Workload {
  return {
    name,
    fields,
    ours: run,
    peers: {
      loop: loop.first(keyCode),
      lodash: (rows: Row[]) => lodash.uniqBy(rows, keyOf),
      'es-toolkit': (rows: Row[]) => esToolkit.uniqBy(rows, keyOf),
      remeda: (rows: Row[]) => remeda.uniqueBy(rows, keyOf),
    },
  };
}

function byField(field: Field, keyOf: KeyOf, name = `'${field}'`): Workload {
  return keyed(name, [field], (rows) => ours.uniqueBy(rows, field), keyOf, `item.${field}`);
}

/** The same objects come again, where other workloads have equal ones. */
function sharedObjects(rows: Row[]): unknown[] {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return rows.map((row) => byId.get(row.id));
}

const KEYS: Workload[] = [
  keyless('integers', 'id'),
  keyless('scattered integers', 'scatteredId'),
  keyless('strings', 'uuid'),
  keyless('objects by identity', 'id', sharedObjects),
  byField('id', (row) => row.id),
  keyed(
    "'owner.id'",
    ['owner'],
    (rows) => ours.uniqueBy(rows, 'owner.id'),
    (row) => row.owner.id,
    'item.owner.id',
  ),
  byField('uuid', uuidOf),
  byField('email', (row) => row.email),
  byField('url', (row) => row.url),
  byField('mixedEmail', (row) => row.mixedEmail, 'emails of mixed shapes'),
  keyed('a key function', ['uuid'], (rows) => ours.uniqueBy(rows, uuidOf), uuidOf, UUID),
  keyed(
    'two keys, against a template string',
    ['region', 'seat'],
    (rows) => ours.uniqueBy(rows, ['region', 'seat']),
    (row) => `${row.region}|${row.seat}`,
    '`${item.region}|${item.seat}`',
  ),
  keyed(
    'by value, against JSON keys',
    ['id', 'uuid', 'region', 'seat', 'active', 'owner', 'tags'],
    (rows) => ours.uniqueBy(rows, { equals: ours.deepEqual }),
    (row) => JSON.stringify(row),
    'JSON.stringify(item)',
  ),
];

const higherId = (kept: Row, next: Row): Row => (next.id > kept.id ? next : kept);
const sameSeat = (a: Row, b: Row): boolean => a.seat === b.seat;

const OPTIONS: Workload[] = [
  {
    name: "keep: 'last'",
    fields: ['uuid'],
    ours: (rows: Row[]) => ours.uniqueBy(rows, 'uuid', { keep: 'last' }),
    peers: { loop: loop.last(UUID) },
  },
  {
    name: "keep and position: 'last'",
    fields: ['uuid'],
    ours: (rows: Row[]) => ours.uniqueBy(rows, 'uuid', { keep: 'last', position: 'last' }),
    peers: { loop: loop.lastInItsPlace(UUID) },
  },
  {
    name: "keep: 'none'",
    fields: ['uuid'],
    ours: (rows: Row[]) => ours.uniqueBy(rows, 'uuid', { keep: 'none' }),
    peers: { loop: loop.neverRepeated(UUID) },
  },
  {
    name: 'keep: a function',
    fields: ['id', 'uuid'],
    ours: (rows: Row[]) => ours.uniqueBy(rows, 'uuid', { keep: higherId }),
    peers: { loop: loop.highestId(UUID) },
  },
  {
    name: "missing: 'keep'",
    fields: ['email'],
    prepare: (rows) => rows.map((row, index) => (index % 10 === 9 ? { email: null } : row)),
    ours: (rows: Row[]) => ours.uniqueBy(rows, 'email', { missing: 'keep' }),
    peers: { loop: loop.firstOrKeyless('item.email') },
  },
  {
    name: 'equals with hash',
    fields: ['uuid', 'seat'],
    ours: (rows: Row[]) => ours.uniqueBy(rows, { equals: sameSeat, hash: (row) => row.uuid }),
    peers: { loop: loop.firstInBucket(UUID, 'kept.seat === item.seat') },
  },
  {
    name: 'an iterator',
    fields: ['uuid'],
    ours: (rows: Row[]) => ours.uniqueBy(rows.values(), 'uuid'),
    peers: { loop: loop.firstOfIterator(UUID) },
  },
];

function toggle(rows: Row[]): number {
  const set = new ours.UniqueSet<Row>([], 'uuid');
  for (const row of rows) if (!set.delete(row)) set.add(row);
  return set.size;
}

interface Contact {
  email: string | null;
  phone: string | null;
}

/** A fifth lack an email and a third a phone, and some neighbours share a phone. */
function contacts(rows: Row[]): Contact[] {
  const made = rows.map(({ id, email }, index) => ({
    email: index % 5 === 0 ? null : email,
    phone: index % 3 === 0 ? null : `+1 555 ${String(id >> 3).padStart(7, '0')}`,
  }));
  // Parsing flattens the strings, as in rows that were loaded.
  return JSON.parse(JSON.stringify(made)) as Contact[];
}

const FUNCTIONS: Workload[] = [
  {
    name: 'uniqueInPlace',
    fields: ['uuid'],
    ours: (rows: Row[]) => ours.uniqueInPlace(rows.slice(), 'uuid'),
    peers: { loop: loop.inPlace(UUID) },
  },
  {
    name: 'uniqueAdjacent',
    fields: ['uuid'],
    sorted: true,
    ours: (rows: Row[]) => ours.uniqueAdjacent(rows, 'uuid'),
    peers: {
      loop: loop.adjacent(UUID),
      lodash: (rows: Row[]) => lodash.sortedUniqBy(rows, uuidOf),
    },
  },
  {
    name: 'duplicatesBy',
    fields: ['url'],
    ours: (rows: Row[]) => ours.duplicatesBy(rows, 'url'),
    peers: { loop: loop.duplicates('item.url') },
  },
  {
    name: 'groupsBy',
    fields: ['uuid'],
    ours: (rows: Row[]) => ours.groupsBy(rows, 'uuid'),
    peers: { loop: loop.groups(UUID) },
  },
  {
    name: 'anyOf, against a union-find',
    fields: ['id', 'email'],
    prepare: contacts,
    ours: (rows: Contact[]) => ours.uniqueBy(rows, ours.anyOf('email', 'phone')),
    peers: { loop: loop.connected('item.email', 'item.phone') },
  },
  {
    name: 'isUniqueBy',
    fields: ['uuid'],
    // A duplicate would end the work early.
    repeats: 0,
    ours: (rows: Row[]) => ours.isUniqueBy(rows, 'uuid'),
    peers: { loop: loop.isUnique(UUID) },
  },
  {
    name: 'unionOf',
    fields: ['uuid'],
    prepare: halves,
    ours: (lists: Pair) => ours.unionOf(lists, 'uuid'),
    peers: {
      loop: loop.union(UUID),
      lodash: ([a, b]: Pair) => lodash.unionBy(a, b, uuidOf),
      'es-toolkit': ([a, b]: Pair) => esToolkit.unionBy(a, b, uuidOf),
    },
  },
  {
    name: 'intersectionOf',
    fields: ['uuid'],
    prepare: halves,
    ours: (lists: Pair) => ours.intersectionOf(lists, 'uuid'),
    peers: {
      loop: loop.intersection(UUID),
      lodash: ([a, b]: Pair) => lodash.intersectionBy(a, b, uuidOf),
    },
  },
  {
    name: 'differenceOf',
    fields: ['uuid'],
    prepare: halves,
    ours: (lists: Pair) => ours.differenceOf(lists, 'uuid'),
    peers: {
      loop: loop.difference(UUID),
      lodash: ([a, b]: Pair) => lodash.uniqBy(lodash.differenceBy(a, b, uuidOf), uuidOf),
      'es-toolkit': ([a, b]: Pair) =>
        esToolkit.uniqBy(esToolkit.differenceBy(a, b, uuidOf), uuidOf),
    },
  },
  {
    name: 'symmetricDifferenceOf',
    fields: ['uuid'],
    prepare: halves,
    ours: (lists: Pair) => ours.symmetricDifferenceOf(lists, 'uuid'),
    peers: {
      loop: loop.symmetricDifference(UUID),
      lodash: ([a, b]: Pair) => lodash.xorBy(a, b, uuidOf),
    },
  },
  {
    name: 'new UniqueSet',
    fields: ['uuid'],
    ours: (rows: Row[]) => new ours.UniqueSet(rows, 'uuid').size,
    peers: { loop: loop.keyedMap(UUID) },
  },
  {
    name: 'UniqueSet: add and delete',
    fields: ['uuid'],
    ours: toggle,
    peers: { loop: loop.toggled(UUID) },
  },
  {
    name: 'lazyUniqueBy',
    fields: ['uuid'],
    ours: (rows: Row[]) => [...ours.lazyUniqueBy(rows, 'uuid')],
    peers: { loop: loop.lazy(UUID) },
  },
  {
    name: 'lazyUniqueBy with a window',
    fields: ['uuid'],
    ours: (rows: Row[]) => [...ours.lazyUniqueBy(rows, 'uuid', { window: WINDOW })],
    peers: { loop: loop.lazyWindow(UUID, WINDOW) },
  },
];

export const WORKLOADS: readonly Workload[] = [...KEYS, ...OPTIONS, ...FUNCTIONS];
