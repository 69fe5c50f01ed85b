import type { Plan } from '../arguments/plan.ts';
import { canonicalKey, createRegistry, type Registry } from '../canonical/canonical-key.ts';
import { mapFor } from '../canonical/map-chain.ts';
import { OrderedMap } from '../canonical/ordered-map.ts';
import { copyWithRegistry, isRegistered, release } from '../canonical/registry-upkeep.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing } from '../keys/missing.ts';
import type { Reader } from '../keys/read-sites.ts';
import { itemKey } from './item-key.ts';
import { asResult, chooseSurvivor } from './keep.ts';

/** The contents of a `UniqueSet`: a Map from each canonical key to its item. */
export class Members {
  private readonly readKey: Reader;

  constructor(
    readonly plan: Plan,
    private registry: Registry = createRegistry(plan),
    readonly items = new OrderedMap(new Map()),
    /** How many items were ever given to the set, which places an item in an error. */
    private offered = 0,
  ) {
    this.readKey = keyReader(plan.by);
  }

  keyOf(item: unknown): unknown {
    // The user's function must not get this object as its `this`.
    const { readKey } = this;
    return readKey(item);
  }

  add(item: unknown): void {
    const { plan, items } = this;
    const index = this.offered++;
    const key = this.keyOf(item);
    let canonical = itemKey(this.registry, key, index);
    if (canonical === undefined) return;
    const map = mapFor(items.chain, canonical);
    const next = asResult(plan, item);
    if (plan.keep === 'last' || !map.has(canonical)) map.set(canonical, next);
    else if (plan.keep !== 'first') {
      const survivor = chooseSurvivor(plan, map.get(canonical), next, key, canonical);
      // `keep` may have deleted this very key, and so released it.
      if (!items.has(canonical)) canonical = canonicalKey(this.registry, key);
      mapFor(items.chain, canonical).set(canonical, survivor);
    }
  }

  /** Gives the canonical key under which `items` has this key, if it does. */
  find(key: unknown): unknown {
    return isMissing(this.plan, key) ? {} : canonicalKey(this.registry, key, false);
  }

  delete(key: unknown): boolean {
    const canonical = this.find(key);
    if (!this.items.delete(canonical)) return false;
    if (isRegistered(this.registry, key)) release(this.registry, canonical);
    return true;
  }

  clear(): void {
    this.registry = createRegistry(this.plan);
    this.offered = 0;
    this.items.clear();
  }

  /** Keys are copied and not read again, since a merged item need not have the key it stands under. */
  clone(): Members {
    const [registry, items] = copyWithRegistry(this.registry, this.items.chain);
    return new Members(this.plan, registry, new OrderedMap(items), this.offered);
  }
}
