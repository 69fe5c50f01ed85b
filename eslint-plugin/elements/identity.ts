/** Decides whether a dedupe that compares objects by identity is at fault. */
import { valuesIn } from '../collections/kinds.ts';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { isCopied } from '../dedupes/filled.ts';
import { isRedoneByValue } from '../dedupes/outer.ts';
import { valueOf, type Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { plainElements } from '../syntax/literals.ts';
import { loopAround, runOf } from '../syntax/loops.ts';
import type { TypeSpecifier } from '../types/specifiers.ts';
import { hasFreshLookup } from './fresh-lookups.ts';
import { hasNoRepeats, itemsOf } from './items.ts';
import { isFresh } from './origins.ts';
import { suspicionOf, type Suspicion } from './suspicion.ts';

/** Why a dedupe should not compare its items themselves, if it does. */
export function suspicionOfItems(
  file: File,
  dedupe: Dedupe,
  allow: readonly TypeSpecifier[] = [],
): Suspicion | undefined {
  const source = file.sourceCode;
  if (dedupe.comparison.by !== 'item') return undefined;
  const suspicion = weigh(source, dedupe, suspicionOf(source, itemsOf(file, dedupe), allow));
  if (!suspicion || hasNoRepeats(source, dedupe)) return undefined;
  return hasFreshLookup(file, dedupe) || isRedoneByValue(file, dedupe) ? undefined : suspicion;
}

/** The more doubt there is that the code is a dedupe at all, the stronger a suspicion has to be. */
export function weigh(
  source: Source,
  dedupe: Dedupe,
  suspicion: Suspicion | undefined,
): Suspicion | undefined {
  const { doubt } = dedupe;
  if (!doubt || !suspicion) return suspicion;
  const { reason, hasBehaviour, origins } = suspicion;
  const isRepeated = isFilledRepeatedly(source, dedupe);
  switch (reason) {
    case 'fresh': {
      // Turning the Set into an array shows that it was there to remove duplicates.
      if (dedupe.form === 'filled' && doubt === 'collects' && isCopied(source, dedupe.place))
        return suspicion;
      // An object that nobody else holds cannot be looked up or removed, so this is no registry.
      const isOutOfReach = origins.filter(isFresh).every(({ holders }) => holders.length === 0);
      const isCollected = isRepeated || doubt === 'collects';
      return isOutOfReach && isCollected && !hasBehaviour && !suspicion.holdsLiveObjects?.()
        ? suspicion
        : undefined;
    }
    case 'value':
      return isRepeated && !origins.some(({ kind }) => kind === 'looked-up')
        ? suspicion
        : undefined;
    case 'data':
      if (isRepeated && origins.length > 0 && origins.every(({ kind }) => kind === 'loaded'))
        return suspicion;
      return isRepeated && doubt === 'collects' ? { ...suspicion, reason: 'object' } : undefined;
    case 'object':
      return undefined;
  }
}

/** Whether one piece of code adds many items. Those that are listed one by one were meant to differ. */
function isFilledRepeatedly(source: Source, dedupe: Dedupe): boolean {
  if (dedupe.form === 'membership') return true;
  if (dedupe.form !== 'filled') {
    return dedupe.lists.some((list) => !plainElements(valueOf(source, list))?.length);
  }
  const { place, added } = dedupe;
  const creations = valuesIn(place).map((value) => runOf(source, value));
  // One of many Sets in a table is made on first need, and then outlives that run.
  const isMadeOnNeed = !place.isLocal && added.some((value) => loopAround(source, value));
  return (
    isMadeOnNeed ||
    // A copy of an earlier Set, as an update of some state makes, carries its items on.
    dedupe.lists.some((list) => list.type !== 'ArrayExpression') ||
    creations.length > 1 ||
    added.some((value) => !creations.includes(runOf(source, value)))
  );
}
