/** The calls whose cost is measured: every way to write one, on item types from small to vast. */

/** An item type, and what a call needs to know of it. */
export interface Subject {
  readonly type: string;
  readonly field: string;
  readonly path: string;
  readonly typo: string;
  /** The depth of its `Paths`, if not the default. */
  readonly depth?: number;
}

const ORM_MODELS = 200;
const ORM_COLUMNS = 40;
const ORM_RELATIONS = 8;

/** Models as an ORM generates them, with columns, methods, and relations that run in circles. */
function ormSchema(): string[] {
  return Array.from({ length: ORM_MODELS }, (_, model) => {
    const columns = Array.from({ length: ORM_COLUMNS }, (_, column) => {
      const type = ['string', 'number | null', 'Date', 'Json'][column % 4] ?? '';
      return `m${model}c${column}: ${type};`;
    });
    const relations = Array.from({ length: ORM_RELATIONS / 2 }, (_, n) => {
      const other = (distance: number): string => `Model${(model + distance) % ORM_MODELS}`;
      return `one${n}: ${other(n + 1)} | null; many${n}: ${other(7 * (n + 1))}[];`;
    });
    return `interface Model${model} {
      id: number; ${columns.join(' ')} ${relations.join(' ')}
      save(options?: { validate: boolean }): Promise<this>;
    }`;
  });
}

export const SCHEMA = `
  interface User { id: number; name: string; manager?: User }
  interface Post { id: number; title: string; author: User; tags: string[] }
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  interface Message { id: string; payload: Json }
  ${ormSchema().join('\n')}
  type SyntaxNode = import('estree').Node;
  interface Other { key: number; owner: { code: string } }
`;

export const SUBJECTS = {
  small: { type: 'Post', field: 'id', path: 'author.name', typo: 'author.nmae' },
  DOM: {
    type: 'HTMLAnchorElement',
    field: 'href',
    path: 'parentElement.style.color',
    typo: 'hrf',
    depth: 2,
  },
  JSON: { type: 'Message', field: 'id', path: 'payload.a[0].b', typo: 'paylod.a' },
  ESTree: { type: 'SyntaxNode', field: 'type', path: 'callee.property.name', typo: 'tpye' },
  ORM: { type: 'Model0', field: 'id', path: 'one0.many1.0.id', typo: 'one0.m1x12' },
} satisfies Record<string, Subject>;

/** Shares nothing with the others. A call on it pays what a project pays only once. */
export const WARM_UP: Subject = { type: 'Other', field: 'key', path: 'owner.code', typo: 'kye' };

/** `T`, `items`, `field`, `path` and `typo` stand for those of a subject. */
export const CALLS = [
  'uniqueBy(items)',
  "uniqueBy(items, 'field')",
  "uniqueBy(items, 'path')",
  'uniqueBy(items, (item) => item.field)',
  "uniqueBy(items, ['field', 'path'], { keep: 'last' })",
  "uniqueBy(items, { equals: deepEqualExcept('path') })",
  "uniqueBy(items, anyOf('field', 'path'))",
  "groupsBy(items, 'path')",
  "uniqueBy(items, 'typo')",
  "unionOf([items, items], 'path')",
  "lazyUniqueBy(items, 'path')",
  "new UniqueSet(items, 'path')",
  "<U extends T>(list: U[]) => uniqueBy(list, 'path')",
  '<K extends keyof T>(key: K) => uniqueBy(items, key)',
  "uniqueBy<T>(items, 'path')",
  "uniqueBy<T>(items, 'typo')",
  'new UniqueSet<T>([], (item) => item.field)',
  "<U extends T>() => new UniqueSet<U>([], 'path')",
  "deepEqualExcept<T>('path')",
  "wrapper<T>(items, 'path')",
];

/** The types of a `key` that is a variable. */
export const KEY_TYPES = ['keyof T', 'Paths<T, depth>'];

/** What a call with such a `key` costs is measured apart from what its type costs to declare. */
export const VARIABLE_CALLS = [
  'uniqueBy(items, key)',
  "uniqueBy(items, key, { keep: 'last' })",
  'uniqueBy(items, [key])',
  'new UniqueSet(items, key)',
  'differenceOf([items, items], key)',
];

/** Gives the source of one of the `CALLS` for a subject. */
export function sourceOf(call: string, { type, field, path, typo, depth = 3 }: Subject): string {
  return call
    .replace(/\bT\b/g, type)
    .replace(/\bitems\b/g, `([] as ${type}[])`)
    .replace('depth', String(depth))
    .replace('field', field)
    .replace('path', path)
    .replace('typo', typo);
}
