/** The name of a built-in class, which is the same in every realm, or a token for any other. */
export type ClassId = string | symbol;

const classes = new WeakMap<object, ClassId>();

/** Objects can only be equal within a class. An object with no prototype is a plain `Object`. */
export function classOf(object: object): ClassId {
  const prototype = (Object.getPrototypeOf(object) ?? Object.prototype) as {
    constructor: unknown; // Typed `any` by the library, and anyone can replace it.
  };
  let id = classes.get(prototype);
  if (!id) {
    const { constructor } = prototype;
    const isBuiltIn =
      typeof constructor === 'function' &&
      constructor.prototype === prototype &&
      /\[native code]\s*}\s*$/.test(Function.prototype.toString.call(constructor));
    classes.set(prototype, (id = isBuiltIn ? constructor.name : Symbol()));
  }
  return id;
}
