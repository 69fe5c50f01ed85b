import type { Plan } from '../arguments/plan.ts';
import { canonicalKey, findCanonicalKey, needsToken } from '../canonical/canonical-key.ts';
import { mapFor, type MapChain } from '../canonical/map-chain.ts';
import { OrderedMap } from '../canonical/ordered-map.ts';
import { copyTokens, releaseToken } from '../canonical/token-upkeep.ts';
import type { Token, TokenTable } from '../canonical/tokens.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import type { Reader } from '../keys/read-sites.ts';
import { asResult, chooseSurvivor } from './keep.ts';

/** The contents of a `UniqueSet`: a Map from each canonical key to its item. */
export class Members {
  readonly items = new OrderedMap();
  private readonly readKey: Reader;
  /** How many items were ever given to the set, which places an item in an error. */
  private offered = 0;

  constructor(
    readonly plan: Plan,
    private tokens: TokenTable = new Map(),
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
    const lacksKey = isMissing(plan, key);
    if (lacksKey && !keepsMissing(plan, index)) return;

    const canonical = lacksKey ? {} : canonicalKey(this.tokens, plan, key);
    const next = asResult(plan, item);
    if (plan.keep === 'last' || !items.has(canonical)) items.set(canonical, next);
    else if (plan.keep !== 'first') {
      const survivor = chooseSurvivor(plan, items.get(canonical), next, key, canonical);
      // `keep` may have deleted this very key, and so released its token.
      items.set(items.has(canonical) ? canonical : canonicalKey(this.tokens, plan, key), survivor);
    }
  }

  /** Gives the canonical key under which `items` has this key, if it does. */
  find(key: unknown): unknown {
    return isMissing(this.plan, key) ? {} : findCanonicalKey(this.tokens, this.plan, key);
  }

  delete(key: unknown): boolean {
    const canonical = this.find(key);
    if (!this.items.delete(canonical)) return false;
    if (needsToken(this.plan, key)) releaseToken(this.tokens, canonical as Token); // As just checked.
    return true;
  }

  clear(): void {
    this.tokens = new Map();
    this.offered = 0;
    this.items.clear();
  }

  /** Keys are copied and not read again, since a merged item need not have the key it stands under. */
  clone(): Members {
    const copies: MapChain<Token> = new Map();
    const clone = new Members(this.plan, copyTokens(this.tokens, copies));
    clone.offered = this.offered;
    for (const canonical of this.items.keys()) {
      clone.items.set(
        mapFor(copies, canonical).get(canonical) ?? canonical,
        this.items.get(canonical),
      );
    }
    return clone;
  }
}
