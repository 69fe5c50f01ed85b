import { basename } from 'node:path';
import type { Project, SourceFile } from 'ts-morph';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { editScript, type Choice } from '../edits/edit-script.ts';
import { applyEdits } from '../edits/edit.ts';
import { isChecked, loadProject } from '../project/load-project.ts';
import type { Workspace } from '../project/workspace.ts';
import type { Site } from '../sites/site.ts';
import { errorsIn, newErrors, type CompileError } from './errors.ts';
import type { ScriptPlan } from './script-check.ts';

/** A script whose exports get other types, as one project sees it. */
interface Exporter {
  readonly plan: ScriptPlan;
  readonly file: SourceFile;
  /** The checked files that import it, directly or not. */
  readonly importers: readonly SourceFile[];
}

/** The rewrites to try in each script. The other scripts stay as they were. */
type Trial = ReadonlyMap<Exporter, readonly Choice[]>;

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
  return new Map(
    [...projectsOf(workspace)].flatMap(([tsconfig, paths]) => {
      const project = loadProject(tsconfig, workspace);
      for (const path of paths) project.addSourceFileAtPathIfExists(path);
      project.resolveSourceFileDependencies();
      return culpritsAmong(changed.flatMap((plan) => exporterIn(project, tsconfig, plan) ?? []));
    }),
  );
}

/** The files that are checked under each tsconfig. */
function projectsOf({ paths, tsconfigOf }: Workspace): Map<Tsconfig, Set<string>> {
  const isCompiled = (path: string): boolean => COMPILED.test(path);
  const projects = new Map<Tsconfig, Set<string>>();
  for (const path of paths.filter(isCompiled)) {
    const tsconfig = readableTsconfig(() => tsconfigOf(path));
    if (!tsconfig || !isChecked(path, '', tsconfig)) continue;
    const files = projects.get(tsconfig) ?? new Set([...tsconfig.files].filter(isCompiled));
    projects.set(tsconfig, files.add(path));
  }
  return projects;
}

/** A tsconfig that cannot be parsed compiles nothing, so no edit can add an error under it. */
function readableTsconfig(read: () => Tsconfig): Tsconfig | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function exporterIn(project: Project, tsconfig: Tsconfig, plan: ScriptPlan): Exporter | undefined {
  const file = project.getSourceFile(plan.found.script.fileName);
  if (!file) return undefined;
  const reached = new Set([file]);
  for (const each of reached) {
    for (const importer of each.getReferencingSourceFiles()) reached.add(importer);
  }
  const importers = [...reached]
    .slice(1)
    .filter((each) => isChecked(each.getFilePath(), each.getFullText(), tsconfig));
  return importers.length > 0 ? { plan, file, importers } : undefined;
}

/** Tries all edits at once, then each script by itself, then each of its sites. */
function culpritsAmong(exporters: readonly Exporter[]): [Site, string][] {
  const everything: Trial = new Map(exporters.map((each) => [each, each.plan.decisions]));
  const after = errorsDuring(everything, new Set(exporters.flatMap(({ importers }) => importers)));
  // Most importers have no error afterwards, which spares checking them as they were before.
  const faulty = [...after].filter(([, errors]) => errors.length > 0).map(([file]) => file);
  const before = errorsDuring(new Map(), faulty);
  const added = (file: SourceFile, errors: typeof after): CompileError[] =>
    newErrors(before.get(file) ?? [], errors.get(file) ?? []);
  const broken = new Set(faulty.filter((file) => added(file, after).length > 0));

  const harmOf = (exporter: Exporter, choices: readonly Choice[]): string | undefined => {
    const victims = exporter.importers.filter((file) => broken.has(file));
    const errors = errorsDuring(new Map([[exporter, choices]]), victims);
    return victims.flatMap((file) => added(file, errors).map((error) => reasonFor(file, error)))[0];
  };

  return exporters.flatMap((exporter) => {
    const { decisions, seenOutside } = exporter.plan;
    const harm = harmOf(exporter, decisions);
    if (harm === undefined) return [];
    const alone = seenOutside.flatMap((site): [Site, string][] => {
      const reason = harmOf(
        exporter,
        decisions.filter((decision) => decision.site === site),
      );
      return reason === undefined ? [] : [[site, reason]];
    });
    return alone.length > 0 ? alone : seenOutside.map((site): [Site, string] => [site, harm]);
  });
}

/** The errors of some files while a trial's edits are in place. */
function errorsDuring(trial: Trial, files: Iterable<SourceFile>): Map<SourceFile, CompileError[]> {
  const write = (file: SourceFile, text: string): void => {
    file.getProject().createSourceFile(file.getFilePath(), text, { overwrite: true });
  };
  const edits = new Map(
    [...trial].map(([{ file, plan }, choices]) => [
      file,
      applyEdits(plan.found.script.code, editScript(plan.found, choices).edits),
    ]),
  );
  for (const [file, { text }] of edits) write(file, text);
  const errors = new Map(
    [...files].map((file) => [file, errorsIn(file, { originOf: edits.get(file)?.originOf })]),
  );
  for (const { file, plan } of trial.keys()) write(file, plan.found.script.code);
  return errors;
}

function reasonFor(importer: SourceFile, { message }: CompileError): string {
  const name = basename(importer.getFilePath());
  return `its new type would add an error to ${name}, so annotate its result and run again: ${message}`;
}
