import { basename } from 'node:path';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { withForwardSlashes } from '../../tooling/files/paths.ts';
import { editScript, type Choice } from '../edits/edit-script.ts';
import { applyEdits } from '../edits/edit.ts';
import { Compilation, isChecked } from '../project/compilation.ts';
import type { Workspace } from '../project/workspace.ts';
import type { Site } from '../sites/site.ts';
import { errorsIn, newErrors, type CompileError } from './errors.ts';
import type { ScriptPlan } from './verify-scripts.ts';

/** A script whose exports get other types, as one project sees it. */
interface Exporter {
  readonly plan: ScriptPlan;
  /** The checked files that import it, directly or not. */
  readonly importers: readonly string[];
}

/** The rewrites to try in each script. The other scripts stay as they were. */
type Trial = ReadonlyMap<ScriptPlan, readonly Choice[]>;

const COMPILED = /\.[cm]?[jt]sx?$/;

/**
 * The sites whose new types would add an error to a file that imports them, each with its reason.
 * That file may be in any project, so each is loaded whole. With lodash's types, this is seldom needed.
 */
export function sitesThatBreakImporters(
  plans: readonly ScriptPlan[],
  workspace: Workspace,
): Map<Site, string> {
  const changed = plans.filter(({ seenOutside }) => seenOutside.length > 0);
  if (changed.length === 0) return new Map();
  const culprits = [...projectsOf(workspace)].flatMap(([tsconfig, paths]) => {
    const project = new Compilation(tsconfig, workspace);
    for (const path of paths) project.add(path);
    const isCheckedHere = (path: string) => isChecked(path, project.fileAt(path).text, tsconfig);
    const exporters = changed.flatMap((plan) => {
      const importers = project.importersOf(plan.found.script.fileName).filter(isCheckedHere);
      return importers.length > 0 ? { plan, importers } : [];
    });
    return culpritsAmong(exporters, project);
  });
  return new Map(culprits);
}

/** The files that are checked under each tsconfig. */
function projectsOf({ paths, tsconfigOf }: Workspace): Map<Tsconfig, Set<string>> {
  const isCompiled = (path: string): boolean => COMPILED.test(path);
  const projects = new Map<Tsconfig, Set<string>>();
  for (const path of paths.filter(isCompiled)) {
    try {
      const tsconfig = tsconfigOf(path);
      if (!isChecked(path, '', tsconfig)) continue;
      const files = projects.get(tsconfig) ?? new Set([...tsconfig.files].filter(isCompiled));
      projects.set(tsconfig, files.add(path));
    } catch {
      // A tsconfig that cannot be parsed compiles nothing, so no edit can add an error under it.
    }
  }
  return projects;
}

/** Tries all edits at once, then each script by itself, then each of its sites. */
function culpritsAmong(exporters: readonly Exporter[], project: Compilation): [Site, string][] {
  const everything: Trial = new Map(exporters.map(({ plan }) => [plan, plan.decisions]));
  const importers = new Set(exporters.flatMap((exporter) => exporter.importers));
  const after = errorsDuring(everything, importers, project);
  // Most importers have no error afterwards, which spares checking them as they were before.
  const faulty = [...after].filter(([, errors]) => errors.length > 0).map(([file]) => file);
  const before = errorsDuring(new Map(), faulty, project);
  const added = (file: string, errors: typeof after): CompileError[] =>
    newErrors(before.get(file) ?? [], errors.get(file) ?? []);
  const broken = new Set(faulty.filter((file) => added(file, after).length > 0));

  const harmOf = (exporter: Exporter, choices: readonly Choice[]): string | undefined => {
    const victims = exporter.importers.filter((file) => broken.has(file));
    const errors = errorsDuring(new Map([[exporter.plan, choices]]), victims, project);
    return victims.flatMap((file) => added(file, errors).map((error) => reasonFor(file, error)))[0];
  };

  return exporters.flatMap((exporter) => {
    const { decisions, seenOutside } = exporter.plan;
    const harm = harmOf(exporter, decisions);
    if (harm === undefined) return [];
    const alone = seenOutside.flatMap((site): [Site, string][] => {
      const own = decisions.filter((decision) => decision.site === site);
      const reason = harmOf(exporter, own);
      return reason === undefined ? [] : [[site, reason]];
    });
    return alone.length > 0 ? alone : seenOutside.map((site): [Site, string] => [site, harm]);
  });
}

/** The errors of some files while a trial's edits are in place. */
function errorsDuring(
  trial: Trial,
  files: Iterable<string>,
  project: Compilation,
): Map<string, CompileError[]> {
  const edits = new Map(
    [...trial].map(([{ found }, choices]) => [
      withForwardSlashes(found.script.fileName),
      applyEdits(found.script.code, editScript(found, choices).edits),
    ]),
  );
  for (const [file, { text }] of edits) project.add(file, text);
  const errors = new Map<string, CompileError[]>();
  for (const file of files) {
    try {
      errors.set(file, errorsIn(project, file, edits.get(file)?.originOf));
    } catch (failure) {
      project.workspace.failures.set(file, failure);
    }
  }
  for (const { found } of trial.keys()) project.add(found.script.fileName, found.script.code);
  return errors;
}

function reasonFor(importer: string, { message }: CompileError): string {
  const name = basename(importer);
  return `its new type would add an error to ${name}, so annotate its result and run again: ${message}`;
}
