/** Describes the arguments of a lodash call to `tooling`, which decides what the call means. */
import type ts from 'typescript';
import {
  kindOfEither,
  type Argument,
  type ArgumentKind,
  type MissingKey,
} from '../../tooling/lodash/argument.ts';
import { isNullish, stringValue, valueOf } from '../ast/bindings.ts';
import { plainElements } from '../ast/expressions.ts';
import { isTypeScript, type File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import { itemTypes } from '../types/items.ts';
import { lookUpPath, pathOfArgument } from '../types/paths.ts';
import { typeName } from '../types/type-name.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { callbackOf } from './callbacks.ts';
import { resolveBinding } from './resolve.ts';

export interface LodashArgument extends Argument {
  /** Absent for a list that a curried function has yet to be given. */
  readonly node: Node | undefined;
}

export const LIST_TO_COME: LodashArgument = { kind: 'list', node: undefined };

export function describeArgument(file: File, node: Node): LodashArgument {
  const callback = callbackOf(file, node);
  if (callback) return { node, kind: 'function', callback };
  const elements = plainElements(valueOf(file, node)) ?? [];
  const isListOfStrings =
    elements.length > 0 && elements.every((one) => stringValue(file, one) !== undefined);
  return { node, kind: kindBySyntax(file, node) ?? kindByType(file, node), isListOfStrings };
}

function kindBySyntax(file: File, node: Node): ArgumentKind | undefined {
  const value = valueOf(file, node);
  if (isNullish(file, value)) return 'nullish';
  if (stringValue(file, value) !== undefined) return 'path';
  if (value.type === 'SpreadElement') return 'spread';
  if (value.type === 'ArrayExpression') return 'list';
  if (value.type === 'ObjectExpression') return 'object';
  if (value.type === 'Literal' && typeof value.value === 'boolean') return 'boolean';
  const library = resolveBinding(file, value);
  return library?.fp && (library.name ?? '__') === '__' ? 'placeholder' : undefined;
}

function kindByType(file: File, node: Node): ArgumentKind {
  const types = typesOf(file);
  return kindOfEither(types?.members(types.at(node)).map((type) => kindOfType(types, type)) ?? []);
}

function kindOfType(types: TypeReader, type: ts.Type): ArgumentKind {
  if (types.isArray(type)) return 'list';
  return types.primitiveName(type) === 'String' ? 'path' : 'unknown';
}

/** The first step of a path that the items of these lists lack. */
export function missingKeyOf(
  file: File,
  path: Node,
  lists: readonly Node[],
): MissingKey | undefined {
  const types = typesOf(file);
  if (!types) return undefined;
  const items = itemTypes(types, lists);
  const steps = pathOfArgument(file, path, items);
  const lookup = steps && lookUpPath(types, items, steps);
  if (!lookup || lookup.found) return undefined;
  return {
    key: steps[lookup.step] ?? '',
    type: typeName(types, lookup.owners),
    keys: lookup.owners.flatMap((owner) => owner.getProperties().map(({ name }) => name)),
    isTypeScript: isTypeScript(file),
  };
}
