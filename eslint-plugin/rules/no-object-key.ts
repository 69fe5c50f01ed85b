import { creationsOf } from '../analysis/collections.ts';
import { asExpression, keyOfItem, pathOfKey, type Key } from '../analysis/comparisons.ts';
import { objectsAmong, type Objects } from '../analysis/objects.ts';
import type { Values } from '../analysis/values.ts';
import { annotationOf, typeArgumentsOf } from '../ast/annotations.ts';
import { isGlobal } from '../ast/bindings.ts';
import { plainElements, unwrap } from '../ast/expressions.ts';
import { functionOf } from '../ast/functions.ts';
import { textOf } from '../ast/tree.ts';
import { identityFault, keyedItemsOf, keyValuesOf } from '../dedupes/compared.ts';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { onDedupe } from '../dedupes/find.ts';
import type { Code } from '../rewrite/code.ts';
import { rewriteOf } from '../rewrite/dedupe-rewrites.ts';
import {
  byValueOffers,
  checkedPath,
  idKeys,
  isPortable,
  KEY_OFFER_MESSAGES,
  keysCode,
  keysLabel,
  movableKeys,
  oneOrMany,
  type KeyOffer,
} from '../rewrite/offers.ts';
import { replacing, REPLACING_MESSAGES, suggestions, type Replacing } from '../rewrite/rewrite.ts';
import { isLibraryType } from '../types/declarations.ts';
import { typesOf } from '../types/type-reader.ts';
import { createRule } from './create-rule.ts';

const messages = {
  freshKey:
    'These keys are newly built {{noun}}, and `{{name}}` compares them by identity, so no item is ever removed.',
  objectKey:
    'These keys are {{noun}}, and `{{name}}` compares them by identity, so two items with equal keys are both kept.',
  promiseKey:
    'These keys are promises, which `{{name}}` does not await, so no item is ever removed. Await the keys first.',
  ...KEY_OFFER_MESSAGES,
  ...REPLACING_MESSAGES,
};

/** Fires on a key of a dedupe that gives promises, new objects, instances of a value class, or plain data. */
export const noObjectKey = createRule<keyof typeof messages>({
  name: 'no-object-key',
  description: 'Disallow dedupe keys that are objects, which compare by identity',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create: (context) =>
    onDedupe((dedupe) => {
      const { name, comparison, otherPurpose } = dedupe;
      const keys = comparison.by === 'keys' ? comparison.keys : [];
      const faults = keys.flatMap((key) => faultOf(dedupe, key) ?? []);
      // A table that takes keys of other kinds too is one of references.
      if (otherPurpose && faults.length < keys.length) return;
      // The keys of one Map are one fault, however many places add them.
      for (const { key, objects } of name === 'Map' ? faults.slice(0, 1) : faults) {
        if (!objects) {
          context.report({ node: key.node, messageId: 'promiseKey', data: { name } });
          continue;
        }
        context.report({
          node: key.node,
          messageId: objects.reason === 'fresh' ? 'freshKey' : 'objectKey',
          data: { name, noun: objects.noun },
          suggest: [
            ...suggestions(rewriteOf(dedupe), offersFor(dedupe, key)),
            ...suggestTime(dedupe, key),
          ],
        });
      }
    }),
});

/** What is wrong with a key. Without `objects`, it is a promise. */
function faultOf(dedupe: Dedupe, key: Key): { key: Key; objects?: Objects } | undefined {
  const values = keyValuesOf(dedupe, key);
  if (isPromise(key, values)) return { key };
  // `(node) => node` is how code says that it means identity.
  if (dedupe.form !== 'filled' && pathOfKey(key, [])?.length === 0) return undefined;
  const objects = identityFault(dedupe, values);
  return objects && objects.reason !== 'object' ? { key, objects } : undefined;
}

/** Whether a key is computed as a promise. One that an item holds may well identify it. */
function isPromise(key: Key, values: Values): boolean {
  if (key.kind !== 'given') return false;
  if (functionOf(key.node)?.async) return true;
  const types = typesOf(key.node);
  return (
    values.types.some((value) => types && isLibraryType(types, value, 'Promise')) &&
    !pathOfKey(key, [])
  );
}

/** Offers primitives in place of the key, and then to compare the key by value. */
function offersFor(dedupe: Dedupe, faulty: Key): KeyOffer[] {
  const items = keyedItemsOf(dedupe);
  const keys = movableKeys(dedupe, faulty);
  if (!keys) return [];
  const offers = primitivePaths(dedupe, faulty).map(({ paths, isOptional }): KeyOffer => {
    const parts = keys.flatMap((key): Code[] =>
      key === faulty ? paths.map((quoted) => [{ quoted }]) : [keysCode([key], items)],
    );
    const data = { keys: paths.map((path) => `\`${path}\``).join(' and ') };
    return { messageId: 'compareParts', data, by: oneOrMany(parts), keepMissing: isOptional };
  });
  if (!isPortable(faulty, items)) return offers;
  const byValue = byValueOffers(keyValuesOf(dedupe, faulty), keysLabel(keys, items))
    // The method of one key's class cannot compare the other keys.
    .filter(({ messageId }) => messageId === 'compareDeeply' || keys.length === 1)
    .map((offer) => ({ ...offer, by: keysCode(keys, items) }));
  return [...offers, ...byValue];
}

/** Sets of paths that could stand for a key: the ids of an object, or the parts of `[a, b]`. */
function primitivePaths(dedupe: Dedupe, key: Key): { paths: string[]; isOptional: boolean }[] {
  const items = keyedItemsOf(dedupe);
  const steps = pathOfKey(key, items.types);
  if (steps) {
    return idKeys(keyValuesOf(dedupe, key)).flatMap(({ name, isOptional }) => {
      const path = checkedPath([...steps, name], items);
      return path === undefined ? [] : { paths: [path], isOptional };
    });
  }
  const paths = partsOf(key).map((part) =>
    objectsAmong(keyValuesOf(dedupe, part))
      ? undefined
      : checkedPath(pathOfKey(part, items.types), items),
  );
  return paths.length > 0 && paths.every((path) => path !== undefined)
    ? [{ paths, isOptional: false }]
    : [];
}

function partsOf(key: Key): Key[] {
  const expression = asExpression(key);
  if (!expression) return [];
  const literal = unwrap(expression.node);
  const parts =
    literal.type === 'ObjectExpression'
      ? literal.properties.map((field) => (field.type === 'Property' ? field.value : field))
      : (plainElements(literal) ?? []);
  return parts.map((node) => keyOfItem(node, expression.item));
}

/** Offers the time of a new Date as the key of a Map, if nothing else sees the Map's keys or states their type. */
function suggestTime(dedupe: Dedupe, { node }: Key): Replacing[] {
  const isDate = node.type === 'NewExpression' && isGlobal(node.callee, 'Date');
  if (!isDate || dedupe.form !== 'filled') return [];
  const isOnlyUse = !dedupe.otherPurpose && !dedupe.searches?.length && dedupe.added.length === 1;
  const statesTypes =
    annotationOf(dedupe.collection) !== undefined ||
    creationsOf(dedupe.collection).some(typeArgumentsOf);
  return isOnlyUse && !statesTypes ? [replacing(node.range, `${textOf(node)}.getTime()`)] : [];
}
