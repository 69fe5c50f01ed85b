import { ts } from 'ts-morph';
import { kindOf, membersOf } from './type-kinds.ts';

/** Values that both functions look into in the same way. */
const COMPARED_ALIKE = /^(?:Date|RegExp|Buffer|ArrayBuffer|DataView|\w+\d+(?:Clamped)?Array)$/;
const COMPARED_DIFFERENTLY = /^(?:(?:Readonly)?(?:Map|Set)|URL|URLSearchParams|\w*Error)$/;

/** Generic types can unfold without end. */
const MAX_TYPES = 2000;

/** Whether the items hold, at any depth, values on which `deepEqual` is stricter than `isEqual`. */
export function meetsStricterEquality(items: readonly ts.Type[], checker: ts.TypeChecker): boolean {
  const pending = new Set(items.flatMap((type) => membersOf(type, checker)));
  for (const type of pending) {
    const name = type.getSymbol()?.name ?? '';
    const kind = kindOf(type, checker);
    if (COMPARED_ALIKE.test(name)) continue;
    if (isOpaqueInstance(type, checker) || pending.size > MAX_TYPES) return true;
    if (kind !== 'list' && kind !== 'object') continue;
    if (
      COMPARED_DIFFERENTLY.test(name) ||
      (type.getProperty('stack') && type.getProperty('message'))
    ) {
      return true;
    }
    const fields = checker.isArrayLikeType(type) ? [] : type.getProperties();
    const children = [
      ...fields.map((field) => checker.getTypeOfSymbol(field)),
      ...checker.getIndexInfosOfType(type).map((signature) => signature.type),
    ];
    for (const member of children.flatMap((child) => membersOf(child, checker)))
      pending.add(member);
  }
  return false;
}

/** An instance whose `toJSON` would count, or which shows no field and so equals only itself. */
function isOpaqueInstance(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class)) return false;
  const properties = checker.getPropertiesOfType(type);
  const isField = ({ flags, name }: ts.Symbol): boolean =>
    (flags & ts.SymbolFlags.Property) !== 0 && !name.startsWith('#');
  return properties.some(({ name }) => name === 'toJSON') || !properties.some(isField);
}
