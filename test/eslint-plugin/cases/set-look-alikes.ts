import { from, lodash, own } from './case.ts';

const fresh = [{ check: 'fresh' }];
const all = [{ check: 'all' }];

/** A case that declares the `items`, which are then deduplicated in the usual way. */
const dedupe = (declarations) => `${declarations}\nuse([...new Set(items)]);`;

/** Typed code that `no-object-set-dedupe` must leave alone. */
export const lookAlikes = [
  'use([...new Set(names)], [...new Set(numbers)], [...new Set(anything)]);',
  dedupe('declare const items: (string & { brand: "id" })[];'),
  dedupe('enum Role { Admin, Guest } declare const items: Role[];'),
  dedupe('declare const items: unknown[] | {}[];'),
  dedupe('declare const items: (string | User)[];'),
  dedupe('declare const items: { name: string; setup: () => void }[];'),
  dedupe('declare const items: { id: string; notify(): void }[];'),
  dedupe('interface Branch { name: string; parent?: Branch } declare const items: Branch[];'),
  'use([...new Set(sockets)]);',
  'const seen = new Set(users); seen.add(user); use(seen.size);',
  'use([...new Set([...names, [user.id, user.email]])]);',
  ...[
    'function f<T>(items: T[]) { return [...new Set(items)]; }',
    dedupe('declare const items: ((() => void) | Function | typeof Socket)[];'),
    dedupe('declare const items: Promise<User>[];'),
    dedupe('declare const items: { nodeType: number; ownerDocument: null }[];'),
    'use([...new Set(names.map(async (name) => ({ name })))]);',
    // Registries
    'const seen = new Set(users); use(seen.has(user), [...seen]);',
    'const seen = new Set(users); seen.delete(user); for (const one of seen) use(one);',
    'export const seen = new Set(users); use([...seen]);',
    'let seen = new Set(users); seen = new Set(); use([...seen]);',
    'use(new Set(users));',
    // Nothing to remove
    'declare const seen: Set<User>; for (const one of new Set(seen)) use(one);',
    'declare const seen: Set<User> | null; use([...new Set(seen ?? [])]);',
    'use([...new Set([user])]);',
    // Namesakes
    'function f(Set: any) { return [...new Set(users)]; }',
    'const uniq = (items: User[]) => items; uniq(users);',
    `import { uniq } from 'lodash'; (uniq: (items: User[]) => void) => uniq(users);`,
    from('ramda', '{ uniq }', 'uniq(users);'),
    // A comparison is stated
    own('uniqueBy', 'uniqueBy(users, (one) => one); [...new Set(uniqueBy(users, "id"))];'),
    own('uniqueBy', 'uniqueBy(users, { equals: Object.is }); uniqueBy(users, { ...anything });'),
    own('UniqueSet, differenceOf', 'new UniqueSet(users); differenceOf([users, page]);'),
    lodash('uniq', `uniq(users, 'id');`),
    'users.filter((one, index) => page.indexOf(one) === index);',
  ].map((code) => ({ code, options: all })),
  // One object for each key
  'declare const byId: Record<string, User>; [...new Set(names.map((id) => byId[id]))];',
  'declare const byId: Map<string, User>; [...new Set(names.map((id) => byId.get(id)))];',
  'use([...new Set([...sockets, new Socket()])]);',
  ...[
    'use([...new Set(users)]);',
    'const made = names.map((id) => ({ id })); [...new Set([...made, ...made.slice(1)])];',
    'const shared = { id: 1 }; [...new Set(names.map(() => shared))];',
    'use([...new Set(users.map((one) => (one.age > 1 ? one : { ...one })))]);',
    'const made = [{ ...user }]; made.push(user, user); [...new Set(made)];',
    'const made = [{ x: 1 }, { x: 2 }]; made[1] = made[0]; [...new Set(made)];',
    // One list, added several times
    'const made = [{ x: 1 }]; [...new Set(names.flatMap((name) => (name ? made : [])))];',
    'const made = [{ x: 1 }], all = [{ x: 2 }]; for (;;) all.push(...made); [...new Set(all)];',
    // New objects that other code has seen, and may hand back
    'const defaults = [{ x: 1, y: 1 }]; () => [...new Set([...defaults, ...points])];',
    'export const defaults = [{ x: 1, y: 1 }]; [...new Set([...defaults, ...points])];',
    'const made = [{ x: 1, y: 1 }]; use(made); [...new Set([...made, ...points])];',
  ].map((code) => ({ code, options: fresh })),
  { code: 'use([...new Set(users)]);', options: [{ allow: ['User'] }] },
  {
    code: dedupe('type Row = User | Post; declare const items: (Row | null)[];'),
    options: [{ allow: [{ from: 'file', name: ['User', 'Post'], path: 'globals.d.ts' }] }],
  },
  { code: 'use([...new Set(dates)]);', options: [{ allow: [{ from: 'lib', name: 'Date' }] }] },
];
