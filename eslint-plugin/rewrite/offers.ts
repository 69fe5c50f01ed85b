/** What a suggestion may offer to compare: values by their contents, a field that identifies them, or the keys that there are. */
import type ts from 'typescript';
import { pathOfKey, type Key } from '../analysis/comparisons.ts';
import type { Values } from '../analysis/values.ts';
import { annotatedName } from '../ast/annotations.ts';
import { nameOf } from '../ast/expressions.ts';
import { functionOf } from '../ast/functions.ts';
import { isTypeScript, textOf, type Node } from '../ast/tree.ts';
import { itemsOf } from '../dedupes/compared.ts';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { isPublic } from '../types/declarations.ts';
import {
  equalityMethodNamed,
  equalityMethodOf,
  isBuiltInValue,
  isUriName,
} from '../types/kinds.ts';
import { lookUpPath } from '../types/paths.ts';
import { shortened } from '../types/type-name.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { arrayCode, arrowCode, DEEP_EQUAL, type Code } from './code.ts';
import type { Offer } from './rewrite.ts';

export const BY_VALUE_MESSAGES = {
  compareDeeply: 'Compare {{what}} by value, with `deepEqual`.',
  compareByMethod: 'Compare {{what}} by value, with `{{method}}`.',
};

type ByValueOffer = Offer<keyof typeof BY_VALUE_MESSAGES>;

/**
 * The offer to compare values by their contents. A class with an equality of its own gets that,
 * since `deepEqual` would also look at its caches and at how it was made.
 */
export function byValueOffers(values: Values, what: string): ByValueOffer[] {
  const types = typesOf(values.scope);
  const members = values.types.flatMap((type) => types?.members(type) ?? []);
  const isTyped = types && members.some((member) => !types.isAny(member));
  const [method, ...others] = isTyped
    ? members.map((member) => methodOfType(types, member))
    : classNamesOf(values).map(methodOfClass);
  if (others.some((other) => other !== method)) return [];
  if (method === undefined)
    return [{ messageId: 'compareDeeply', data: { what }, equals: DEEP_EQUAL }];

  const test = method === 'toString' ? 'a.toString() === b.toString()' : `a.${method}(b)`;
  const isNullable = values.types.some((type) => types?.isNullable(type));
  const equals = [`(a, b) => ${isNullable ? `(a && b ? ${test} : a === b)` : test}`];
  return [{ messageId: 'compareByMethod', data: { what, method }, equals }];
}

function methodOfType(types: TypeReader, type: ts.Type): string | undefined {
  if (isBuiltInValue(types, type)) return undefined;
  return (
    equalityMethodOf(types, type) ??
    (isUriName(type.getSymbol()?.name ?? '') ? 'toString' : undefined)
  );
}

function methodOfClass(className = ''): string | undefined {
  return isUriName(className) ? 'toString' : equalityMethodNamed(className);
}

function classNamesOf({ sources, annotation }: Values): (string | undefined)[] {
  const built = sources().flatMap((source) => source.built ?? []);
  return built.length > 0 ? built.map(({ className }) => className) : [annotatedName(annotation)];
}

interface IdKey {
  readonly name: string;
  readonly isOptional: boolean;
}

const MOST_KEYS = 3;
const PRIMARY_KEYS = ['id', '_id', 'uuid', 'guid', 'uid'];
const NATURAL_KEYS = ['key', 'slug', 'sku', 'isbn', 'code', 'email'];
const ID_TYPES = ['String', 'Number', 'BigInt', 'Symbol'];
const ID_SUFFIX = /^(?!\d)\w*(?:[a-z\d]I[dD]|_id)$/;

/**
 * The keys that seem to identify these values, best first. Every one of the values has them. This goes by
 * names, which a suggestion may do and a report may not.
 */
export function idKeys(values: Values): IdKey[] {
  // One field of a class that defines its own equality, such as a Money's `code`, is only a part.
  if (byValueOffers(values, '')[0]?.messageId === 'compareByMethod') return [];
  const valueTypes = values.types;
  const types = typesOf(values.scope);
  if (types && !valueTypes.every((type) => types.isAny(type))) {
    const typeNames = valueTypes.flatMap((type) => {
      const named = type.getNonNullableType();
      return (named.aliasSymbol ?? named.getSymbol())?.name ?? [];
    });
    return rank(keysOfTypes(types, valueTypes), typeNames);
  }
  const [first = [], ...others] = values
    .sources()
    .map(({ built, node }) => (built ? keysOfLiteral(node) : []));
  const shared = first.filter((name) => others.every((names) => names.includes(name)));
  return rank(
    shared.map((name) => ({ name, isOptional: false })),
    [],
  );
}

function rank(keys: readonly IdKey[], typeNames: readonly string[]): IdKey[] {
  const ownIds = typeNames.map((name) => `${name.toLowerCase()}id`);
  const named = (names: readonly string[]) =>
    names.flatMap((name) => keys.filter((key) => key.name.toLowerCase() === name));
  const primary = [
    ...named(PRIMARY_KEYS),
    ...keys.filter(({ name }) => ownIds.includes(name.replace('_', '').toLowerCase())),
  ];
  // Beside a primary key, `authorId` names something else, and deduping by it would lose rows.
  const ids = primary.length > 0 ? primary : keys.filter(({ name }) => ID_SUFFIX.test(name));
  return [...ids, ...named(NATURAL_KEYS)].slice(0, MOST_KEYS);
}

function keysOfTypes(types: TypeReader, valueTypes: readonly ts.Type[]): IdKey[] {
  const members = valueTypes.flatMap((type) => types.members(type));
  return (members[0]?.getProperties() ?? []).flatMap(({ name }) => {
    const properties = members.map((member) => member.getProperty(name));
    if (!properties.every((property) => property && isPublic(property))) return [];
    const lookup = lookUpPath(types, valueTypes, [name]);
    if (!lookup?.found) return [];
    const holdsIds = lookup.values
      .flatMap((value) => types.members(value))
      .every((value) => types.isAny(value) || ID_TYPES.includes(types.primitiveName(value) ?? ''));
    const isOptional = lookup.values.some((value) => types.isNullable(value));
    return holdsIds ? { name, isOptional } : [];
  });
}

function keysOfLiteral(node: Node): string[] {
  if (node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property) => {
    const isPlain =
      property.type === 'Property' && !/^(?:Object|Array|New)|Function/.test(property.value.type);
    return (isPlain ? nameOf(property) : null) ?? [];
  });
}

export const KEY_OFFER_MESSAGES = { compareParts: 'Compare by {{keys}}.', ...BY_VALUE_MESSAGES };

export type KeyOffer = Offer<keyof typeof KEY_OFFER_MESSAGES>;

const PLAIN_STEP = /^[\w$]+$/;

/** `steps` as a path that `uniqueBy` accepts for these items, if it is sure to. */
export function checkedPath(
  steps: readonly string[] | undefined,
  items: Values,
): string | undefined {
  if (!steps?.length || !steps.every((step) => PLAIN_STEP.test(step))) return undefined;
  const types = typesOf(items.scope);
  // A property that has the whole path for its name would be read instead.
  const isShadowed = items.types.some((item) =>
    types?.members(item).some((member) => member.getProperty(steps.join('.'))),
  );
  if (steps.length > 1 && isShadowed) return undefined;
  const lookup = types && lookUpPath(types, items.types, steps);
  if (lookup) return lookup.found && lookup.isChecked ? steps.join('.') : undefined;
  // With no types to ask, only a nested path in TypeScript may step into something it must not.
  const isUntyped = !types || items.types.every((item) => types.isAny(item));
  return isUntyped && (steps.length === 1 || !isTypeScript(items.scope))
    ? steps.join('.')
    : undefined;
}

/** The `by` argument for these keys: paths where they compile, and functions elsewhere. */
export function keysCode(keys: readonly Key[], items: Values): Code {
  const parts = keys.map((key): Code => {
    if (key.kind === 'given' || !key.item) return [key.node];
    const path = checkedPath(pathOfKey(key, items.types), items);
    return path === undefined ? arrowCode([key.item], key.node) : [{ quoted: path }];
  });
  return oneOrMany(parts);
}

export function oneOrMany(parts: readonly Code[]): Code {
  return parts.length === 1 ? parts.flat() : arrayCode(parts);
}

/** Whether `uniqueBy` can take the key as it is. Some libraries also pass an index. */
export function isPortable(key: Key, items: Values): boolean {
  if (key.kind === 'computed') return key.item !== undefined;
  const fn = functionOf(key.node);
  if (fn) return fn.params.length <= 1;
  const steps = pathOfKey(key, items.types);
  if (steps) return checkedPath(steps, items) !== undefined;
  const types = typesOf(key.node);
  return types ? types.isCallable(types.at(key.node)) : !isTypeScript(key.node);
}

/** Names keys in a message: "`id` and `user.name`". */
export function keysLabel(keys: readonly Key[], items: Values): string {
  return keys
    .map((key) => pathOfKey(key, items.types)?.join('.') ?? textOf(key.node))
    .map((text) => (text === '' ? 'the item' : `\`${shortened(text)}\``))
    .join(' and ');
}

/** The keys of a dedupe, if a call of this package can take all but the faulty one as they are. */
export function movableKeys(dedupe: Dedupe, faulty: Key): readonly Key[] | undefined {
  if (dedupe.form === 'filled' || dedupe.comparison.by !== 'keys') return undefined;
  const { keys } = dedupe.comparison;

  return keys.every((key) => key === faulty || isPortable(key, itemsOf(dedupe))) ? keys : undefined;
}
