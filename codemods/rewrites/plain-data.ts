import { SymbolFlags, type Node, type Type } from 'ts-morph';
import { isList, kindOf, membersOf } from './type-kinds.ts';

/** Values that `isEqual` and `deepEqual` look into in the same way. */
const COMPARED_ALIKE = /^(?:Date|RegExp)$/;

/** Generic types can unfold without end. */
const MAX_TYPES = 2000;

/**
 * Whether the types show that the items hold, at any depth, only data on which lodash's `isEqual` and our `deepEqual`
 * agree. They can differ on whatever has a class or methods: Maps, Sets, errors, URLs, instances.
 *
 * @param place Any node of the project, at which to read the types of properties.
 */
export function holdsPlainData(items: readonly (Type | undefined)[], place: Node): boolean {
  if (items.includes(undefined)) return false;
  const pending = new Set(items.flatMap((type) => (type ? membersOf(type) : [])));
  for (const type of pending) {
    if (COMPARED_ALIKE.test(type.getSymbol()?.getName() ?? '')) continue;
    const kind = kindOf(type);
    if (kind === 'unknown') return false;
    if (!isList(kind) && kind !== 'object' && kind !== 'other') continue;

    const isArray = type.isArray() || type.isTuple();
    if ((!isArray && isInstance(type)) || pending.size > MAX_TYPES) return false;
    const fields = isArray
      ? []
      : type.getProperties().map((field) => field.getTypeAtLocation(place));
    for (const child of [...fields, type.getNumberIndexType(), type.getStringIndexType()]) {
      for (const member of child ? membersOf(child) : []) pending.add(member);
    }
  }
  return true;
}

function isInstance(type: Type): boolean {
  const isError =
    type.getProperty('stack') !== undefined && type.getProperty('message') !== undefined;
  const hasMethod = type.getProperties().some((member) => member.hasFlags(SymbolFlags.Method));
  return isError || hasMethod || (type.getSymbol()?.hasFlags(SymbolFlags.Class) ?? false);
}
