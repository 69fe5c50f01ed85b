import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { OWN_PACKAGE } from '../../../tooling/own-package.ts';
import { asExpression, givenKey, pathOfKey, type Key } from '../../analysis/comparisons.ts';
import { objectsAmong } from '../../analysis/objects.ts';
import { valuesIn } from '../../analysis/values.ts';
import { valueOf } from '../../ast/bindings.ts';
import { textOf } from '../../ast/tree.ts';
import { itemsOf, keyedItemsOf, keyValuesOf } from '../../dedupes/compared.ts';
import type { Dedupe, FilledDedupe } from '../../dedupes/dedupe.ts';
import { isInKeepingLoop, keyInLoop } from '../../dedupes/filled.ts';
import { onDedupe } from '../../dedupes/find.ts';
import { jsonRoundTripAround } from '../../dedupes/json-round-trip.ts';
import { mayHoldOption, ownArguments } from '../../dedupes/library.ts';
import { asListStep } from '../../libraries/list-steps.ts';
import { DEEP_EQUAL } from '../../rewrite/code.ts';
import { rewriteOf } from '../../rewrite/dedupe-rewrites.ts';
import {
  byValueOffers,
  isPortable,
  KEY_OFFER_MESSAGES,
  keysCode,
  keysLabel,
  movableKeys,
} from '../../rewrite/offers.ts';
import { REPLACING_MESSAGES, suggestions, type Offer } from '../../rewrite/rewrite.ts';
import { lookUpPath } from '../../types/paths.ts';
import { shortened } from '../../types/type-name.ts';
import { typesOf } from '../../types/type-reader.ts';
import { createRule } from '../create-rule.ts';
import { absentField, droppedPart, emptyKey } from './dropped-parts.ts';
import { flawOfTest } from './flawed-tests.ts';
import { LOSS_MESSAGES, ON_SOME_DATA, type Loss } from './loss.ts';
import { inheritedKey, stringifiesAsObjectObject, textLoss } from './text-keys.ts';

const messages = {
  ...LOSS_MESSAGES,
  ...KEY_OFFER_MESSAGES,
  keepMissing: "Keep every item that lacks the key, with `missing: 'keep'`.",
  ...REPLACING_MESSAGES,
};

/** Fires on a dedupe whose key, or whose test of two items, has one of the losses in `loss.ts`. */
export const noLossyKey = createRule<keyof typeof messages, [{ text?: boolean }?]>({
  name: 'no-lossy-key',
  description: 'Disallow dedupe keys that cannot tell different items apart',
  meta: {
    type: 'problem',
    hasSuggestions: true,
    messages,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          text: {
            description: 'Whether to report keys that go wrong only on some data.',
            type: 'boolean',
          },
        },
      },
    ],
  },
  create(context) {
    const { text = false } = context.options[0] ?? {};
    return onDedupe((dedupe) => {
      for (const loss of lossesOf(dedupe)) {
        if (ON_SOME_DATA.includes(loss.kind) && !text) continue;
        const key = shortened(textOf(loss.node));
        const part = loss.culprit ? shortened(textOf(loss.culprit)) : key;
        context.report({
          node: loss.node,
          messageId: loss.kind,
          data: {
            name: dedupe.name,
            key,
            part,
            subject: loss.culprit ? `\`${part}\`` : 'each item',
          },
          suggest: loss.meant
            ? [loss.meant]
            : suggestions(rewriteOf(dedupe), offersFor(dedupe, loss)),
        });
      }
    });
  },
});

/** At most one loss for each key. What can be lost depends on how the dedupe compares. */
function lossesOf(dedupe: Dedupe): Loss[] {
  const { comparison } = dedupe;
  switch (comparison.by) {
    case 'keys':
      return comparison.keys.flatMap((key) => {
        const loss = lossOfKey(dedupe, key, !dedupe.otherPurpose) ?? optionalKey(dedupe, key);
        return loss ? { ...loss, key } : [];
      });
    case 'item':
      return dedupe.form === 'filled' ? lossesOfAdded(dedupe) : lossesOfMapped(dedupe);
    case 'text':
      return [lossOfName(dedupe, comparison.key) ?? []].flat();
    case 'test':
    case 'unclear':
      return [flawOfTest(comparison.fn, comparison.pair, dedupe.form === 'library') ?? []].flat();
    case 'key-with-item':
      return [
        {
          kind: isFunction(comparison.key) ? 'callbackAsValue' : 'keyWithItem',
          node: comparison.key,
        },
      ];
    default:
      return [];
  }
}

/** Where a value does not stand for an item, as in a Set of sums, only its text can be at fault. */
function lossOfKey(dedupe: Dedupe, key: Key, standsForItem: boolean): Loss | undefined {
  const items = keyedItemsOf(dedupe);
  if (!standsForItem) {
    const loss = textLoss(key, items);
    return loss?.kind === 'noSeparator' && dedupe.otherPurpose !== 'visited-set' ? undefined : loss;
  }
  const empty = dedupe.form === 'filled' ? undefined : emptyKey(key);
  return empty ?? absentField(key, items) ?? droppedPart(key) ?? textLoss(key, items);
}

/** The name of a property is text, whatever it was made from. */
function lossOfName(dedupe: Dedupe, key: Key | undefined): Loss | undefined {
  if (stringifiesAsObjectObject(key ? keyValuesOf(dedupe, key) : itemsOf(dedupe))) {
    const culprit = key?.kind === 'computed' && { culprit: key.node };
    return { kind: 'objectText', node: key?.node ?? dedupe.node, ...culprit };
  }
  const loss = key && lossOfKey(dedupe, key, true);
  // Sums and joined names are how grids and tables of settings are addressed.
  if (loss?.kind === 'objectText' || loss?.kind === 'droppedPart') return loss;
  return dedupe.form === 'table' ? inheritedKey(dedupe) : undefined;
}

/** What goes into a Set is a key where it decides which items a loop keeps. */
function lossesOfAdded(dedupe: FilledDedupe): Loss[] {
  const isAsked = dedupe.name === 'Set' && !!dedupe.searches?.length;
  return dedupe.added
    .flatMap((node) => lossOfKey(dedupe, keyInLoop(node), isAsked && isInKeepingLoop(node)) ?? [])
    .slice(0, 1);
}

/** In `new Set(rows.map(toKey))`, the mapping gives the keys. */
function lossesOfMapped(dedupe: Dedupe): Loss[] {
  return dedupe.lists.flatMap((list) => {
    const value = valueOf(list);
    const step = value.type === 'CallExpression' ? asListStep(value) : undefined;
    if (step?.does !== 'map') return [];
    const key = givenKey(step.callback);
    const empty = emptyKey(key);
    if (empty?.kind === 'noResult') return empty;
    const loss = textLoss(key, valuesIn(value, [step.list]));
    // A round trip through JSON has this very fault, which `prefer-unique-by` reports.
    return !loss || loss.kind === 'noSeparator' || jsonRoundTripAround(dedupe) ? [] : loss;
  });
}

/** Finds `uniqueBy(contacts, 'email')`, where a contact may have no email and no option says what then. */
function optionalKey(dedupe: Dedupe, key: Key): Loss | undefined {
  if (dedupe.form !== 'library' || dedupe.call.library !== OWN_PACKAGE) return undefined;
  const { by, options } = ownArguments(dedupe.call);
  const types = typesOf(dedupe.node);
  if (!types || by !== key.node || mayHoldOption(options, 'missing')) return undefined;
  const items = itemsOf(dedupe).types;
  const steps = pathOfKey(key, items);
  const field = steps?.length ? lookUpPath(types, items, steps) : undefined;
  const isOptional = field?.found && field.values.some((type) => types.isNullable(type));
  return isOptional ? { kind: 'optionalKey', node: key.node } : undefined;
}

function offersFor(dedupe: Dedupe, loss: Loss): Offer<keyof typeof messages>[] {
  const { key: faulty, kind, parts = [] } = loss;
  const keys = faulty && movableKeys(dedupe, faulty);
  if (!keys) return [];
  if (kind === 'optionalKey')
    return [{ messageId: 'keepMissing', by: [faulty.node], keepMissing: true }];

  const items = keyedItemsOf(dedupe);
  const isText = kind === 'objectText' || kind === 'keyOrder';
  // What is left of `String` and `JSON.stringify` as keys is the item itself.
  if (parts.length === 0) {
    return isText && faulty.kind === 'given' && keys.length === 1
      ? byValueOffers(items, 'the items')
      : [];
  }
  // Parts that stand among other statements may use what those declare.
  const standsAlone = kind === 'noResult' || parts[0]?.kind === 'given' || asExpression(faulty);
  if (!standsAlone || !parts.every((part) => isPortable(part, items))) return [];

  const meant = keys.flatMap((key) => (key === faulty ? parts : key));
  const label = keysLabel(meant, items);
  const isWholeItem =
    meant.length === 1 && meant.every((key) => pathOfKey(key, items.types)?.length === 0);
  const by = isWholeItem ? undefined : keysCode(meant, items);
  return isText || parts.some((part) => objectsAmong(keyValuesOf(dedupe, part)))
    ? [{ messageId: 'compareDeeply', data: { what: label }, by, equals: DEEP_EQUAL }]
    : [{ messageId: 'compareParts', data: { keys: label }, by }];
}
