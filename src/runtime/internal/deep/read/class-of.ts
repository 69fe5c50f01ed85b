/** What a prototype says about its instances. No getter is run to find it out. */
export interface Class {
  /** Objects can only be equal under one id. A native class has the same one in every realm. */
  readonly id: string | number;
  /** The known class at the root of the chain: `Error` for a `TypeError`, `Object` for most. */
  readonly kind: string;
  /** False for a user's own class, even one that extends a known class. */
  readonly isKnown: boolean;
  /** Whether a user's class has a `Symbol.toStringTag`, the mark of state kept out of sight. */
  readonly isTagged: boolean;
}

export const PLAIN: Class = { id: 'Object', kind: 'Object', isKnown: true, isTagged: false };

const ARRAY: Class = { id: 'Array', kind: 'Array', isKnown: true, isTagged: false };

const NATIVE_CODE = /\[native code]\s*}\s*$/;

const classes = new WeakMap<object, Class>();
let classCount = 0;

export function classOf(object: object): Class {
  const prototype = Reflect.getPrototypeOf(object);
  if (!prototype || prototype === Object.prototype) return PLAIN;
  if (prototype === Array.prototype) return ARRAY;
  let found = classes.get(prototype);
  if (!found) {
    found = describe(prototype);
    classes.set(prototype, found);
  }
  return found;
}

export function ownProperty(
  object: object,
  key: PropertyKey,
): TypedPropertyDescriptor<unknown> | undefined {
  return Reflect.getOwnPropertyDescriptor(object, key);
}

function describe(prototype: object): Class {
  const parent = classOf(prototype);
  const constructor = ownProperty(prototype, 'constructor')?.value;
  const isClass = typeof constructor === 'function' && constructor.prototype === prototype;
  const isNative = isClass && NATIVE_CODE.test(Function.prototype.toString.call(constructor));
  const nativeName = isNative ? constructor.name : undefined;
  // Query parsers give their results an empty prototype, only to leave out `Object`'s methods.
  const isEmpty = parent === PLAIN && Reflect.ownKeys(prototype).length === 0;
  if (isEmpty || nativeName === 'Object') return PLAIN;
  // Fake timers replace `Date` with a subclass, which poses as the native class.
  const isFakeDate = parent.id === 'Date' && isClass && ownProperty(constructor, 'toString');
  if (isFakeDate && NATIVE_CODE.test(String(constructor))) return parent;

  const tag = ownProperty(prototype, Symbol.toStringTag);
  const name = nativeName ?? knownName(prototype, parent, tag?.value);
  // decimal.js and its kin assign a tag as a mere label, and show their value in `toJSON`.
  const isLabel = tag?.writable && 'toJSON' in prototype;
  return {
    id: nativeName ?? ++classCount,
    kind: parent.kind === 'Object' ? (name ?? 'Object') : parent.kind,
    isKnown: name !== undefined,
    isTagged: !name && (tag ? !isLabel : parent.isTagged),
  };
}

/**
 * Names the classes that are written in JavaScript but whose own fields are only machinery: those
 * of the platform, and the collections of libraries, which mark their prototypes for this purpose.
 */
function knownName(prototype: object, parent: Class, tag: unknown): string | undefined {
  if ('@@__IMMUTABLE_ITERABLE__@@' in prototype) return 'Immutable';
  if ('isMobXObservableMap' in prototype) return 'Map';
  if ('isMobXObservableSet' in prototype) return 'Set';
  if (parent.id === 'Uint8Array' && 'readUInt8' in prototype) return 'Buffer';
  if (tag === 'DOMException') return tag;
  const isText = tag === 'URL' || tag === 'URLSearchParams';
  return isText && ownProperty(prototype, 'toString') ? tag : undefined;
}
