/**
 * Whole programs, and the one report that the recommended preset must give for each. Those under
 * `always` are plain JavaScript, which has to be reported with types and without.
 */
import { from, lodash, own } from './case.ts';
import { byKey, inSet, pushingIf } from './programs.ts';

const helpers = (names, code) => from('./helpers', `{ ${names} }`, code);

export const faults = {
  'no-object-set-dedupe': {
    always: [
      inSet('for (const code of names) all.add({ code, size: 1 });'),
      inSet('names.forEach((day) => all.add(new Date(day)));', 'use(all.size);'),
      inSet('const make = (code) => ({ code });\nfor (const code of names) all.add(make(code));'),
      inSet('for (const code of names) all.add({ code });', 'use(all);'),
      'export const f = () => new Set(names.map((code) => ({ code })));',
      'const distinct = (xs) => [...new Set(xs)];\nuse(distinct(users.map((u) => ({ id: u.id }))));',
      'const firstOnly = (x, i, xs) => xs.indexOf(x) === i;\nuse(names.map((id) => ({ id })).filter(firstOnly));',
      'use([...names.reduce((all, id) => all.add({ id }), new Set())]);',
      'class Log { #all = new Set(); note(id) { this.#all.add({ id }); } list() { return [...this.#all]; } }',
      'export const by = {}; for (const { id, age } of users) (by[age] ??= new Set()).add({ id });',
      inSet('let row; for (const id of names) { row = { id }; all.add(row); }'),
      'use([...new Set(await Promise.all(names.map(async (id) => ({ id }))))]);',
      'use([...new Set(posts.map((p) => p.tags.map((tag) => ({ tag }))).flat())]);',
      'use([...new Set(anything.reduce((all, id) => [...all, { id }], []))]);',
      'use([...new Set(user.id.matchAll(/a/g))]);',
      'export class F { own = new Socket(); active() { return this.own; } all() { const xs = [this.active()]; names.forEach(() => xs.push(new Socket())); return [...new Set(xs)]; } }',
      'const rows = useMemo(() => names.map((id) => ({ id })), []); use([...new Set(rows)]);',
      from('date-fns', '{ startOfDay }', 'use([...new Set(names.map((n) => startOfDay(n)))]);'),
      from('array-uniq', 'uniq', 'use(uniq(names.map((id) => ({ id }))));'),
      'use(names.map((id) => ({ id })).filter((row) => !anything.includes(row)));',
      'export async function f(all) { for (const row of await (await fetch(user.id)).json()) if (!all.includes(row)) all.push(row); return all.map((row) => row.name); }',
      'const queue = [[0, 0]]; const seen = new Set(); while (queue.length) { const at = queue.pop(); if (seen.has(at)) continue; seen.add(at); queue.push([at[0] + 1, at[1]]); }',
      'export const select = (id) => use((chosen) => new Set(chosen).add({ id }));',
      inSet('const note = (row) => { all.add(row); };\nfor (const id of names) note({ id });'),
      'class Log { all = new Set(); note(row) { this.all.add(row); } run() { names.forEach((id) => this.note({ id })); return this.all; } }',
      `const by = {};
      function link(page, to) { if (page in by) by[page].add(to); else by[page] = new Set([to]); }
      for (const { slug, title } of posts) link(slug, { title });
      for (const page in by) by[page] = [...by[page]];`,
      inSet(`async function open(id) { const row = { id }; return { row, ok: true }; }
      for (const id of names) { const { row } = await open(id); all.add(row); }`),
      'const rows = names.map((id) => ({ id })); use(rows.some((row, i) => rows.indexOf(row) !== i));',
      'const keep = (xs) => xs.filter(Boolean); use([...new Set(keep(names.map((id) => ({ id }))))]);',
      'export function f(text, shown) { const page = JSON.parse(text); return page.filter((p) => !shown.includes(p)).map((p) => p.name); }',
      `function distinct(xs) { /* ${'This explains it. '.repeat(80)} */ return [...new Set(xs)]; }
      use(distinct(names.map((id) => ({ id }))));`,
      own('groupsBy', 'use(groupsBy(names.map((id) => ({ id }))));'),
      // Nothing but their use shows that these are objects.
      'export const days = (all) => [...new Set(all)].map((day) => day.toISOString());',
      `const [rows, setRows] = useState([]);
      fetch('/rows').then((r) => r.json()).then((more) => setRows((old) => [...new Set([...old, ...more])]));
      use(rows.map((row) => row.name));`,
      from(
        'mongoose',
        'mongoose',
        'export const ids = (docs) => [...new Set(docs.map((doc) => doc._id))];',
      ),
    ],
    typed: [
      'use([...new Set(prices)]);',
      'const all = new Set(users); for (const u of page) all.add(u); use([...all]);',
      'export class Store { rows: User[] = []; merge() { this.rows = [...new Set([...this.rows, ...page])]; } drop() { this.rows = this.rows.filter((r) => r.age); } }',
      'declare const rows: Readonly<{ id: 1; item: Readonly<{ id: 2 }> }>[]; use([...new Set(rows.map((row) => row.item))]);',
      'export async function f(shown: Post[]) { const page: Post[] = await anything.json(); return page.filter((p) => !shown.includes(p)); }',
      lodash(
        'difference',
        'export const f = (text: string) => difference(JSON.parse(text) as Post[], posts);',
      ),
      'declare const marks: (Date | { kind: string })[]; use([...new Set(marks)]);',
      'declare const marks: (Date | { kind: string })[]; use(new Set(marks));',
      'class Tag { name = ""; equals(other: any) { return other && other.name === this.name; } } declare const tags: Tag[]; use([...new Set(tags)]);',
      ...[
        'use(uniq([...a, ...b]));',
        'use(uniq(a.concat(b)));',
        'use(uniq([a, b].flat()));',
        'let all: Reply[] = []; all.push(...a); all = all.concat(b); use(uniq(all));',
        'const all: Reply[] = []; for (const some of [a, b]) for (const one of some) all.push(one); use(uniq(all));',
        'top.replies = uniq([...top.replies, ...a]);',
      ].map((join) =>
        lodash(
          'uniq',
          `interface Reply { text: string; parent?: Reply; replies: Reply[] }
          declare function load(page: number): Promise<Reply[]>;
          export async function f(top: Reply) { const a = await load(1); const b = await load(2); ${join} }`,
        ),
      ),
      inSet('for (const { tags } of posts) all.add(tags.slice(1));', 'use(all.size);'),
      'export const pick = (day: Date) => (dates.includes(day) ? dates : [...dates, day]);',
      'export const merge = (more: Date[]) => [...dates, ...more.filter((day) => !dates.includes(day))];',
      'use(users.filter((u, i) => users.indexOf(u) !== i));',
      lodash('uniq', 'use(uniq(prices));'),
      'declare const mixed: (Date | string)[]; use([...new Set(mixed)]);',
      `declare const chunks: Uint8Array[];
      const seen = new Set<Uint8Array>();
      use(chunks.filter((chunk) => !seen.has(chunk) && seen.add(chunk)));`,
      helpers('distinct', 'use(distinct(users.map((u) => ({ id: u.id }))));'),
      helpers('firstOnly', 'use(users.map((u) => ({ id: u.id })).filter(firstOnly));'),
      helpers('makeSize', inSet('for (const code of names) all.add(makeSize(code));')),
      helpers('loadSize', inSet('for (const code of names) all.add(await loadSize(code));')),
      'use(dates.every((day, i) => dates.indexOf(day) === i));',
      'const kept: User[] = []; for (const u of users) if (!kept.includes(u)) kept.push(u); use(kept);',
      from('typed-unique/lodash', '{ uniq }', 'use(uniq(users));'),
    ],
  },
  'no-fresh-lookup': {
    always: [
      'const seen = new Set(); for (const c of points) { if (seen.has([c.x, c.y])) continue; seen.add([c.x, c.y]); }',
      'const seen = new Set(); for (const { x } of points) { const k = { x }; if (!seen.has(k)) seen.add(k); }',
      'const days = []; for (const text of names) if (!days.includes(new Date(text))) days.push(new Date(text));',
      'const byDay = new Map(); use(byDay.get(new Date(0)));',
      'const open = new Set(); open.delete({ id: 1 });',
      'use(points.indexOf({ x: 1, y: 2 }) >= 0);',
    ],
    typed: ['export const f = (seen: Set<number[]>) => seen.has([1, 2]);'],
  },
  'no-object-key': {
    always: [
      'const byDay = new Map(); for (const u of users) byDay.set(new Date(u.age), u); use([...byDay.values()]);',
      'const by = new Map(); for (const u of users) { const key = u.age ? new RegExp(u.id) : u.id; if (!by.has(key)) by.set(key, u); } use([...by.values()]);',
      'const by = new Map(); for (const u of users) { let key = anything.f(u); if (u.age) key = new RegExp(key); by.set(key, u); } use([...by.values()]);',
      from('radashi', '{ unique }', 'use(unique(points, (p) => [p.x, p.y]));'),
      from('underscore', '_', 'use(_.uniq(points, false, (p) => [p.x, p.y]));'),
      own('anyOf, uniqueBy', `use(uniqueBy(points, anyOf('x', (p) => [p.x, p.y])));`),
      own('groupsBy', 'use(groupsBy(points, (p) => [p.x, p.y]));'),
      own(
        'symmetricDifferenceOf',
        'use(symmetricDifferenceOf([points, points], (p) => [p.x, p.y]));',
      ),
    ],
    typed: [
      byKey('orders', `'price'`),
      helpers('distinctBy', 'use(distinctBy(points, (p) => [p.x, p.y]));'),
    ],
  },
  'no-lossy-key': {
    always: [
      byKey('users', '(p) => { p.id; }'),
      from('radash', '{ unique }', 'use(unique(points, (p) => ({ x: p.x })));'),
      byKey('users', '(p) => p.id && p.email'),
      byKey('users', '(p) => (p.id, p.email)'),
      byKey('users', `'id' && 'email'`),
      byKey('users', '() => user.id'),
      byKey('users', '(p) => p.id.toLowerCase'),
      byKey('names.map((id) => ({ id }))', '(p) => p.slug'),
      lodash('uniqWith', 'use(uniqWith(users, (a, b) => a.age - b.age));'),
      'use(users.filter((p, i) => users.indexOf((q) => q.id === p.id) === i));',
      'const seen = {}; use(names.map((id) => ({ id })).filter((p) => (seen[p] ? false : (seen[p] = true))));',
      'const seen = new Set(); use(users.filter((p) => { const k = p.id && p.email; return !seen.has(k) && seen.add(k); }));',
      byKey('names.map((id) => ({ id }))', 'String'),
      'use(users.filter((p, i) => users.findIndex((q) => q.id === q.id) === i));',
      'use(users.filter((p, i) => users.findIndex((q) => (q.id = p.id)) === i));',
      'use(users.filter((p, i, all) => all.indexOf(p.id) === i));',
      'use(users.reduce((kept, p) => (kept.includes(p.id) ? kept : [...kept, p]), []));',
      lodash('uniqWith', 'use(uniqWith(users, (a, b) => { a.id === b.id; }));'),
    ],
    typed: [
      byKey('points', '(p) => p.x + p.y'),
      byKey('posts', '(p) => `${p.author}-${p.slug}`'),
      byKey('posts', '(p) => p.author.toString()'),
      byKey('posts', 'String'),
      lodash('keyBy', `use(Object.values(keyBy(posts, 'author')));`),
      'use(Object.values(Object.fromEntries(posts.map((p) => [p.author, p]))));',
      byKey('posts', '(p) => [p.author, p.slug].join()'),
    ],
  },
  'no-set-as-array': {
    always: [
      'use(new Set(names).length);',
      'export class A { items = new Set(); count() { return this.items.length; } }',
      'function A() { this.all = new Set(); } A.prototype.count = function () { return this.all.length; };',
      'export default { data() { return { tags: new Set() }; }, methods: { count() { return this.tags.length; } } };',
      'const [all, set] = useState(new Set()); use(all.length, () => set((old) => (old.size ? old : new Set(old).add(1))));',
      'const tags = new Set(names); use(tags.map(String));',
      'use(JSON.stringify({ tags: new Set(names) }));',
      lodash('uniq', 'const tags = new Set(names); use(uniq(tags));'),
      'use(new Set(names, numbers));',
      'use(new Set(...names, ...names));',
      'use(new Set(...names));',
      'const ids = users.map((u) => u.id); use([...new Set([ids])]);',
      'const tags = new Set(); tags.add(...names); use(tags);',
      'for (const tag in new Set(names)) use(tag);',
      'use({ ...new Set(names) });',
      'use(names.concat(new Set(names)));',
      'use([new Set(names)].sort());',
      'const tags = new Set(names); for (let i = 0; i < tags.size; i++) use(tags[i]);',
      'const seen = new Set(); for (const n of names) if (!(n in seen)) seen.add(n); use(seen);',
      'export const send = (res) => res.json({ tags: new Set(names) });',
    ],
    typed: [
      'export const f = (state: { tags: Set<string> }) => JSON.stringify(state.tags);',
      'use([...new Set([names])]);',
      'export function f(by: Map<number, Set<string>>, { age, id }: User) { if (by.has(age)) by.get(age)!.add(id); else by.set(age, new Set(id)); }',
    ],
  },
  'no-discarded-dedupe': {
    always: [
      lodash('uniq', 'uniq(names);'),
      own('uniqueBy', `uniqueBy(users, 'id');`),
      own('groupsBy', `groupsBy(users, 'id');`),
      '[...new Set(names)].sort();',
      'names.filter((name, i) => names.indexOf(name) === i);',
      from('lodash', '_', '_(names).uniq().value();'),
    ],
    typed: [helpers('distinct', 'distinct(names);')],
  },
  'no-broken-duplicate-check': {
    always: [
      ...[
        '!kept.indexOf(n)',
        'kept.indexOf(n)',
        'kept.indexOf(n) <= 0',
        '!kept.indexOf(n) != 1',
      ].map(pushingIf),
      ...['kept.includes(n)', '!(n in kept)', '!kept[n]', '!kept.filter((k) => k === n)'].map(
        pushingIf,
      ),
      ...[
        'kept.find((k) => k === n) === null',
        'kept.find((k) => k === n) === -1',
        'kept.indexOf(n) === undefined',
      ].map(pushingIf),
      'use(names.reduce((kept, n) => (kept.indexOf(n) > 0 ? kept : [...kept, n]), []));',
      'use(names.reduce((kept, n) => (kept.indexOf(n) ? kept.concat(n) : kept), []));',
      'const teams = []; for (const u of users) { const at = teams.findIndex((t) => t.age === u.age); if (at) teams.push({ age: u.age }); }',
      'use(users.reduce((kept, u) => (kept.some((k) => k.id === u.id) ? [...kept, u] : kept), []));',
      'const [log, setLog] = useState([]); use((entry) => { if (log.some((old) => old.id === entry.id)) setLog([...log, entry]); });',
      'export class Log { constructor() { this.state = { log: [] }; } on(e) { if (this.state.log.findIndex((l) => l.n === e.n) > -1) this.setState({ log: [...this.state.log, e] }); } }',
      'export function receive(log, entry) { if (log.includes(entry)) log.push(entry); }',
      'for (let i = 0; i < names.length; i++) if (names.indexOf(names[i]) !== i) names.splice(i, 1);',
      'for (let i = 1; i < names.length; i++) { if (names[i] === names[i - 1]) { names.splice(i, 1); } }',
      'for (let i = 0; i < users.length; i++) for (let j = i + 1; j < users.length; j++) if (users[i].id === users[j].id) users.splice(j, 1);',
      'const met = new Set(); for (let i = 0; i < names.length; i += 1) { if (met.has(names[i])) names.splice(i, 1); else met.add(names[i]); }',
      'names.forEach((n, i) => { if (names.indexOf(n) < i) names.splice(i, 1); });',
      'const seen = new Set(); use(users.filter((u) => { seen.add(u.id); return !seen.has(u.id); }));',
      'const seen = new Set(); use(users.filter((u) => { if (seen.has(u.id)) return false; seen.add(u.id); }));',
      'const seen = new Set(); for (const n of names) if (seen.has(n)) { seen.add(n); use(n); }',
      'const seen = new Map(); use(users.filter((u) => !seen.has(u.id)));',
      'export function f() { const a = {}; return users.filter((u) => !a[u.id]); }',
      'export function f() { const a = []; for (const n of names) if (!a.includes(n)) use(n); }',
      'const kept = []; for (const id of names) if (!kept.includes(id)) kept.push({ id });',
      'use(users.filter((u) => { const seen = new Set(); return !seen.has(u.id) && seen.add(u.id); }));',
      'export function f() { const seen = new Set(); return users.filter((u) => !seen.has(u.id)); }',
      'const seen = new Set(); use(users.filter((u) => seen.add(u.id)));',
      'const seen = new Set(); for (const n of names) if (!seen.has(n)) seen.add(n.toLowerCase());',
      'use(users.filter((u, i, all) => all.findIndex((o) => o.id === u.id)));',
      'use(users.filter((u) => !users.some((o) => o.id === u.id)));',
      'use(names.filter((n, i, all) => { all.indexOf(n) === i; }));',
      lodash('sortedUniq', 'use(sortedUniq(posts.flatMap((p) => p.tags)));'),
      lodash('sortBy, sortedUniqBy', `use(sortedUniqBy(sortBy(users, 'age'), 'id'));`),
    ],
    typed: [],
  },
  'no-misused-uniq': {
    always: [
      from('typed-unique/lodash', '{ uniq }', `use(uniq(users, 'id'));`),
      lodash('isEqual', own('uniqueBy', 'use(uniqueBy(users, isEqual));')),
      own('deepEqual, duplicatesBy', 'use(duplicatesBy(users, deepEqual));'),
      own('deepEqualExcept, uniqueBy', `use(uniqueBy(users, deepEqualExcept('id')));`),
      from('es-toolkit', '{ isEqual, uniqBy }', 'use(uniqBy(users, isEqual));'),
      from('remeda', '* as R', 'use(R.uniqueWith(users, (u) => u.id));'),
    ],
    typed: [],
  },
};

/** The same for programs that only the strict preset reports. */
export const suspects = {
  'no-object-set-dedupe': {
    always: [
      'export const materials = (meshes) => [...new Set(meshes.map((m) => m.material))].map((m) => m.uuid);',
      'export const merge = (a, b) => [...new Set([...a, ...b])].sort((x, y) => x.createdAt - y.createdAt);',
      'export const ids = (a, b) => [...new Set(a.concat(b))].map((row) => row.id);',
    ],
    typed: [
      'interface Tab { id: string; onClick: () => void } declare const tabs: Tab[]; use([...new Set(tabs)]);',
      inSet('declare function load(id: string): User;\nfor (const id of names) all.add(load(id));'),
    ],
  },
  'no-lossy-key': {
    always: [
      byKey('users', '(p) => `${p.id}${p.email}`'),
      byKey('users', '(p) => p.id + p.email'),
      byKey('users', '(p) => JSON.stringify(p)'),
      'const met = {}; for (const word of names) { if (met[word]) continue; met[word] = true; use(word); }',
      'const met = {}; for (const { id } of users) { if (id in met) use(id); met[id] = true; }',
      'const met = {}; use(names.filter((n) => { const was = met[n]; met[n] = true; return was; }));',
      'export class Keys { met = {}; note(k) { if (this.met[k]) use(k); else this.met[k] = true; } }',
    ],
    typed: [
      byKey('posts', '(p) => JSON.stringify([p.slug, p.author])'),
      own(
        'uniqueBy',
        `declare const contacts: { email?: string }[]; use(uniqueBy(contacts, 'email'));`,
      ),
    ],
  },
  'prefer-unique-by': {
    always: [
      own('deepEqual, uniqueBy', 'use(uniqueBy(users, { equals: (a, b) => deepEqual(a, b) }));'),
    ],
    typed: [],
  },
};
