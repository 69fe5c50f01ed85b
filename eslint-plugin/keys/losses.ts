import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { givenKey, type Dedupe, type Key } from '../dedupes/dedupe.ts';
import { isKept } from '../dedupes/filled.ts';
import { jsonRoundTripAround } from '../dedupes/json-round-trip.ts';
import { itemsIn } from '../elements/items.ts';
import { asListStep } from '../libraries/list-steps.ts';
import { valueOf } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { loopAround } from '../syntax/loops.ts';
import { absentFieldOf } from './absent-fields.ts';
import { droppedPartOf, emptyKeyOf } from './dropped-parts.ts';
import { flawOfTest } from './flawed-tests.ts';
import { keyedItemsOf, valuesOfKey } from './key-values.ts';
import type { Loss } from './loss.ts';
import { textLossOf } from './text-keys.ts';
import { hasNoText } from './texts.ts';

/** How a dedupe comes to call different items equal: at most one loss for each of its keys. */
export function lossesOf(file: File, dedupe: Dedupe): Loss[] {
  const source = file.sourceCode;
  const { comparison } = dedupe;
  switch (comparison.by) {
    case 'keys':
      return comparison.keys.flatMap((key) => {
        const loss = lossOfKey(file, dedupe, key, !dedupe.doubt);
        return loss ? { ...loss, key } : [];
      });
    case 'item':
      return dedupe.form === 'filled' ? lossesOfAdded(file, dedupe) : lossesOfMapped(file, dedupe);
    case 'text':
      return [lossOfName(file, dedupe, comparison.key) ?? []].flat();
    case 'test':
    case 'unclear':
      return [
        flawOfTest(source, comparison.fn, comparison.pair, dedupe.form === 'library') ?? [],
      ].flat();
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
function lossOfKey(file: File, dedupe: Dedupe, key: Key, standsForItem: boolean): Loss | undefined {
  const source = file.sourceCode;
  const items = keyedItemsOf(file, dedupe);
  if (!standsForItem) {
    const loss = textLossOf(file, key, items);
    return loss?.kind === 'noSeparator' && dedupe.doubt !== 'remembers' ? undefined : loss;
  }
  const empty = dedupe.form === 'filled' ? undefined : emptyKeyOf(source, key);
  return (
    empty ??
    absentFieldOf(source, key, items) ??
    droppedPartOf(source, key) ??
    textLossOf(file, key, items)
  );
}

/** The name of a property is text, whatever it was made from. */
function lossOfName(file: File, dedupe: Dedupe, key: Key | undefined): Loss | undefined {
  const items = keyedItemsOf(file, dedupe);
  if (hasNoText(file.sourceCode, key ? valuesOfKey(file, key, items) : items)) {
    return {
      kind: 'objectText',
      node: key?.node ?? dedupe.node,
      ...(key?.kind === 'computed' && { culprit: key.node }),
    };
  }
  const loss = key && lossOfKey(file, dedupe, key, true);
  // Sums and joined names are how grids and tables of settings are addressed.
  return loss?.kind === 'objectText' || loss?.kind === 'droppedPart' ? loss : undefined;
}

function lossesOfAdded(file: File, dedupe: Dedupe & { form: 'filled' }): Loss[] {
  const source = file.sourceCode;
  const losses = dedupe.added.flatMap((node) => {
    const key: Key = { kind: 'computed', node, item: loopAround(source, node)?.item };
    const guardsItem = dedupe.name === 'Set' && !!dedupe.lookups?.length && isKept(source, node);
    return lossOfKey(file, dedupe, key, guardsItem) ?? [];
  });
  return losses.slice(0, 1);
}

/** In `new Set(rows.map(toKey))`, the mapping gives the keys. */
function lossesOfMapped(file: File, dedupe: Dedupe): Loss[] {
  const source = file.sourceCode;
  return dedupe.lists.flatMap((list) => {
    const value = valueOf(source, list);
    const step = value.type === 'CallExpression' ? asListStep(source, value) : undefined;
    if (step?.does !== 'map') return [];
    const key = givenKey(step.callback);
    const empty = emptyKeyOf(source, key);
    if (empty?.kind === 'noResult') return empty;
    const loss = textLossOf(file, key, itemsIn(file, [step.list]));
    // A round trip through JSON has more wrong with it, which `prefer-unique-by` reports.
    return !loss || loss.kind === 'noSeparator' || jsonRoundTripAround(source, dedupe) ? [] : loss;
  });
}
