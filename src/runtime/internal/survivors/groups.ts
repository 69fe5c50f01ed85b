import type { Plan } from '../arguments/plan.ts';
import { canonicalKey } from '../canonical/canonical-key.ts';
import { mapFor, setLast, type MapChain } from '../canonical/map-chain.ts';
import type { TokenTable } from '../canonical/tokens.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { asResult, chooseSurvivor } from './keep.ts';

/** A record for each key, for the functions that need to know more of it than its survivor. */
export class Groups<Group extends { survivor: unknown }> {
  readonly tokens: TokenTable = new Map();
  /** In the order that `position` asks for. */
  readonly byCanonicalKey: MapChain<Group> = new Map();

  constructor(
    readonly plan: Plan,
    private readonly create: (item: unknown, key: unknown, index: number) => Group,
  ) {}

  /** Gives the item's group, unless it is dropped for its missing key. */
  add(item: unknown, key: unknown, index: number, list?: number): Group | undefined {
    const { plan, byCanonicalKey } = this;
    const lacksKey = isMissing(plan, key);
    if (lacksKey && !keepsMissing(plan, index, list)) return undefined;
    const canonical = lacksKey ? {} : canonicalKey(this.tokens, plan, key);
    const map = mapFor(byCanonicalKey, canonical);
    const next = asResult(plan, item);
    let group = map.get(canonical);
    if (group === undefined) {
      group = this.create(next, key, index);
      map.set(canonical, group);
    } else {
      group.survivor = chooseSurvivor(plan, group.survivor, next, key, canonical);
      if (plan.position === 'last') setLast(byCanonicalKey, canonical, group);
    }
    return group;
  }
}
