import type { Tsconfig } from '../tooling/compiler/tsconfigs.ts';
import type { Fail } from '../tooling/failure.ts';
import { groupBy } from '../tooling/group-by.ts';
import type { OnProgress } from '../tooling/progress.ts';
import type { MigrateOptions } from './options.ts';
import { Compilation } from './project/compilation.ts';
import { ScriptTypes } from './project/script-types.ts';
import type { Workspace } from './project/workspace.ts';
import { chooseRewrite } from './rewrites/choose-rewrite.ts';
import { Decision } from './rewrites/rewrite.ts';
import type { ScriptSites } from './sites/find-sites.ts';
import type { Site } from './sites/site.ts';
import { sitesThatBreakImporters } from './verify/verify-importers.ts';
import { verifyScripts, type ScriptPlan } from './verify/verify-scripts.ts';

export interface Settings {
  readonly workspace: Workspace;
  readonly options: Pick<MigrateOptions, 'exact' | 'prefer'>;
  readonly fail: Fail;
  readonly onProgress?: OnProgress;
}

export interface ProjectScript extends ScriptSites {
  readonly tsconfig: Tsconfig;
}

/** What becomes of a script's sites, or why that could not be worked out. */
export type Outcome = ScriptPlan | { readonly found: ScriptSites; readonly failure: unknown };

/**
 * Chooses a rewrite for each site, and keeps those that the compiler has nothing against.
 * @param held The sites that have to be left for another file's sake, each with its reason.
 */
export function decideSites(
  scripts: readonly ProjectScript[],
  settings: Settings,
  held: ReadonlyMap<Site, string> = new Map(),
): Outcome[] {
  const { workspace, options, onProgress } = settings;
  const { exact = false, prefer = 'unique-by' } = options;

  /** Any edit makes the compiler start afresh, so each step is done for all scripts before the next. */
  function decideTogether(batch: readonly ScriptSites[], tsconfig: Tsconfig): ScriptPlan[] {
    const project = new Compilation(tsconfig, workspace);
    const typed = batch.map((found) => [found, new ScriptTypes(found.script, project)] as const);
    const planned = typed.map(([found, types]): [ScriptPlan, ScriptTypes] => {
      const decisions = found.sites.map((site) =>
        held.has(site)
          ? new Decision(site, [], held.get(site))
          : chooseRewrite(site, { ...found, types, exact }, prefer),
      );
      return [{ found, decisions, seenOutside: [] }, types];
    });
    verifyScripts(planned);
    return planned.map(([plan]) => plan);
  }

  /** A batch that throws is halved until the script at fault stands alone. */
  function decideApart(batch: readonly ScriptSites[], tsconfig: Tsconfig): Outcome[] {
    try {
      return decideTogether(batch, tsconfig);
    } catch (failure) {
      if (batch.length === 1) return batch.map((found) => ({ found, failure }));
      const middle = Math.floor(batch.length / 2);
      const halves = [batch.slice(0, middle), batch.slice(middle)];
      return halves.flatMap((half) => decideApart(half, tsconfig));
    }
  }

  const outcomes: Outcome[] = [];
  for (const [tsconfig, members] of groupBy(scripts, (script) => script.tsconfig)) {
    onProgress?.({ stage: 'checking', done: outcomes.length, total: scripts.length });
    outcomes.push(...decideApart(members, tsconfig));
  }

  const plans = outcomes.filter((outcome) => 'decisions' in outcome);
  const breaking = sitesThatBreakImporters(plans, workspace);
  if (breaking.size === 0) return outcomes;
  // An importer's own sites may have been blamed for the errors that these caused in it.
  return decideSites(scripts, settings, new Map([...held, ...breaking]));
}
