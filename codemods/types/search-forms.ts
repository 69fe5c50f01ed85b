import type { Rewrite } from '../edits/rewrite-site.ts';
import type { Site } from '../sites/site.ts';
import { contains } from '../source/text.ts';
import type { Fault } from './new-errors.ts';

export interface Choice {
  readonly rewrites: readonly Rewrite[];
  /** Why each site with no rewrite has none. */
  readonly refused: ReadonlyMap<Site, string>;
}

/** Yields sets of rewrites to try and takes their faults, so that many files share each compile. */
export type Search = Generator<readonly Rewrite[], Choice, readonly Fault[]>;

/** Finds for each site the first of its rewrites that adds no fault. */
export function* searchForms(candidates: ReadonlyMap<Site, readonly Rewrite[]>): Search {
  const untried = new Map([...candidates].map(([site, rewrites]) => [site, [...rewrites]]));
  const firstFaults = new Map<Site, string>();
  const current = (sites: readonly Site[] = [...untried.keys()]): Rewrite[] =>
    sites.flatMap((site) => untried.get(site)?.slice(0, 1) ?? []);
  const reject = (site: Site, reason: string): void => {
    untried.get(site)?.shift();
    if (!firstFaults.has(site)) firstFaults.set(site, reason);
  };

  let faults = yield current();
  while (faults.some(({ site }) => site)) {
    const blamed = new Map(faults.flatMap(({ site, reason }) => (site ? [[site, reason]] : [])));
    const sites = [...blamed.keys()];
    for (const [site, reason] of blamed) {
      // A site around a faulty one may be right once that one is.
      const holdsOther = sites.some((other) => other !== site && contains(site.range, other.range));
      if (!holdsOther) reject(site, reason);
    }
    faults = yield current();
  }

  // Faults that lie between the sites are traced by adding the sites back in halves.
  const accepted: Site[] = [];
  const groups = faults.length > 0 ? [[...untried.keys()]] : [];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const [fault] = yield current([...accepted, ...group]);
    const [only, ...others] = group;
    if (!fault) {
      accepted.push(...group);
    } else if (only && others.length === 0) {
      reject(only, fault.reason);
      if (untried.get(only)?.length) groups.push(group);
    } else {
      groups.push(group.slice(group.length >> 1), group.slice(0, group.length >> 1));
    }
  }
  const refused = new Map([...firstFaults].filter(([site]) => untried.get(site)?.length === 0));
  return { rewrites: current(), refused };
}
