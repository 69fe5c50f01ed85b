import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import type ts from 'typescript';
import type { Key } from '../dedupes/dedupe.ts';
import { onDedupe } from '../dedupes/find.ts';
import { idKeys } from '../elements/id-keys.ts';
import { itemsOf } from '../elements/items.ts';
import { judge } from '../elements/judge.ts';
import { asExpression, pathOfKey, valuesOfKey } from '../elements/keys.ts';
import { DEEP_EQUAL, type Code } from '../fixes/code.ts';
import { checkedPath, isPortable, keysCode, oneOrMany } from '../fixes/key-code.ts';
import type { RuleContext } from '../fixes/module-system.ts';
import type { Source } from '../syntax/bindings.ts';
import { functionOf } from '../syntax/functions.ts';
import { plainElements } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { isLibraryType } from '../types/kinds.ts';
import { typesOf } from '../types/type-reader.ts';
import { reportedDedupes } from './reported.ts';
import { suggestions, type Offer } from './suggestions.ts';

const messages = {
  freshKey:
    'These keys are newly built {{noun}}, and `{{name}}` compares them by identity, so no item is ever removed.',
  objectKey:
    'These keys are {{noun}}, and `{{name}}` compares them by identity, so two items with equal keys are both kept.',
  promiseKey:
    'These keys are promises, which `{{name}}` does not await, so no item is ever removed. Await the keys first.',
  compareParts: 'Compare by {{keys}}.',
  compareDeeply: 'Compare the keys by value, with `deepEqual`.',
};

type MessageId = keyof typeof messages;

export const noObjectKey = RuleCreator.withoutDocs<[], MessageId>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow dedupe keys that are objects, which compare by identity' },
    hasSuggestions: true,
    messages,
    schema: [],
  },
  create(context) {
    const source = context.sourceCode;
    return onDedupe(source, (dedupe) => {
      const { comparison, name } = dedupe;
      if (comparison.by !== 'keys') return;
      const items = itemsOf(source, dedupe).types;
      for (const key of comparison.keys) {
        // `(node) => node` is how code says that it means identity.
        if (!isAsync(source, key) && pathOfKey(source, key, items)?.length === 0) continue;
        const values = valuesOfKey(source, key, items);
        if (isAsync(source, key) || (!key.parameter && makesPromises(source, key, values.types))) {
          reportedDedupes.add(dedupe.node);
          context.report({ node: key.node, messageId: 'promiseKey', data: { name } });
          continue;
        }
        const verdict = judge(source, values);
        if (!verdict || verdict.suspicion === 'object') continue;
        reportedDedupes.add(dedupe.node);
        context.report({
          node: key.node,
          messageId: verdict.suspicion === 'fresh' ? 'freshKey' : 'objectKey',
          data: { name, noun: verdict.noun },
          suggest: suggestions(
            context,
            dedupe.rewrite,
            offers(context, comparison.keys, key, items),
          ),
        });
      }
    });
  },
});

function isAsync(source: Source, { node, parameter }: Key): boolean {
  return !parameter && functionOf(source, node)?.async === true;
}

/** Whether a key is computed as a promise. One that an item holds may well identify it. */
function makesPromises(source: Source, key: Key, values: readonly ts.Type[]): boolean {
  const types = typesOf(source);
  return (
    !!types &&
    values.some((value) => isLibraryType(types, value, 'Promise')) &&
    !pathOfKey(source, key, [])
  );
}

function offers(
  context: RuleContext,
  keys: readonly Key[],
  faulty: Key,
  items: readonly ts.Type[],
): Offer<MessageId>[] {
  const others = keys.filter((key) => key !== faulty);
  if (!others.every((key) => isPortable(context, key, items))) return [];

  const offered = primitivePaths(context, faulty, items).map(
    ({ paths, isOptional }): Offer<MessageId> => {
      const parts = keys.flatMap((key): Code[] =>
        key === faulty ? paths.map((quoted) => [{ quoted }]) : [keysCode(context, [key], items)],
      );
      const data = { keys: paths.map((path) => `\`${path}\``).join(' and ') };
      return { messageId: 'compareParts', data, by: oneOrMany(parts), keepMissing: isOptional };
    },
  );
  if (isPortable(context, faulty, items)) {
    const by = keysCode(context, keys, items);
    offered.push({ messageId: 'compareDeeply', by, equals: DEEP_EQUAL });
  }
  return offered;
}

/** Sets of paths that could stand for a key: the parts of `[a, b]`, or the ids of an object. */
function primitivePaths(
  context: RuleContext,
  key: Key,
  items: readonly ts.Type[],
): { paths: string[]; isOptional: boolean }[] {
  const source = context.sourceCode;
  const steps = pathOfKey(source, key, items);
  if (steps) {
    return idKeys(source, valuesOfKey(source, key, items)).flatMap(({ name, isOptional }) => {
      const path = checkedPath(context, [...steps, name], items);
      return path === undefined ? [] : { paths: [path], isOptional };
    });
  }
  const paths = partsOf(source, key).map((part) => {
    const isObject = judge(source, valuesOfKey(source, part, items)) !== undefined;
    return isObject ? undefined : checkedPath(context, pathOfKey(source, part, items), items);
  });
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
  return parts.map((node) => ({ node, parameter: expression.parameter }));
}
