/**
 * The loops that a user would write. Each is compiled anew for its key, as it would be written anew
 * in a program, so that no two share what the engine has learnt. `key` is code that reads `item`.
 */
import type { Contender } from './workload.ts';

function compile(body: string): Contender {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the bodies are the constants below
  return new Function('input', `const seen = new Set(), out = []; ${body}`) as Contender;
}

function each(key: string, step: string, list = 'input'): string {
  return `for (let i = 0; i < ${list}.length; i++) { const item = ${list}[i], key = ${key}; ${step} }`;
}

const PUSH_IF_NEW = 'if (!seen.has(key)) { seen.add(key); out.push(item); }';

function overMap(key: string, step: string, result = '[...map.values()]'): Contender {
  return compile(`const map = new Map(); ${each(key, step)} return ${result};`);
}

export const first = (key: string): Contender => compile(`${each(key, PUSH_IF_NEW)} return out;`);

export const firstOfIterator = (key: string): Contender =>
  compile(`for (const item of input.values()) { const key = ${key}; ${PUSH_IF_NEW} } return out;`);

export const last = (key: string): Contender => overMap(key, 'map.set(key, item);');

export const lastInItsPlace = (key: string): Contender =>
  compile(`
    for (let i = input.length - 1; i >= 0; i--) { const item = input[i], key = ${key}; ${PUSH_IF_NEW} }
    return out.reverse();`);

export const neverRepeated = (key: string): Contender =>
  overMap(
    key,
    'map.set(key, map.has(key) ? null : item);',
    '[...map.values()].filter((item) => item !== null)',
  );

export const highestId = (key: string): Contender =>
  overMap(key, 'const kept = map.get(key); if (!kept || item.id > kept.id) map.set(key, item);');

export const firstOrKeyless = (key: string): Contender =>
  compile(`${each(key, `if (key == null) out.push(item); else ${PUSH_IF_NEW}`)} return out;`);

export const firstInBucket = (key: string, equals: string): Contender =>
  overMap(
    key,
    `const bucket = map.get(key);
    if (bucket?.some((kept) => ${equals})) continue;
    if (bucket) bucket.push(item); else map.set(key, [item]);
    out.push(item);`,
    'out',
  );

export const inPlace = (key: string): Contender =>
  compile(`
    const copy = input.slice(); let length = 0;
    ${each(key, 'if (!seen.has(key)) { seen.add(key); copy[length++] = item; }', 'copy')}
    copy.length = length; return copy;`);

export const adjacent = (key: string): Contender =>
  compile(
    `let last; ${each(key, 'if (i === 0 || key !== last) out.push(item); last = key;')} return out;`,
  );

export const duplicates = (key: string): Contender =>
  overMap(
    key,
    `const group = map.get(key);
    if (group) { group.items.push(item); group.indices.push(i); }
    else map.set(key, { items: [item], indices: [i] });`,
    '[...map.values()].filter((group) => group.items.length > 1)',
  );

export const groups = (key: string): Contender =>
  overMap(
    key,
    `const group = map.get(key);
    if (group) { group.items.push(item); group.indices.push(i); }
    else map.set(key, { key, survivor: item, items: [item], indices: [i] });`,
  );

/** A union-find with path halving, and a Map for each of the two keys. */
export const connected = (first: string, second: string): Contender =>
  compile(`
    const parents = new Int32Array(input.length), byFirst = new Map(), bySecond = new Map();
    const find = (at) => { while (parents[at] !== at) at = parents[at] = parents[parents[at]]; return at; };
    const link = (map, key, at) => {
      if (key == null) return;
      const other = map.get(key);
      if (other === undefined) { map.set(key, at); return; }
      const a = find(at), b = find(other);
      if (a < b) parents[b] = a; else parents[a] = b;
    };
    for (let i = 0; i < input.length; i++) {
      const item = input[i];
      parents[i] = i; link(byFirst, ${first}, i); link(bySecond, ${second}, i);
    }
    return input.filter((_, i) => parents[i] === i);`);

export const isUnique = (key: string): Contender =>
  compile(`${each(key, 'if (seen.add(key).size <= i) return false;')} return true;`);

export const union = (key: string): Contender =>
  compile(`for (const list of input) ${each(key, PUSH_IF_NEW, 'list')} return out;`);

export const intersection = (key: string): Contender =>
  compile(`
    const [a, b] = input; ${each(key, 'seen.add(key);', 'b')}
    ${each(key, 'if (seen.delete(key)) out.push(item);', 'a')} return out;`);

export const difference = (key: string): Contender =>
  compile(`
    const [a, b] = input; ${each(key, 'seen.add(key);', 'b')}
    ${each(key, PUSH_IF_NEW, 'a')} return out;`);

export const symmetricDifference = (key: string): Contender =>
  compile(`
    const [a, b] = input, map = new Map();
    ${each(key, 'if (!map.has(key)) map.set(key, item);', 'a')}
    ${each(key, 'if (!seen.has(key)) { seen.add(key); if (!map.delete(key)) out.push(item); }', 'b')}
    return [...map.values(), ...out];`);

const SET_IF_NEW = 'if (!map.has(key)) map.set(key, item);';

export const keyedMap = (key: string): Contender => overMap(key, SET_IF_NEW, 'map.size');

export const toggled = (key: string): Contender =>
  overMap(key, 'if (!map.delete(key)) map.set(key, item);', 'map.size');

/** The generator is made once, as it would be in a program. */
function generator(step: string): Contender {
  const make = compile(
    `return function* (items) { const seen = new Set(); for (const item of items) { ${step} } };`,
  );
  const filter = make([] as never) as (items: unknown) => Iterable<unknown>; // As written just above.
  return (input) => [...filter(input)];
}

export const lazy = (key: string): Contender =>
  generator(`const key = ${key}; if (!seen.has(key)) { seen.add(key); yield item; }`);

export const lazyWindow = (key: string, window: number): Contender =>
  generator(`
    const key = ${key}, known = seen.delete(key); seen.add(key);
    if (seen.size > ${window}) seen.delete(seen.values().next().value);
    if (!known) yield item;`);
