import type { Tsconfig } from '../tooling/compiler/tsconfigs.ts';
import type { MigrateOptions } from './options.ts';
import type { OnProgress } from './progress.ts';
import { Compilation } from './project/compilation.ts';
import { ScriptTypes } from './project/script-types.ts';
import type { Workspace } from './project/workspace.ts';
import { chooseRewrite } from './rewrites/choose-rewrite.ts';
import { Decision } from './rewrites/rewrite.ts';
import type { ScriptSites } from './sites/find-sites.ts';
import type { Site } from './sites/site.ts';
import { ScriptCheck, type ScriptPlan } from './verify/script-check.ts';
import { sitesThatBreakImporters } from './verify/verify-importers.ts';
import { verifyScripts } from './verify/verify-scripts.ts';

export interface Settings {
  readonly workspace: Workspace;
  readonly options: Pick<MigrateOptions, 'exact' | 'prefer'>;
  readonly onProgress?: OnProgress;
}

/** What becomes of a script's sites, or why that could not be worked out. */
export type Outcome = ScriptPlan | { readonly found: ScriptSites; readonly failure: unknown };

/** The sites that have to be left for another file's sake, each with its reason. */
type Held = ReadonlyMap<Site, string>;

/** Chooses a rewrite for each site, and keeps those that the compiler has nothing against. */
export function decideSites(
  scripts: readonly (readonly [ScriptSites, Tsconfig])[],
  settings: Settings,
  held: Held = new Map(),
): Outcome[] {
  const projects = new Map<Tsconfig, ScriptSites[]>();
  for (const [found, tsconfig] of scripts) {
    const members = projects.get(tsconfig) ?? [];
    members.push(found);
    projects.set(tsconfig, members);
  }

  const outcomes: Outcome[] = [];
  for (const [tsconfig, members] of projects) {
    settings.onProgress?.({ stage: 'checking', done: outcomes.length, total: scripts.length });
    outcomes.push(
      ...decideApart(members, (some) => decideTogether(some, tsconfig, settings, held)),
    );
  }

  const plans = outcomes.filter((outcome) => 'decisions' in outcome);
  const breaking = sitesThatBreakImporters(plans, settings.workspace);
  if (breaking.size === 0) return outcomes;
  // An importer's own sites may have been blamed for the errors that these caused in it.
  return decideSites(scripts, settings, new Map([...held, ...breaking]));
}

/** A batch that throws is halved until the script at fault stands alone. */
function decideApart(
  scripts: readonly ScriptSites[],
  decide: (some: readonly ScriptSites[]) => ScriptPlan[],
): Outcome[] {
  try {
    return decide(scripts);
  } catch (failure) {
    if (scripts.length === 1) return scripts.map((found) => ({ found, failure }));
    const middle = Math.floor(scripts.length / 2);
    const halves = [scripts.slice(0, middle), scripts.slice(middle)];
    return halves.flatMap((half) => decideApart(half, decide));
  }
}

/** Any edit makes the compiler start afresh, so each step is done for all scripts before the next. */
function decideTogether(
  scripts: readonly ScriptSites[],
  tsconfig: Tsconfig,
  { workspace, options: { exact = false, prefer = 'unique-by' } }: Settings,
  held: Held,
): ScriptPlan[] {
  const project = new Compilation(tsconfig, workspace);
  const typed = scripts.map((found) => ({
    found,
    types: new ScriptTypes(found.script, project),
  }));
  const checks = typed.map(({ found, types }) => {
    const decisions = found.sites.map((site) =>
      held.has(site)
        ? new Decision(site, [], held.get(site))
        : chooseRewrite(site, { ...found, types, exact }, prefer),
    );
    return new ScriptCheck(found, decisions, types);
  });
  verifyScripts(checks.filter(({ isNeeded }) => isNeeded));
  return checks.map((check) => check.plan());
}
