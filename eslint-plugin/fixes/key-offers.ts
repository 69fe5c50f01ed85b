/** What to offer in place of a key that is an object, or that loses a part. */
import type ts from 'typescript';
import { valuesIn } from '../collections/kinds.ts';
import { keyOfItem, type Dedupe, type Key } from '../dedupes/dedupe.ts';
import { idKeys } from '../elements/id-keys.ts';
import { suspicionOf } from '../elements/suspicion.ts';
import type { Values } from '../elements/values.ts';
import { asExpression, keyedItemsOf, pathOfKey, valuesOfKey } from '../keys/key-values.ts';
import type { Loss } from '../keys/loss.ts';
import type { Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { isGlobal } from '../syntax/globals.ts';
import { plainElements } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { DEEP_EQUAL, type Code } from './code.ts';
import { checkedPath, isPortable, keysCode, keysLabel, oneOrMany } from './key-code.ts';
import { replacing, type Offer, type Replacing } from './suggestions.ts';
import { BY_VALUE_MESSAGES, byValueOffers } from './value-offers.ts';

export const KEY_OFFER_MESSAGES = { compareParts: 'Compare by {{keys}}.', ...BY_VALUE_MESSAGES };

type KeyOffer = Offer<keyof typeof KEY_OFFER_MESSAGES>;

export function objectKeyOffers(file: File, dedupe: Dedupe, faulty: Key): KeyOffer[] {
  const items = keyedItemsOf(file, dedupe);
  const keys = movableKeys(file, dedupe, faulty, items.types);
  if (!keys) return [];

  const offers = primitivePaths(file, faulty, items).map(({ paths, isOptional }): KeyOffer => {
    const parts = keys.flatMap((key): Code[] =>
      key === faulty ? paths.map((quoted) => [{ quoted }]) : [keysCode(file, [key], items.types)],
    );
    const data = { keys: paths.map((path) => `\`${path}\``).join(' and ') };
    return { messageId: 'compareParts', data, by: oneOrMany(parts), keepMissing: isOptional };
  });
  if (!isPortable(file, faulty, items.types)) return offers;
  const values = valuesOfKey(file, faulty, items);
  const byValue = byValueOffers(file.sourceCode, values, keysLabel(file, keys, items.types))
    // The method of one key's class cannot compare the other keys.
    .filter(({ messageId }) => messageId === 'compareDeeply' || keys.length === 1)
    .map((offer) => ({ ...offer, by: keysCode(file, keys, items.types) }));
  return [...offers, ...byValue];
}

export function lossyKeyOffers(
  file: File,
  dedupe: Dedupe,
  { key: faulty, kind, parts = [] }: Loss,
): KeyOffer[] {
  const source = file.sourceCode;
  const items = keyedItemsOf(file, dedupe);
  const keys = faulty && movableKeys(file, dedupe, faulty, items.types);
  if (!keys) return [];
  if (faulty.kind === 'given' && keys.length === 1 && parts.length === 0) {
    // What is left of `String` and `JSON.stringify` as keys is the item itself.
    return kind === 'objectText' || kind === 'keyOrder'
      ? byValueOffers(source, items, 'the items')
      : [];
  }
  // Parts that stand among other statements may use what those declare.
  const standsAlone =
    kind === 'noResult' || parts[0]?.kind === 'given' || asExpression(source, faulty);
  if (
    parts.length === 0 ||
    !standsAlone ||
    !parts.every((part) => isPortable(file, part, items.types))
  )
    return [];

  const meant = keys.flatMap((key) => (key === faulty ? parts : key));
  const label = keysLabel(file, meant, items.types);
  const isWholeItem =
    meant.length === 1 && meant.every((key) => pathOfKey(source, key, items.types)?.length === 0);
  const by = isWholeItem ? undefined : keysCode(file, meant, items.types);
  return kind === 'objectText' ||
    kind === 'keyOrder' ||
    parts.some((part) => isObject(file, part, items))
    ? [{ messageId: 'compareDeeply', data: { what: label }, by, equals: DEEP_EQUAL }]
    : [{ messageId: 'compareParts', data: { keys: label }, by }];
}

/** The keys of a dedupe, if a call of this package can take all but the faulty one as they are. */
function movableKeys(
  file: File,
  { form, comparison }: Dedupe,
  faulty: Key,
  items: readonly ts.Type[],
): readonly Key[] | undefined {
  if (form === 'filled' || comparison.by !== 'keys') return undefined;
  const { keys } = comparison;
  return keys.every((key) => key === faulty || isPortable(file, key, items)) ? keys : undefined;
}

function isObject(file: File, key: Key, items: Values): boolean {
  return suspicionOf(file.sourceCode, valuesOfKey(file, key, items)) !== undefined;
}

/** Sets of paths that could stand for a key: the parts of `[a, b]`, or the ids of an object. */
function primitivePaths(
  file: File,
  key: Key,
  items: Values,
): { paths: string[]; isOptional: boolean }[] {
  const source = file.sourceCode;
  const steps = pathOfKey(source, key, items.types);
  if (steps) {
    const values = valuesOfKey(file, key, items);
    if (byValueOffers(source, values, '')[0]?.messageId === 'compareByMethod') return [];
    return idKeys(source, values).flatMap(({ name, isOptional }) => {
      const path = checkedPath(file, [...steps, name], items.types);
      return path === undefined ? [] : { paths: [path], isOptional };
    });
  }
  const paths = partsOf(source, key).map((part) =>
    isObject(file, part, items)
      ? undefined
      : checkedPath(file, pathOfKey(source, part, items.types), items.types),
  );
  return paths.length > 0 && paths.every((path) => path !== undefined)
    ? [{ paths, isOptional: false }]
    : [];
}

function partsOf(source: Source, key: Key): Key[] {
  const expression = asExpression(source, key);
  if (!expression) return [];
  const literal = unwrap(expression.node);
  const parts =
    literal.type === 'ObjectExpression'
      ? literal.properties.map((field) => (field.type === 'Property' ? field.value : field))
      : (plainElements(literal) ?? []);
  return parts.map((node) => keyOfItem(node, expression.item));
}

/** Offers the time of a new Date as the key of a Map, if nothing else sees the Map's keys. */
export function timeKeySuggestions(source: Source, dedupe: Dedupe, { node }: Key): Replacing[] {
  const isDate = node.type === 'NewExpression' && isGlobal(source, node.callee, 'Date');
  if (
    !isDate ||
    dedupe.form !== 'filled' ||
    dedupe.doubt ||
    dedupe.lookups?.length ||
    dedupe.added.length > 1
  )
    return [];
  const statesTypes = valuesIn(dedupe.place).some((map) => /<|:/.test(source.getText(map.parent)));
  return statesTypes ? [] : [replacing(node.range, `${source.getText(node)}.getTime()`)];
}
