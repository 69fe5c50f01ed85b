import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { deepEqual, deepEqualExcept, uniqueBy } from '../../src/index.ts';
import { snapshot } from './snapshot.ts';

class User {
  constructor(password) {
    this.name = 'ada';
    this.password = password;
  }
  toJSON() {
    delete this.password;
    return this;
  }
}

class Amount {
  currency = 'EUR';
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
class TaggedAmount extends Amount {
  get [Symbol.toStringTag]() {
    return TaggedAmount.name;
  }
}
class SerializableAmount extends Amount {
  toJSON() {
    return this.cents;
  }
}

class Token {
  #text;
  constructor(text) {
    this.#text = text;
  }
  reveal() {
    return this.#text;
  }
  toJSON() {
    return {};
  }
}

class Handle {
  id;
  constructor(id) {
    this.id = id;
  }
}

class Carousel extends Array {
  *[Symbol.iterator]() {
    for (;;) yield this[0];
  }
}

class SizedElsewhere extends Map {
  get size() {
    return super.size + 1;
  }
}

const withGetter = (get) => Object.defineProperty({}, 'total', { get, enumerable: true });
const throwing = withGetter(() => JSON.parse(''));
const caching = withGetter(function () {
  return (this.cache ??= Math.random());
});
const rowsOn = (prototype) => _.times(2, () => Object.assign(Object.create(prototype), { a: 1 }));
const each = (Class, ...args) => args.map((argument) => new Class(argument));
const revoked = _.tap(Proxy.revocable({}, {}), ({ revoke }) => revoke()).proxy;

test.each([
  ['a field that toJSON deletes', each(User, 'a', 'b'), 2],
  ['equal rows whose toJSON deletes a field', each(User, 'a', 'a'), 1],
  ['a private field behind a tag', each(TaggedAmount, 1, 2), 2],
  ['a private field that toJSON withholds', each(Token, 'a', 'b'), 2],
  ['many private fields that toJSON shows', each(SerializableAmount, ..._.range(20), 2, 19), 20],
  ['an inherited getter that caches', rowsOn(caching), 1],
  ['an inherited getter that throws', rowsOn(throwing), 1],
  ['a parsed query and its literal', [rowsOn(Object.create(null))[0], { a: 1 }], 1],
  ['rows that share an unreadable object', [{ throwing }, { throwing }], 1],
  ['an unreadable object alone', [throwing], 1],
  ['an array with an iterator of its own', [Carousel.of(1, 2), Carousel.of(1, 3)], 2],
  ['a Map that keeps its entries elsewhere', each(SizedElsewhere, [], []), 2],
  ['a field on a URL', [1, 2].map((n) => Object.assign(new URL('a://b'), { n })), 2],
])('%s', (_name, rows, survivors) => {
  const isUnchanged = snapshot(rows);
  expect(uniqueBy(rows, { equals: deepEqual }).length).toBe(survivors);
  expect(_.uniqWith(rows, deepEqual).length).toBe(survivors);
  expect(isUnchanged()).toBe(true);
});

test('a revoked proxy equals only itself', () => {
  const rows = [{ revoked }, { revoked }, { revoked: {} }];
  expect(uniqueBy(rows, { equals: deepEqual }).length).toBe(2);
});

test('instances that show only what is ignored stay apart', () => {
  expect(uniqueBy(each(Handle, 1, 2), { equals: deepEqualExcept('id') }).length).toBe(2);
});

describe('state in a WeakMap, behind equal fields and a toJSON that writes', () => {
  const cents = new WeakMap();

  function survivorsOf(toJSON, amounts, equals = deepEqual) {
    const prototype = { toJSON };
    const rows = amounts.map((amount, id) => {
      const fields = { currency: 'EUR', parts: {}, memo: new Map(), tags: ['b', 'a'] };
      const row = Object.assign(
        Object.create(prototype),
        fields,
        equals === deepEqual ? {} : { id },
      );
      cents.set(row, amount);
      return row;
    });
    const isUnchanged = snapshot(rows);
    const survivors = uniqueBy(rows, { equals });
    expect(isUnchanged()).toBe(true);
    expect(_.uniqWith(rows, equals)).toEqual(survivors);
    return survivors.map((row) => cents.get(row));
  }

  test.each(
    Object.entries({
      'a cache'() {
        return (this.json ??= { id: this.id, cents: cents.get(this) });
      },
      'a cache that is built in steps'() {
        this.json = {};
        this.json.cents = cents.get(this);
        return this.json;
      },
      'a cache that only the real object gets'() {
        if (cents.has(this)) this.json = cents.get(this);
        return this.json;
      },
      'a part that it returns'() {
        this.parts.cents = cents.get(this);
        return { parts: this.parts };
      },
      'a sorted list'() {
        return { id: this.id, tags: this.tags.sort(), cents: cents.get(this) };
      },
      'a count of calls'() {
        this.lastCall = _.uniqueId();
        return cents.get(this);
      },
    }),
  )('%s: compared by that state', (_name, toJSON) => {
    const amounts = [1, 2, 3, 4, 5, 6, 1, 6];
    expect(survivorsOf(toJSON, amounts)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(survivorsOf(toJSON, amounts, deepEqualExcept('id'))).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test.each(
    Object.entries({
      'a Map'() {
        return this.memo.set('json', cents.get(this)).get('json');
      },
      defineProperty() {
        return Object.defineProperty(this, 'json', { value: cents.get(this) }).json;
      },
      freeze() {
        return [Object.freeze(this.parts), cents.get(this)];
      },
    }),
  )('%s: compared by identity, since the write could not be undone', (_name, toJSON) => {
    expect(survivorsOf(toJSON, [1, 2, 1])).toEqual([1, 2, 1]);
  });
});

test('a write is undone however far from the instance it is', () => {
  class Team {
    members = _.times(100, () => ({ login: { password: 'x' } }));
    toJSON() {
      this.json = {};
      this.json.members = this.members;
      for (const { login } of this.json.members) delete login.password;
      return this.json;
    }
  }
  const teams = [new Team(), new Team()];
  const isUnchanged = snapshot(teams);
  expect([deepEqual(...teams), isUnchanged()]).toEqual([true, true]);
});

test('what toJSON stores elsewhere works afterwards as the field it was read from', () => {
  const stored = [];
  class Logged {
    at = new Date(0);
    meta = {};
    toJSON() {
      stored.push([this.at, this.meta]);
    }
  }
  const row = new Logged();
  deepEqual(row, new Logged());
  const [[at, meta]] = stored;
  at.setTime(5);
  meta.seen = true;
  expect([at.getTime(), row.at.getTime(), row.meta]).toEqual([5, 5, { seen: true }]);
});

test.each([
  ['get', ({ byId }) => [byId.get(1)]],
  ['values', ({ byId }) => byId.values()],
  ['entries', ({ byId }) => [...byId].map(([, user]) => user)],
  ['a key that is an object', ({ byKey }) => [...byKey.keys()].map((key) => byKey.get(key))],
  ['a Set', ({ all }) => all],
  [
    'forEach',
    ({ all }) => {
      const users = [];
      all.forEach((user) => users.push(user));
      return users;
    },
  ],
])('a toJSON does not get to change the members that it reaches by %s', (_, usersOf) => {
  class Team {
    byId = new Map([[1, { password: 'x' }]]);
    byKey = new Map([[{}, { password: 'x' }]]);
    all = new Set([{ password: 'x' }]);
    toJSON() {
      for (const user of usersOf(this)) delete user.password;
      return {};
    }
  }
  const teams = [new Team(), new Team()];
  expect(deepEqual(...teams)).toBe(true);
  expect(teams).toEqual([new Team(), new Team()]);
});

test("deepEqualExcept ignores an error's message, or a part of its cause", () => {
  const failure = (message, id) => new Error(message, { cause: { id, code: 404 } });
  expect(deepEqualExcept('message')(failure('a', 1), failure('b', 1))).toBe(true);
  expect(deepEqualExcept('message')(failure('a', 1), failure('b', 2))).toBe(false);
  expect(deepEqualExcept('cause.id')(failure('a', 1), failure('a', 2))).toBe(true);
  expect(deepEqualExcept('cause.id')(failure('a', 1), failure('b', 2))).toBe(false);
});

test('a long chain of causes is not taken for an endless value', () => {
  const chain = () => _.range(3000).reduce((cause) => new Error('failed', { cause }), undefined);
  expect(deepEqual(chain(), chain())).toBe(true);
});
