/** Adds a method as the built-in ones are: replaceable, and hidden from `for...in`. */
export function defineMethod(prototype: object, name: string, method: CallableFunction): void {
  Object.defineProperty(prototype, name, {
    value: Object.defineProperty(method, 'name', { value: name }),
    writable: true,
    enumerable: false,
    configurable: true,
  });
}
