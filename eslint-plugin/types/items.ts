import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Source } from '../syntax/bindings.ts';
import type { Call } from '../syntax/calls.ts';
import { typesOf, type TypeReader } from './type-reader.ts';

/** The types of the items in `lists`, which may be spread arguments or steps of a lodash chain. */
export function itemTypes(types: TypeReader, lists: readonly TSESTree.Node[]): ts.Type[] {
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
export function keepsItsType(source: Source, call: Call, lists: readonly TSESTree.Node[]): boolean {
  const [stated] = call.typeArguments?.params ?? [];
  if (!stated) return true;
  const types = typesOf(source);
  return !!types && itemTypes(types, lists).every((item) => item === types.at(stated));
}
