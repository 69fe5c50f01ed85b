export interface Row {
  id: number;
  /** Spread over 31 bits. */
  scatteredId: number;
  uuid: string;
  email: string;
  /** Names, a number and a domain, each of its own length: the hard case for sampling. */
  mixedEmail: string;
  url: string;
  region: string;
  seat: number;
  active: boolean;
  owner: { id: number; name: string };
  tags: string[];
}

export type Field = keyof Row;

const REGIONS = ['eu-west', 'eu-north', 'us-east', 'us-west', 'ap-south', 'sa-east', 'af-south'];
const SYLLABLES = ['an', 'bel', 'cor', 'da', 'el', 'fin', 'gro', 'ha', 'is', 'jon', 'ka', 'lum'];
const DOMAINS = ['example.com', 'example.org', 'mail.example.net', 'corp.example'];

/** A bijection on 32-bit integers, so that distinct inputs give distinct, patternless outputs. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return (twice ^ (twice >>> 16)) >>> 0;
}

function pick(words: readonly string[], seed: number): string {
  return words[scramble(seed) % words.length] ?? '';
}

function uuidOf(serial: number): string {
  const words = [1, 2, 3, 4].map((word) => scramble(serial * 4 + word));
  const hex = words.map((word) => word.toString(16).padStart(8, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function mixedEmailOf(serial: number): string {
  const [a, b, c, d] = [1, 2, 3, 4].map((part) => pick(SYLLABLES, serial * 5 + part));
  return [a, b, '.', c, d, serial % 100, '@', pick(DOMAINS, serial * 5)].join('');
}

const VALUES: { [Name in Field]: (serial: number) => Row[Name] } = {
  id: (serial) => serial * 7 + (scramble(serial) % 7),
  scatteredId: (serial) => scramble(serial) >>> 1,
  uuid: uuidOf,
  email: (serial) => `user${serial}@example.com`,
  mixedEmail: mixedEmailOf,
  url: (serial) => `https://example.com/${pick(REGIONS, serial)}/items/${serial}`,
  region: (serial) => REGIONS[serial % REGIONS.length] ?? '',
  seat: (serial) => Math.floor(serial / REGIONS.length),
  active: (serial) => serial % 3 > 0,
  owner: (serial) => ({ id: 100_000 + serial * 3, name: `user ${serial}` }),
  tags: (serial) => ['new', `t${serial % 10}`],
};

export interface Shape {
  readonly fields: readonly Field[];
  /** Whether equal rows stand side by side. Otherwise they are in a fixed shuffled order. */
  readonly sorted?: boolean;
}

/** Gives JSON, so that each parse makes new rows, which share no object and no long string. */
export function rowsAsJson({ fields, sorted }: Shape, length: number, repeats: number): string {
  const distinct = Math.max(1, Math.round(length * (1 - repeats)));
  const order = Array.from({ length }, (_, index) => index);
  order.sort((a, b) =>
    sorted ? (a % distinct) - (b % distinct) : scramble(a + 1) - scramble(b + 1),
  );
  const rows = Array.from({ length: distinct }, (_, serial) =>
    JSON.stringify(Object.fromEntries(fields.map((field) => [field, VALUES[field](serial)]))),
  );
  return `[${order.map((index) => rows[index % distinct]).join()}]`;
}

export function parseRows(json: string): Row[] {
  return JSON.parse(json) as Row[]; // Each workload reads only the fields that it asked for.
}

/** Rows with those fields, `repeats` of them equal to an earlier one. */
export function makeRows(fields: readonly Field[], length: number, repeats: number): Row[] {
  return parseRows(rowsAsJson({ fields }, length, repeats));
}
