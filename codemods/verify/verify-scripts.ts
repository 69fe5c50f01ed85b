import type { ScriptTypes } from '../project/script-types.ts';
import type { Decision } from '../rewrites/rewrite.ts';
import type { ScriptSites } from '../sites/find-sites.ts';
import type { Site } from '../sites/site.ts';
import { Draft } from './draft.ts';
import { newErrors } from './errors.ts';

/** A script's sites, and what is to become of each. */
export interface ScriptPlan {
  readonly found: ScriptSites;
  readonly decisions: readonly Decision[];
  /** The sites whose new types show in what the script exports. */
  seenOutside: readonly Site[];
}

/** Something that the edits made worse, and the site that it lies in, if any. */
interface Fault {
  readonly site: Site | undefined;
  /** Without one, the fault is that an export has another type. */
  readonly typeError?: string;
}

/**
 * Turns down rewrites until no script is worse off than before. Any edit makes the compiler start
 * afresh, so the scripts of a project are tried in step, and most are checked only once.
 */
export function verifyScripts(scripts: readonly (readonly [ScriptPlan, ScriptTypes])[]): void {
  let open = scripts.map(([plan, types]) => verifyScript(plan, types));
  while (open.length > 0) open = open.filter((steps) => !steps.next().done);
}

/** It yields between an edit and a question to the compiler, to let the other scripts catch up. */
function* verifyScript(plan: ScriptPlan, types: ScriptTypes): Generator<void, void> {
  const { found, decisions } = plan;
  // Plain JavaScript that no checked file can import has no types to break.
  if (!(types.isChecked || types.isVisible) || !decisions.some(({ rewrite }) => rewrite)) return;

  // Where lodash's types are not installed, the drop-in's show what they would say.
  const dropIns = decisions.map(({ site, rewrites }) => ({ site, rewrite: rewrites.at(-1) }));
  const original = new Draft(found, types, types.lacksLodashTypes ? dropIns : undefined).load();
  yield;
  const typesBefore = original.siteTypes();
  const retypedIn = (draft: Draft): Site[] =>
    [...draft.siteTypes()]
      .filter(([site, type]) => !isSameType(typesBefore.get(site), type))
      .map(([site]) => site);
  yield;
  const whole = new Draft(found, types, decisions).load();
  yield;
  // With no error at all, and every site's type as it was, there is nothing to compare.
  if (retypedIn(whole).length === 0 && whole.errors().length === 0) return;
  yield;
  original.load();
  yield;
  const declarations = types.isVisible ? original.declarations() : undefined;
  const errorsBefore = original.errors();

  function faultsIn(draft: Draft): Fault[] {
    const errors = newErrors(errorsBefore, draft.errors());
    const retyped = errors.length > 0 ? [] : retypedIn(draft);
    const keepsExports = () => declarations !== undefined && declarations === draft.declarations();
    plan.seenOutside = retyped.length === 0 || keepsExports() ? [] : retyped;
    // Not every file that imports this one can be found, so a type that the drop-in would keep has
    // to stay. The `any` of an untyped lodash is lost either way.
    const lost = new Set(plan.seenOutside.filter((site) => typesBefore.get(site) !== 'any'));
    return [
      ...errors.map(({ start, message }) => ({ site: draft.siteAt(start), typeError: message })),
      ...decisions.filter(({ site, rewrite }) => lost.has(site) && rewrite?.result !== 'repointed'),
    ];
  }

  // A fault inside a site blames that site. One that lies elsewhere is traced by halving the group.
  const accepted: Decision[] = [];
  const groups = [decisions];
  for (let next = groups.pop(); next; next = groups.pop()) {
    const group = next.filter(({ rewrite }) => rewrite);
    yield;
    const draft = new Draft(found, types, [...accepted, ...group]).load();
    yield;
    const faults = faultsIn(draft);
    const blamed = blameIn(group, faults);
    if (faults.length === 0 || group.length === 0) {
      accepted.push(...group);
    } else if (blamed.size > 0 || group.length === 1) {
      for (const [decision, { typeError }] of blamed) decision.reject(typeError);
      if (blamed.size === 0) group[0]?.reject(faults[0]?.typeError);
      groups.push(group);
    } else {
      const middle = Math.floor(group.length / 2);
      groups.push(group.slice(middle), group.slice(0, middle));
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
  const sites = [...blamed.keys()].map(({ site }) => site);
  const holds = (outer: Site, inner: Site): boolean =>
    outer !== inner && outer.node.containsRange(inner.node.getPos(), inner.node.getEnd());
  return new Map([...blamed].filter(([{ site }]) => !sites.some((other) => holds(site, other))));
}

function isSameType(before: string | undefined, after: string | undefined): boolean {
  if (before === undefined || after === undefined) return false;
  // lodash's types give `unknown[]` for a list of type `any`, and ours may give `any[]`, which
  // compiles wherever that did.
  if (before === after || (before === 'unknown[]' && after === 'any[]')) return true;
  // Two compilations may list the members of one union in different orders.
  const membersOf = (text: string): string[] => text.split(/ \| |[()]/).sort();
  return membersOf(before).join() === membersOf(after).join();
}
