import type { List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { createRegistry, type Registry } from '../canonical/canonical-key.ts';
import { mapFor, type MapChain } from '../canonical/map-chain.ts';
import { keyReader } from '../keys/key-reader.ts';
import { itemKey } from './item-key.ts';
import { asResult, chooseSurvivor } from './keep.ts';
import { createLastPlaces, inPosition, type LastPlaces } from './position.ts';

/** A record for each key, for the functions that need to know more of it than its survivor. */
export class Groups<Group extends { survivor: unknown }> {
  readonly registry: Registry;
  private readonly groups: MapChain<Group> = new Map();
  private readonly lastPlaces: LastPlaces;
  private place = 0;

  constructor(plan: Plan) {
    this.registry = createRegistry(plan);
    this.lastPlaces = createLastPlaces(plan);
  }

  /** Calls `create` for the first item of each key, and `join` for the others. */
  addList(
    items: List,
    create: (item: unknown, index: number, key: unknown) => Group,
    join?: (group: Group, item: unknown, index: number) => void,
    list?: number,
  ): void {
    const { registry, groups, lastPlaces } = this;
    const { plan } = registry;
    const readKey = keyReader(plan.by);
    let index = -1;
    for (const given of items) {
      const key = readKey(given);
      const canonical = itemKey(registry, key, ++index, list);
      if (canonical === undefined) continue;
      if (lastPlaces !== undefined) mapFor(lastPlaces, canonical).set(canonical, this.place++);
      const item = asResult(plan, given);
      const map = mapFor(groups, canonical);
      const group = map.get(canonical);
      if (group === undefined) {
        map.set(canonical, create(item, index, key));
        continue;
      }
      join?.(group, item, index);
      group.survivor = chooseSurvivor(plan, group.survivor, item, key, canonical);
    }
  }

  get(canonical: unknown): Group | undefined {
    return mapFor(this.groups, canonical).get(canonical);
  }

  /** In the order that `position` asks for. */
  all(): Group[] {
    return inPosition(this.groups, this.lastPlaces);
  }
}
