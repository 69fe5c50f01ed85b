import { idKeys } from '../elements/id-keys.ts';
import type { Reason } from '../elements/suspicion.ts';
import type { Values } from '../elements/values.ts';
import type { File } from '../syntax/file.ts';
import { propertyCode } from './key-code.ts';
import type { Offer } from './suggestions.ts';
import { BY_VALUE_MESSAGES, byValueOffers } from './value-offers.ts';

export const ITEM_OFFER_MESSAGES = {
  compareKey: 'Compare by `{{key}}`.',
  ...BY_VALUE_MESSAGES,
  stateIdentity: 'Keep comparing by identity, and say so with the key `(item) => item`.',
};

export type ItemOffer = Offer<keyof typeof ITEM_OFFER_MESSAGES>;

/** What to compare in place of the identity of these items. */
export function itemOffers(file: File, items: Values, reason: Reason): ItemOffer[] {
  const source = file.sourceCode;
  const byValue = byValueOffers(source, items, 'the items');
  // One field of a class that defines its own equality, such as a Money's `code`, is only a part.
  const keys = byValue[0]?.messageId === 'compareByMethod' ? [] : idKeys(source, items);
  const offers: ItemOffer[] = keys.map(({ name, isOptional }) => ({
    messageId: 'compareKey',
    data: { key: name },
    by: propertyCode(file, name, items.types),
    keepMissing: isOptional,
  }));
  offers.push(...byValue);
  // Identity cannot be what is meant for new objects, as it never removes one.
  if (reason !== 'fresh') offers.push({ messageId: 'stateIdentity', by: ['(item) => item'] });
  return offers;
}
