import type ts from 'typescript';
import { typeArgumentsOf } from '../ast/annotations.ts';
import type { Call } from '../ast/calls.ts';
import type { File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import { typesOf, type TypeReader } from './type-reader.ts';

/** The types of the items in `lists`, which may be spread arguments or steps of a lodash chain. */
export function itemTypes(types: TypeReader, lists: readonly Node[]): ts.Type[] {
  const listTypes = lists.flatMap((list) =>
    list.type === 'SpreadElement' ? types.elementsOf(types.at(list.argument)) : types.at(list),
  );
  const items = listTypes.flatMap((list) => {
    const unchained = types.resultOf(types.propertyOf(list, 'value'));
    return types.elementsOf(unchained ?? list);
  });
  return [...new Set(items)];
}

/** Whether a call can lose its type argument, as in `new Set<User>(users)`, and keep its type. */
export function keepsItsType(file: File, call: Call, lists: readonly Node[]): boolean {
  const [stated] = typeArgumentsOf(call)?.params ?? [];
  if (!stated) return true;
  const types = typesOf(file);
  return !!types && itemTypes(types, lists).every((item) => item === types.at(stated));
}
