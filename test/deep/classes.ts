import fc from 'fast-check';

/** What a `toJSON` may do. `secret` reads the private state, and `self` is its `this`. */
const TEMPERS = {
  none: undefined,
  faithful: (self, secret) => ({ ...self, secret: secret() }),
  text: (_self, secret) => `secret ${secret()}`,
  copy: (self) => ({ ...self }),
  itself: (self) => self,
  empty: () => ({}),
  nothing: () => undefined,
  redacted: () => '[redacted]',
  throwing() {
    throw new Error('not serializable');
  },
  deleting(self) {
    delete self.shown;
    return self;
  },
  caching(self) {
    self.cache ??= { made: true };
    return self.cache;
  },
  cachingSecret: (self, secret) => (self.cache ??= { secret: secret() }),
  cachingInSteps(self, secret) {
    self.cache = {};
    self.cache.secret = secret();
    return self.cache;
  },
  // These two write first: after a private field is read, the dry run cannot see them coming.
  cachingForGood: (self, secret) =>
    Object.assign(Object.defineProperty(self, 'cache', { value: [] }).cache, [secret()]),
  cachingInMap: (self, secret) => self.box?.map.set(1, 0).set(1, secret()).get(1),
  fillingPart: (self, secret) => Object.assign(self.box ?? {}, { secret: secret() }),
  fillingItself: (self, secret) => Object.assign(self, { secret: secret() }),
  hidingForAMoment(self, secret) {
    const { shown } = self;
    delete self.shown;
    const json = { ...self, secret: secret() };
    self.shown = shown;
    return json;
  },
  clearing(self) {
    self.box?.map.clear();
    self.box?.date.setTime(9);
    return 'cleared';
  },
  deletingInside(self, secret) {
    const json = secret();
    delete self.box?.map;
    return json;
  },
};

const anyClassSpec = fc.record({
  temper: fc.constantFrom(...Object.keys(TEMPERS)),
  privacy: fc.constantFrom('#private', 'WeakMap', 'WeakMap that throws', 'non-enumerable'),
  tag: fc.constantFrom('none', 'none', 'getter', 'label'),
  inheritedGetter: fc.constantFrom('none', 'caching', 'throwing'),
  hasFields: fc.boolean(),
  isFrozen: fc.boolean(),
});

/** A documented limit: the dry run cannot enter a frozen instance, and a Map is not restored. */
export const classSpec = anyClassSpec.filter(
  ({ temper, isFrozen }) => !(isFrozen && ['cachingInMap', 'clearing'].includes(temper)),
);

/** Whether `toJSON` tells all of the private state, as each that takes `secret` does. */
export const showsSecret = ({ temper }) => TEMPERS[temper]?.length === 2;

/** Gives a class of the given kind. `spy` counts the calls that its code gets. */
export function defineClass(spec, spy) {
  const secrets = new WeakMap();

  class Generated {
    #secret;

    constructor(shown, secret, links) {
      this.#secret = secret;
      secrets.set(this, secret);
      if (spec.privacy === 'non-enumerable') Object.defineProperty(this, 'kept', { value: secret });
      const box = { map: new Map([[1, 2]]), date: new Date(0) };
      if (spec.hasFields) Object.assign(this, { shown, links, box });
      if (spec.isFrozen) Object.freeze(this);
    }

    static secretOf(self) {
      if (spec.privacy === '#private') return self.#secret;
      if (spec.privacy === 'WeakMap') return secrets.get(self);
      return spec.privacy === 'non-enumerable' ? self.kept : secrets.get(self).valueOf();
    }
  }

  const define = (key, property) => Object.defineProperty(Generated.prototype, key, property);
  const temper = TEMPERS[spec.temper];
  if (temper) {
    define('toJSON', {
      value() {
        spy.toJSON++;
        return temper(this, () => Generated.secretOf(this));
      },
    });
  }
  if (spec.tag === 'getter') define(Symbol.toStringTag, { get: () => 'Generated' });
  if (spec.tag === 'label') define(Symbol.toStringTag, { value: 'Generated', writable: true });
  if (spec.inheritedGetter !== 'none') {
    define('derived', {
      enumerable: true,
      get() {
        spy.getter++;
        if (spec.inheritedGetter === 'throwing') throw new Error('not loaded');
        return (this.memo ??= {});
      },
    });
  }
  return Generated;
}
