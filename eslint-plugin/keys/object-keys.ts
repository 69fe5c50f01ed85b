import type { Dedupe, Key } from '../dedupes/dedupe.ts';
import { hasFreshLookup } from '../elements/fresh-lookups.ts';
import { weigh } from '../elements/identity.ts';
import { suspicionOf, type Suspicion } from '../elements/suspicion.ts';
import type { Values } from '../elements/values.ts';
import type { Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { functionOf } from '../syntax/functions.ts';
import { isLibraryType } from '../types/declarations.ts';
import { typesOf } from '../types/type-reader.ts';
import { keyedItemsOf, pathOfKey, valuesOfKey } from './key-values.ts';
import { lossesOf } from './losses.ts';

export interface ObjectKey {
  readonly key: Key;
  /** Absent for a key that is a promise. */
  readonly suspicion: Suspicion | undefined;
}

/** The keys of a dedupe that are objects, where identity is not what was meant. */
export function objectKeysOf(file: File, dedupe: Dedupe): ObjectKey[] {
  const source = file.sourceCode;
  const { comparison } = dedupe;
  if (comparison.by !== 'keys') return [];
  const items = keyedItemsOf(file, dedupe);
  const found = comparison.keys.flatMap((key): ObjectKey[] => {
    const values = valuesOfKey(file, key, items);
    if (isPromise(source, key, values)) return [{ key, suspicion: undefined }];
    // `(node) => node` is how code says that it means identity.
    const statesIdentity =
      dedupe.form !== 'filled' && pathOfKey(source, key, items.types)?.length === 0;
    const suspicion = statesIdentity
      ? undefined
      : weigh(source, dedupe, suspicionOf(source, values));
    return suspicion && suspicion.reason !== 'object' ? [{ key, suspicion }] : [];
  });
  if (found.length === 0 || hasFreshLookup(file, dedupe)) return [];
  if (lossesOf(file, dedupe).some(({ isSuspectOnly }) => !isSuspectOnly)) return [];
  // A table that takes keys of other kinds too is one of references.
  if (dedupe.doubt && found.length < comparison.keys.length) return [];
  // The keys of one Map are one fault, however many places add them.
  return dedupe.name === 'Map' ? found.slice(0, 1) : found;
}

/** Whether a key is computed as a promise. One that an item holds may well identify it. */
function isPromise(source: Source, key: Key, values: Values): boolean {
  if (key.kind !== 'given') return false;
  if (functionOf(source, key.node)?.async) return true;
  const types = typesOf(source);
  return (
    !!types &&
    values.types.some((value) => isLibraryType(types, value, 'Promise')) &&
    !pathOfKey(source, key, [])
  );
}
