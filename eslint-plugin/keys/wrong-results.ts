import type { Dedupe } from '../dedupes/dedupe.ts';
import { suspicionOfItems } from '../elements/identity.ts';
import type { File } from '../syntax/file.ts';
import { lossesOf } from './losses.ts';
import { objectKeysOf } from './object-keys.ts';

/**
 * Whether a dedupe compares the wrong thing: `surely`, which the recommended rules report, or
 * `perhaps`, which the strict ones do. The rules about lesser faults then keep quiet.
 */
export function comparesWrongly(file: File, dedupe: Dedupe): 'surely' | 'perhaps' | undefined {
  const reason = suspicionOfItems(file, dedupe)?.reason;
  const losses = lossesOf(file, dedupe);
  const isSure =
    (reason !== undefined && reason !== 'object') ||
    losses.some(({ isSuspectOnly }) => !isSuspectOnly) ||
    objectKeysOf(file, dedupe).length > 0;
  if (isSure) return 'surely';
  return reason !== undefined || losses.length > 0 ? 'perhaps' : undefined;
}
