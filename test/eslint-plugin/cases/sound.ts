import { from, lodash, own } from './case.ts';
import { byKey, inSet, pushingIf } from './programs.ts';

/** Programs that look like faulty ones, and which the recommended preset must leave alone. */
export const sound = {
  always: [
    'const seen = new Set(); function walk(n) { if (seen.has(n)) return; seen.add(n); n.next.forEach(walk); }',
    'const byId = new Map(); const found = new Set(); for (const id of names) found.add(byId.get(id)); use([...found]);',
    'const open = new Set(); export function on(id) { const entry = { id }; open.add(entry); return () => open.delete(entry); }',
    'use(new Set(users).has(user));',
    'const at = {}; for (const u of users) if (u.id in at) at[u.id] = use(u);',
    lodash(
      'find',
      'for (const id of names) if (!find(anything.ids, { id })) anything.ids.push({ id });',
    ),
    'export function visit(path, n) { if (path.indexOf(n) >= 0) { path.push(n); throw new Error(path.join()); } }',
    'const open = []; export function watch() { const handle = new Socket(() => use(open.indexOf(handle) > -1)); open.push(handle); }',
    'const by = {}; const all = new Set(); for (const { age } of users) all.add((by[age] ??= { age })); use([...all]);',
    'const by = {}; for (const u of users) by[u.id] = new Set(names); use(by); use(by[user.id].length);',
    byKey('names.map((n) => { const row = { n }; row[n] = 1; return row; })', '(p) => p.slug'),
    'const rows = [{ id: 1 }]; const all = () => rows; use([...new Set([...all(), ...all()])]);',
    'const o = {}; o.a = user.id; for (const k of names) if (o[k]) o[k] = user.email;',
    'const o = {}; export function update(k, v) { if (k in o) o[k] = v; } use(o);',
    'export function f(on) { const all = new Set(); const k = { x: 1 }; on(() => { if (!all.has(k)) all.add(k); }); }',
    `export const titles = (a, b) => [...new Set([...a.querySelectorAll('a'), ...b.links])].map((el) => el.title + el.id);`,
    'class A { items = new Set(); } class B { items = []; count() { return this.items.length; } }',
    'class A { items = new Set(); } class B extends A.Base { count() { return this.items.length; } }',
    `// Was: import mongoose from 'mongoose';\nexport const ids = (docs) => [...new Set(docs.map((doc) => doc._id))];`,
    from('radash', '{ unique }', 'use(unique(points, (p) => [p.x, p.y]));'),
    from('underscore', '_', `use(_.uniq(posts, 'author.createdAt'));`),
    'export const setOf = (tags) => [...new Set([tags])];',
    'const pending = new Set(); export const wait = () => new Promise((a, b) => pending.add({ a, b }));',
    'const all = new Set(); export const on = (a) => all.add({ a }); export function emit() { for (const one of all) one.a(); }',
    'use(names.map((id) => ({ id })).filter((row, i, all) => all.findIndex((o) => o.id === row.id) === i));',
    'for (let i = 0; i < names.length; i++) if (names.indexOf(names[i]) !== i) names.splice(i--, 1);',
    'for (let i = 1; i < names.length; i++) if (names[i] === names[i - 1]) { names.splice(i, 1); i -= 1; }',
    'for (let i = 1; i < names.length; i++) if (names[i] === names[0]) { names.splice(i, 1); break; }',
    'for (let i = names.length - 1; i > 0; i--) if (names[i] === names[i - 1]) names.splice(i, 1);',
    'for (let i = 0; i < names.length; i++) if (names[i] === user.id) names.splice(i, 1);',
    'export const flat = (groups) => groups.reduce((all, g) => (all.includes(g[0]) ? all : all.concat(g)), []);',
    'use(users.filter((u) => !users.some((o) => o.id === u.email)));',
    'const out = []; for (let i = 0; i < 3; i++) if (!out[i]) out.push(i);',
    'const odd = { n: 1 }, even = { n: 2 }; use([...new Set(numbers.map((n) => (n % 2 ? odd : even)))]);',
    'const cache = new Map(); function get(id) { let row = cache.get(id); if (!row) cache.set(id, (row = { id })); return row; } use([...new Set(names.map(get))]);',
    'const groups = [new Set(names)]; use(groups.concat(new Set(names)));',
    'const tags = new Set(); export const toggle = (how, tag) => tags[how](tag);',
    'const steps = new Set([{ at: 1 }, { at: 2 }]); for (const step of steps) use(step);',
    'const all = new Set(); export function start(by) { const state = { n: 0 }; by.set(1, state); all.add(state); all.forEach(use); }',
    'export function f(by, key) { by[key] = [...new Set(by[key])]; return by[user.id].map((one) => one.id); }',
    lodash('uniq', 'use(uniq(names, void 0));'),
    'export const tagsOf = (defaultTag) => [...new Set([defaultTag])];',
    'export const corners = (graph, way) => [...new Set(graph.nodesOf(way))].map((node) => node.id);',
    `export function menu(all) {
      const first = names.map((code) => all.find((one) => one.code === code));
      return [...new Set([...first, ...anything])].map((one) => one.label);
    }`,
    inSet('const note = (row) => { all.add(row); };\nnote({ id: 0 }); users.forEach(note);'),
    inSet(
      'const note = (row) => { use(row); all.add(row); };\nfor (const id of names) note({ id });',
    ),
    inSet(
      'const shared = { id: 1 }; const open = () => ({ row: shared });\nfor (const n of names) { const { row } = open(); all.add(row); }',
    ),
    inSet(
      'function open() { const { row } = open(); return { row }; }\nfor (const n of names) { const { row } = open(); all.add(row); }',
    ),
    `export function enter(path, name) { if (path.includes(name)) throw new Error([...path, name].join()); }`,
    'export function join(team, u) { if (team.some((one) => one.clubId === u.clubId)) team.push(u); }',
    'export function add(list, n) { const at = list?.indexOf(n); if (at === undefined) use([...list, n]); }',
    'const seen = new Set(); for (let node of anything) { seen.add(node); node = node.next; if (seen.has(node)) use(node); }',
    `const topics = new Map();
    export function listen(topic, send) {
      const entry = { topic, send };
      let entries = topics.get(topic);
      if (!entries) { entries = new Set(); topics.set(topic, entries); }
      entries.add(entry);
      return () => { const current = topics.get(topic); current.delete(entry); };
    }`,
    'const skipped = []; use(names.filter((n) => !skipped.includes(n)));',
    'const seen = {}; use(names.filter((n) => !seen[n] && (seen[n] = true)));',
    ...[
      '!~kept.indexOf(n)',
      '-1 === kept.indexOf(n)',
      '!(kept.indexOf(n) >= 0)',
      '!kept.filter((k) => k === n).length',
    ].map(pushingIf),
    'export function touch(list, n) { const at = list.indexOf(n); if (at > 0) { list.splice(at, 1); list.push(n); } }',
    'const kept = []; for (const n of names) if (!kept[n]) { kept[n] = true; kept.push(n); }',
    lodash('sortedUniq', 'use(sortedUniq(posts.flatMap((p) => p.tags).sort()));'),
    'export const run = (hooks) => [...new Set(hooks)].forEach((hook) => hook.call(hook.id));',
    'export const widths = (words) => [...new Set(words)].map((word) => word.length);',
    `export const ids = (all) => [...new Set(all)].map((one) => (typeof one === 'string' ? one : one.id));`,
    'const days = names.map((n) => new Date(n)); const late = days.slice(1); use(days.filter((d) => !late.includes(d)));',
    lodash(
      'union, uniqBy',
      `use(uniqBy(union(names.map((day) => ({ day })), numbers.map((n) => ({ day: String(n) }))), 'day'));`,
    ),
    'use([...new Set([...users.filter((u) => u.age > 1), ...users.filter((u) => u.id)])]);',
    byKey('users', '(p) => p.id || p.email'),
    byKey('posts', '(p) => p.author && p.author.id'),
    byKey('points', '(p) => `${p.x}:${p.y}`'),
    byKey('users', '(p) => JSON.stringify([p.email, p.id])'),
    'const seen = new Set(); const k = { x: 1 }; seen.add(k); use(seen.has(k));',
    'use(anything.get({ id: 1 }), anything.delete({ id: 1 }));',
    'let tags = new Set(names); tags = [...tags]; use(tags.length);',
    'const tags = new Set(names); use(tags.length ?? tags.size);',
    'use(JSON.stringify({ tags: new Set(names) }, anything));',
    'export const setOf = (...args) => new Set(...args);',
    own('uniqueInPlace', `uniqueInPlace(users, 'id');`),
    own('uniqueBy', `anything.throws(() => { uniqueBy(anything); });`),
  ],
  typed: [
    lodash(
      'uniq',
      'interface Task { name: string; parents: Task[] } export function tidy(node: Task) { node.parents = uniq(node.parents); }',
    ),
    lodash(
      'uniq',
      `interface Project { name: string; needs: string[] }
      export function dependents(all: Project[], name: string): Project[] {
        let found: Project[] = [];
        for (const one of all) {
          if (!one.needs.includes(name)) continue;
          found.push(one);
          found = found.concat(dependents(all, one.name));
        }
        return uniq(found);
      }`,
    ),
    lodash(
      'uniq',
      `interface Project { name: string; needs: string[] }
      export function needed(all: Project[], roots: Project[]) {
        let found: Project[] = [];
        for (const root of roots) { found.push(root); found = found.concat(all.filter((p) => root.needs.includes(p.name))); }
        return uniq(found);
      }`,
    ),
    `const inTeam = (all: User[], age: number) => all.filter((u) => u.age === age);
    export const teams = (all: User[]) => [...new Set(numbers.flatMap((age) => inTeam(all, age)))];`,
    'export function drop(all: Set<User>) { new Set(users).forEach((u) => all.delete(u)); }',
    'export function f(by: Map<string, Set<User>>) { for (const u of users) { by.get(u.id)?.add(u); by.get(u.email)?.add({ ...u }); } }',
    'export function f(by: Map<string, Set<User>>) { const all = by.get(user.id)!; all.add(user); for (const u of users) by.get(u.email)?.add({ ...u }); }',
    'const chosen = new Set(users); for (const u of page) if (u.age > 1) chosen.add(u); use([...chosen]);',
    'export const letters = new Set(user.id).size;',
    `const blocks = new Set<import('editor').Block>(); for (const n of anything) { const top = n.top(); blocks.add(top); } use([...blocks].sort((a, b) => (a.isBefore(b) ? -1 : 1)));`,
    `interface Task { name: string; needs: Task[] }
    export function reach(root: Task) {
      const seen = new Set<Task>();
      const queue = [root];
      for (const task of queue) { if (seen.has(task)) continue; seen.add(task); queue.push(...task.needs); }
      return [...seen];
    }`,
    'declare const byId: Map<string, User>; const found = new Set<User>(); for (const id of names) found.add(byId.get(id)!); use([...found]);',
    byKey('users', '(p) => `${p.createdAt}-${p.id}`'),
    'export const jobs = new Set<[Socket, string]>(); for (const socket of sockets) jobs.add([socket, user.id]);',
    'export const ignored = (patterns: (string | RegExp)[]) => [...new Set(patterns)];',
    'declare const aliases: Map<string, User>; use(new Set(aliases.values()).size);',
    'declare const nodes: { type: "Name"; loc: number[] }[]; use([...new Set(nodes)]);',
    'const ids = new Map<unknown, number>(); export function f(day: Date, s: Socket) { if (!ids.has(day)) ids.set(day, 1); ids.set(s, 2); }',
  ],
};

/** Those that the strict preset must leave alone too. */
export const soundInStrict = {
  always: [
    'const met = {}; for (const n of names) { if (met[n] === true) continue; met[n] = true; }',
    'const met = {}; for (const n of names) { const key = `n:${n}`; if (!met[key]) met[key] = true; }',
    `const met = {}; for (const n of names) if (!met['$' + n]) met['$' + n] = true;`,
    'const met = {}; for (const n of [1, 2, 2]) if (!met[n]) met[n] = true;',
    'const met = Object.create(null); for (const n of names) if (!met[n]) met[n] = true;',
    'const met = {}; for (const n of names) if (!Object.hasOwn(met, n)) met[n] = true;',
    own(
      'anyOf, uniqueBy',
      `use(uniqueBy(users, anyOf('id', ['email', 'age'], (u) => u.email.trim())));`,
    ),
    own('groupsBy', `use(groupsBy(users, 'id'));`),
    own(
      'UniqueSet',
      `const set = new UniqueSet(users, 'id'); use(set.clone().add({ ...user }).has({ ...user }));`,
    ),
    own(
      'deepEqualExcept, uniqueBy',
      `use(uniqueBy(posts, { equals: deepEqualExcept('tags[*].id') }));`,
    ),
    own(
      'deepEqual, uniqueBy',
      'use(uniqueBy(users, { equals: (a, b) => deepEqual(a, b), hash: (u) => u.id }));',
    ),
  ],
  typed: [
    'const met: Record<number, true> = {}; for (const n of numbers) if (!met[n]) met[n] = true;',
    'export function f(start: number, offsets: any) { const met = new Set(); return numbers.filter((_, i) => !met.has(start + offsets[i]) && met.add(start + offsets[i])); }',
    byKey('numbers', '(i: number) => user.age + anything[i]'),
    own(
      'anyOf, uniqueBy',
      `declare const contacts: { email?: string; phone?: string }[];
      use(uniqueBy(contacts, 'email', { missing: 'keep' }), uniqueBy(contacts, anyOf('email', 'phone')));`,
    ),
  ],
};
