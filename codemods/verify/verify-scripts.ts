import type { Decision } from '../rewrites/rewrite.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { contains } from '../text/text.ts';
import type { Fault, ScriptCheck } from './script-check.ts';

/**
 * Turns down rewrites until no script is worse off than before. Any edit makes the compiler start
 * afresh, so the scripts of a project are tried in step, and most are checked only once.
 */
export function verifyScripts(checks: readonly ScriptCheck[]): void {
  for (const check of checks) check.standInForMissingTypes();
  for (const check of checks) check.recordSiteTypes();
  for (const check of checks) check.apply(check.decisions);
  const doubtful = checks.filter((check) => !check.isPlainlySafe());

  for (const check of doubtful) check.restore();
  for (const check of doubtful) check.recordBaseline();
  let open = doubtful.map((check) => new Trial(check));
  while (open.length > 0) {
    for (const trial of open) trial.apply();
    for (const trial of open) trial.review();
    open = open.filter((trial) => !trial.isDone);
  }
}

/**
 * The sites of one script, in groups that wait to be tried. They start as one group. A fault that
 * lies inside a site blames that site; one that lies elsewhere is traced by halving the group.
 */
class Trial {
  readonly #check: ScriptCheck;
  readonly #accepted: Decision[] = [];
  readonly #groups: Decision[][];

  constructor(check: ScriptCheck) {
    this.#check = check;
    this.#groups = [[...check.decisions]];
  }

  get isDone(): boolean {
    return this.#groups.length === 0;
  }

  apply(): void {
    this.#check.apply([...this.#accepted, ...(this.#groups.at(-1) ?? [])]);
  }

  review(): void {
    const group = (this.#groups.pop() ?? []).filter(({ rewrite }) => rewrite);
    const faults = this.#check.review();
    const [fault] = faults;
    const blamed = blameIn(group, faults);
    if (!fault || group.length === 0) {
      this.#accepted.push(...group);
    } else if (blamed.size > 0) {
      for (const [decision, { typeError }] of blamed) decision.reject(typeError);
      this.#groups.push(group);
    } else if (group.length === 1) {
      group[0]?.reject(fault.typeError);
      this.#groups.push(group);
    } else {
      const middle = Math.floor(group.length / 2);
      this.#groups.push(group.slice(middle), group.slice(0, middle));
    }
  }
}

/** The sites of a group that hold a fault. One around another may be right once that one is. */
function blameIn(group: readonly Decision[], faults: readonly Fault[]): Map<Decision, Fault> {
  const members = new Map(group.map((decision) => [decision.site, decision]));
  const blamed = new Map<Decision, Fault>();
  for (const fault of faults) {
    const decision = fault.site && members.get(fault.site);
    if (decision && !blamed.has(decision)) blamed.set(decision, fault);
  }
  const ranges = [...blamed.keys()].map(({ site }) => rangeOf(site.node));
  const holdsAnother = (index: number): boolean =>
    ranges.some((inner, other) => other !== index && contains(ranges[index] ?? inner, inner));
  return new Map([...blamed].filter((_, index) => !holdsAnother(index)));
}
