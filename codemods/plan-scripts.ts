import { editScript, layoutFor } from './edits/edit-script.ts';
import { applyEdits, type Edit } from './edits/edit.ts';
import type { Form } from './edits/form.ts';
import { rewriteSite, type Rewrite } from './edits/rewrite-site.ts';
import type { Survey } from './sites/find-sites.ts';
import type { Outcome, Site } from './sites/site.ts';
import type { Script } from './source/parse-script.ts';
import { formsOf } from './types/forms.ts';
import { judgeSite } from './types/judge-site.ts';
import { findFaults } from './types/new-errors.ts';
import { searchForms, type Choice } from './types/search-forms.ts';
import type { Types, Workspace } from './types/workspace.ts';

export interface ScriptPlan {
  readonly outcomes: readonly Outcome[];
  readonly edits: readonly Edit[];
}

/** Yields versions of a script's code, and is given the types of each. */
type Planner = Generator<string, ScriptPlan, Types>;

/**
 * Plans the edits to scripts that share a tsconfig. They advance in step, so that one compilation
 * serves them all; most need two, one before their edits and one after.
 */
export function planScripts(
  surveys: readonly Survey[],
  workspace: Workspace,
  onPlanned: (survey: Survey, plan: ScriptPlan) => void,
): void {
  const planners = new Map<Script, [Survey, Planner]>();
  const versions = new Map<Script, string>();
  const advance = (survey: Survey, step: IteratorResult<string, ScriptPlan>): void => {
    if (!step.done) {
      versions.set(survey.script, step.value);
      return;
    }
    planners.delete(survey.script);
    onPlanned(survey, step.value);
  };

  for (const survey of surveys) {
    const planner = planScript(survey, workspace);
    planners.set(survey.script, [survey, planner]);
    advance(survey, planner.next());
  }
  while (planners.size > 0) {
    const typesOf = workspace.compile(versions);
    versions.clear();
    for (const [script, [survey, planner]] of planners) {
      advance(survey, planner.next(typesOf(script)));
    }
  }
}

function* planScript(survey: Survey, workspace: Workspace): Planner {
  const { script, sites } = survey;
  const isChecked = workspace.isChecked(script);
  workspace.open(script, isChecked ? [script.tree] : sites.map(({ node }) => node));
  const before = yield script.code;

  const reasons = new Map<Site, string>();
  const forms = new Map<Site, Form[]>();
  for (const site of sites) {
    const judgement = judgeSite({ ...survey, site, types: before, isChecked });
    if ('reason' in judgement) reasons.set(site, judgement.reason);
    else forms.set(site, formsOf(site, judgement, before, script.isTypeScript));
  }
  const outcomes = (): Outcome[] =>
    sites.map((site) => {
      const { name, position } = site;
      const reason = reasons.get(site);
      return reason === undefined ? { name, position } : { name, position, reason };
    });
  const [first, ...others] = forms.keys();
  if (!first) return { outcomes: outcomes(), edits: [] };

  const layout = layoutFor(survey, [first, ...others]);
  const candidates = new Map<Site, Rewrite[]>();
  for (const [site, ways] of forms) {
    candidates.set(
      site,
      ways.map((form) => rewriteSite(site, form, layout)),
    );
  }

  const search = searchForms(candidates);
  let step: IteratorResult<readonly Rewrite[], Choice> = search.next();
  while (!step.done) {
    const rewrites = step.value;
    if (isChecked && rewrites.length > 0) {
      const edited = applyEdits(script.code, editScript(survey, layout, rewrites));
      step = search.next(findFaults(rewrites, edited, before, yield edited.text));
    } else {
      step = search.next([]);
    }
  }
  for (const [site, reason] of step.value.refused) reasons.set(site, reason);
  return { outcomes: outcomes(), edits: editScript(survey, layout, step.value.rewrites) };
}
