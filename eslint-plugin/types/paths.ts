import type ts from 'typescript';
import { stringValue } from '../ast/bindings.ts';
import type { Node } from '../ast/tree.ts';
import { isPublic } from './declarations.ts';
import { kindOf } from './kinds.ts';
import { typesOf, type TypeReader } from './type-reader.ts';

type PathLookup =
  | {
      readonly found: true;
      readonly values: readonly ts.Type[];
      /** Whether `uniqueBy` is sure to accept the path, which it checks more strictly. */
      readonly isChecked: boolean;
    }
  | {
      readonly found: false;
      /** The index of the first step that no type has, and the types that lack it. */
      readonly step: number;
      readonly owners: readonly ts.Type[];
    };

const STEP = /\[(?:(\d+)|"([^"\\]*)"|'([^'\\]*)')\]|([^.[\]]+)/g;

/** The text of a path that is given as a string. */
export function pathText(node: Node): string | undefined {
  const type = typesOf(node)?.at(node);
  return stringValue(node) ?? (type?.isStringLiteral() ? type.value : undefined);
}

/** The steps of such a path. */
export function pathOfArgument(node: Node, items: readonly ts.Type[]): string[] | undefined {
  const path = pathText(node);
  return path === undefined ? undefined : pathSteps(typesOf(node), items, path);
}

/** Splits `a.b[0]` as lodash does, where a property of that very name comes first. */
function pathSteps(
  types: TypeReader | undefined,
  items: readonly ts.Type[],
  path: string,
): string[] {
  const isLiteralKey = items.some((item) =>
    types?.members(item).some((member) => member.getProperty(path)),
  );
  if (isLiteralKey) return [path];
  return Array.from(path.matchAll(STEP), ([, ...spellings]) => spellings.join(''));
}

/** Follows `steps` through the types of the items; `undefined` where they cannot tell. */
export function lookUpPath(
  types: TypeReader,
  items: readonly ts.Type[],
  steps: readonly string[],
): PathLookup | undefined {
  let values = items;
  let isChecked = true;
  for (const [step, name] of steps.entries()) {
    const owners = values.flatMap((value) => types.members(value));
    const isGeneric = values.some((value) => isGenericType(types, value));
    const next = owners.flatMap((owner) => childOf(types, owner, name) ?? []);
    if (next.length === 0) {
      const isClosed = owners.length > 0 && owners.every((owner) => listsItsKeys(types, owner));
      return isClosed && !isGeneric ? { found: false, step, owners } : undefined;
    }
    isChecked &&= owners.every((owner) => isFieldOf(types, owner, name));
    isChecked &&= !isGeneric || (steps.length === 1 && values.every((v) => v.isTypeParameter()));
    values = next;
  }
  // A path may not end at a method, and a generic value may turn out to be one.
  const mayBeMethod = (value: ts.Type) =>
    isGenericType(types, value) || types.members(value).some((member) => types.isCallable(member));
  isChecked &&= !values.some(mayBeMethod);
  return { found: true, values, isChecked };
}

function isGenericType(types: TypeReader, type: ts.Type): boolean {
  // A mapped type such as `Readonly<T>` has no constraint, yet its keys are as open as those of `T`.
  const parts = type.isUnionOrIntersection() ? type.types : (type.aliasTypeArguments ?? []);
  const hasConstraint = (types.checker.getBaseConstraintOfType(type) ?? type) !== type;
  return (
    type.isTypeParameter() || hasConstraint || parts.some((part) => isGenericType(types, part))
  );
}

function childOf(types: TypeReader, owner: ts.Type, name: string): ts.Type | undefined {
  const apparent = types.checker.getApparentType(owner);
  const element = /^\d+$/.test(name) ? apparent.getNumberIndexType() : undefined;
  return types.propertyOf(apparent, name) ?? element ?? apparent.getStringIndexType();
}

/** Whether a key that `type` does not name is a mistake. */
function listsItsKeys(types: TypeReader, type: ts.Type): boolean {
  if (!types.isObject(type)) return types.primitiveName(type) !== undefined;
  const hasPatternKeys = !types.isArray(type) && types.checker.getIndexInfosOfType(type).length > 0;
  return kindOf(types, type) !== 'other' && !hasPatternKeys;
}

function isFieldOf(types: TypeReader, owner: ts.Type, name: string): boolean {
  const property = owner.getProperty(name);
  const isOpaque = ['Map', 'ReadonlyMap', 'Set', 'ReadonlySet'].includes(
    owner.getSymbol()?.name ?? '',
  );
  const kind = kindOf(types, owner);
  const hasFields = kind === 'data' || (kind === 'behaviour' && !isOpaque);
  return hasFields && (property ? isPublic(property) : childOf(types, owner, name) !== undefined);
}
