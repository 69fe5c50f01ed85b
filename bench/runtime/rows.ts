export interface Row {
  id: number;
  uuid: string;
  region: string;
  seat: number;
  active: boolean;
  owner: { id: number; name: string };
  tags: string[];
}

/** The share of a list that repeats an earlier item. */
export const DUPLICATE_SHARES = { few: 0.05, half: 0.5, 'nearly all': 0.99 };

const REGIONS = ['eu-west', 'eu-north', 'us-east', 'us-west', 'ap-south', 'sa-east', 'af-south'];

/** A bijection on 32-bit integers, so that distinct inputs give distinct, patternless outputs. */
export function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return (twice ^ (twice >>> 16)) >>> 0;
}

function uuidOf(serial: number): string {
  const words = [1, 2, 3, 4].map((word) => scramble(serial * 4 + word));
  const hex = words.map((word) => word.toString(16).padStart(8, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function rowOf(serial: number): Row {
  return {
    id: serial * 7 + (scramble(serial) % 7),
    uuid: uuidOf(serial),
    region: REGIONS[serial % REGIONS.length] ?? '',
    seat: Math.floor(serial / REGIONS.length),
    active: serial % 3 > 0,
    owner: { id: 100_000 + serial * 3, name: `user ${serial}` },
    tags: ['new', `t${serial % 10}`],
  };
}

/** Rows in a fixed shuffled order, parsed from JSON, so that equal rows share no object. */
export function makeRows(length: number, duplicateShare: number): Row[] {
  const distinct = Math.max(1, Math.round(length * (1 - duplicateShare)));
  const order = Array.from({ length }, (_, index) => index);
  order.sort((a, b) => scramble(a + 1) - scramble(b + 1));
  const json = JSON.stringify(order.map((index) => rowOf(index % distinct)));
  return JSON.parse(json) as Row[]; // It was a list of rows a line ago.
}
