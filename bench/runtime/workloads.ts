import * as esToolkit from 'es-toolkit';
import lodash from 'lodash';
import * as remeda from 'remeda';
import { deepEqual, uniqueBy } from 'typed-unique';
import type { Row } from './rows.ts';

export interface Data {
  readonly rows: Row[];
  readonly ids: number[];
  /** Spread over 31 bits, where no two share a slot of the integer table. */
  readonly scatteredIds: number[];
}

type Contender = (data: Data) => readonly unknown[];

export interface Workload {
  readonly name: string;
  readonly ours: Contender;
  readonly peers: Readonly<Record<string, Contender>>;
  /** The longest list that quadratic peers can be given. */
  readonly maxLength?: number;
}

/** Compiles a loop for each key, as a user would write one, so that no two share type feedback. */
function setLoop(list: keyof Data, key: string): Contender {
  const body = `
    const items = data.${list}, seen = new Set(), result = [];
    for (let index = 0; index < items.length; index++) {
      const item = items[index], key = ${key};
      if (!seen.has(key)) { seen.add(key); result.push(item); }
    }
    return result;`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the body is the constant above
  return new Function('data', body) as Contender;
}

function keylessPeers(list: Exclude<keyof Data, 'rows'>): Workload['peers'] {
  return {
    lodash: (data) => lodash.uniq(data[list]),
    'es-toolkit': (data) => esToolkit.uniq(data[list]),
    remeda: (data) => remeda.unique(data[list]),
    'Set loop': setLoop(list, 'item'),
  };
}

function keyedPeers(keyOf: (row: Row) => unknown, inlined: string): Workload['peers'] {
  return {
    lodash: ({ rows }) => lodash.uniqBy(rows, keyOf),
    'es-toolkit': ({ rows }) => esToolkit.uniqBy(rows, keyOf),
    remeda: ({ rows }) => remeda.uniqueBy(rows, keyOf),
    'Set loop': setLoop('rows', inlined),
  };
}

const byValue: Contender = ({ rows }) => uniqueBy(rows, { equals: deepEqual });

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'integers, no key',
    ours: ({ ids }) => uniqueBy(ids),
    peers: keylessPeers('ids'),
  },
  {
    name: 'scattered integers, no key',
    ours: ({ scatteredIds }) => uniqueBy(scatteredIds),
    peers: keylessPeers('scatteredIds'),
  },
  {
    name: "'id', integer",
    ours: ({ rows }) => uniqueBy(rows, 'id'),
    peers: keyedPeers((row) => row.id, 'item.id'),
  },
  {
    name: "'owner.id', integer",
    ours: ({ rows }) => uniqueBy(rows, 'owner.id'),
    peers: keyedPeers((row) => row.owner.id, 'item.owner.id'),
  },
  {
    name: "'uuid', string",
    ours: ({ rows }) => uniqueBy(rows, 'uuid'),
    peers: keyedPeers((row) => row.uuid, 'item.uuid'),
  },
  {
    name: 'two keys, against a template string',
    ours: ({ rows }) => uniqueBy(rows, ['region', 'seat']),
    peers: keyedPeers((row) => `${row.region}|${row.seat}`, '`${item.region}|${item.seat}`'),
  },
  {
    name: 'deepEqual, against JSON.stringify keys',
    ours: byValue,
    peers: keyedPeers((row) => JSON.stringify(row), 'JSON.stringify(item)'),
  },
  {
    name: 'deepEqual, against uniqWith(isEqual)',
    ours: byValue,
    maxLength: 1000,
    /* eslint-disable typed-unique/prefer-unique-by -- these are what the rule warns of */
    peers: {
      lodash: ({ rows }) => lodash.uniqWith(rows, (a, b) => lodash.isEqual(a, b)),
      'es-toolkit': ({ rows }) => esToolkit.uniqWith(rows, esToolkit.isEqual),
      remeda: ({ rows }) => remeda.uniqueWith(rows, remeda.isDeepEqual),
    },
    /* eslint-enable typed-unique/prefer-unique-by */
  },
];
