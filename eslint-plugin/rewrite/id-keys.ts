/** Which fields to offer as a key. This goes by their names, which a suggestion may do and a report may not. */
import type ts from 'typescript';
import type { Values } from '../analysis/values.ts';
import { nameOf } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import { isPublic } from '../types/declarations.ts';
import { lookUpPath } from '../types/paths.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { byValueOffers } from './value-offers.ts';

interface IdKey {
  readonly name: string;
  readonly isOptional: boolean;
}

const MOST_KEYS = 3;
const PRIMARY_KEYS = ['id', '_id', 'uuid', 'guid', 'uid'];
const NATURAL_KEYS = ['key', 'slug', 'sku', 'isbn', 'code', 'email'];
const ID_TYPES = ['String', 'Number', 'BigInt', 'Symbol'];
const ID_SUFFIX = /^(?!\d)\w*(?:[a-z\d]I[dD]|_id)$/;

/** The keys that seem to identify these values, best first. Every one of the values has them. */
export function idKeys(file: File, values: Values): IdKey[] {
  // One field of a class that defines its own equality, such as a Money's `code`, is only a part.
  if (byValueOffers(file, values, '')[0]?.messageId === 'compareByMethod') return [];
  const valueTypes = values.types;
  const types = typesOf(file);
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
