import { dirname } from 'node:path';
import type { FoundFile } from '../tooling/files/find-files.ts';
import { editionOf, type LodashModule } from '../tooling/lodash/modules.ts';
import { extractScripts } from '../tooling/scripts/extract-scripts.ts';
import { decideSites, type Outcome, type ProjectScript, type Settings } from './decide-sites.ts';
import { editScript } from './edits/edit-script.ts';
import { applyEdits } from './edits/edit.ts';
import type { MigrationSite } from './result.ts';
import type { Rewrite } from './rewrites/rewrite.ts';
import { findSites, type ScriptSites } from './sites/find-sites.ts';
import type { LeftSite } from './sites/site.ts';
import { messageOf, parseAlone, parseScript, syntaxErrorIn } from './syntax/parse-script.ts';
import { ES_TOOLKIT, mayHoldSites } from './text/mentions.ts';
import { locator } from './text/text.ts';

/** A file's text, from the disk or from the user's own project. */
interface SourceText extends FoundFile {
  readonly text: string;
}

export interface FileEdit {
  readonly after: string;
  readonly sites: readonly Omit<MigrationSite, 'file'>[];
  /** The name of a lodash function for each use of it that stays, the sites that are left included. */
  readonly stillUsed: readonly string[];
  /** Whether the edits import this package. A Set needs no import. */
  readonly needsPackage: boolean;
  /** How many sites that import it could have been Sets. */
  readonly possibleSets: number;
}

/** What is kept of a file once it is read. Only the scripts with sites keep their syntax trees. */
interface Reading {
  readonly scripts: readonly ProjectScript[];
  readonly left: readonly LeftSite[];
  readonly stillUsed: ScriptSites['kept'];
}

const NOTHING: Reading = { scripts: [], left: [], stillUsed: [] };

/** In characters. Anything larger is a bundle. */
const LARGEST_OPTIONAL_FILE = 1_000_000;

/** Works out each file's new text and report. A failure is that file's alone. Nothing is written. */
export async function planFiles<S extends SourceText>(
  sources: readonly S[],
  settings: Settings,
): Promise<(S & FileEdit)[]> {
  const { workspace, fail, onProgress } = settings;
  const readings = new Map<S, Reading>();
  for (const [done, source] of sources.entries()) {
    onProgress?.({ stage: 'loading', done, total: sources.length });
    // A file that names no dedupe function is parsed only to see what else it does with lodash.
    const isOptional = !mayHoldSites(source.text);
    try {
      const isSkipped = isOptional && source.text.length > LARGEST_OPTIONAL_FILE;
      readings.set(source, isSkipped ? NOTHING : await read(source, settings));
    } catch (error) {
      if (isOptional) readings.set(source, NOTHING);
      else fail(source.path, error);
    }
  }

  const scripts = [...readings.values()].flatMap((reading) => reading.scripts);
  const outcomes = new Map(decideSites(scripts, settings).map((each) => [each.found, each]));
  for (const [path, error] of workspace.failures) fail(path, error);
  return [...readings].flatMap(([source, reading]) => {
    try {
      const own = reading.scripts.flatMap((found) => outcomes.get(found) ?? []);
      return [{ ...source, ...editFile(source, reading, own) }];
    } catch (error) {
      fail(source.path, error);
      return [];
    }
  });
}

/** Parses each script of a file, and finds what it does with lodash. No types are needed yet. */
async function read(source: SourceText, { workspace }: Settings): Promise<Reading> {
  const scripts = await Promise.all(extractScripts(source.realPath, source.text).map(parseScript));
  const all = scripts.map((script) => findSites(script, (module) => blockerOf(module, source)));
  const withSites = all.filter(({ sites }) => sites.length > 0);
  return {
    scripts: withSites.map((each) => ({
      ...each,
      tsconfig: workspace.tsconfigOf(source.realPath),
    })),
    left: all.flatMap(({ left }) => left),
    stillUsed: all.flatMap(({ sites, kept }) => (sites.length === 0 ? kept : [])),
  };
}

function editFile({ text }: SourceText, reading: Reading, outcomes: readonly Outcome[]): FileEdit {
  const plans = outcomes.map((outcome) => {
    if ('failure' in outcome) throw outcome.failure;
    const { found, decisions } = outcome;
    const { fileName, code } = found.script;
    const { edits, isDropped } = editScript(found, decisions);
    const error =
      edits.length > 0 && syntaxErrorIn(parseAlone(fileName, applyEdits(code, edits).text));
    if (error) throw new Error(`left whole, as its edits would not parse: ${messageOf(error)}`);
    return { edits, decisions, kept: found.kept.filter((use) => !isDropped(use.position)) };
  });
  const decisions = plans.flatMap((plan) => plan.decisions);
  const left = reading.left.map((site) => ({ site, rewrite: undefined, reason: site.reason }));
  const locate = locator(text);
  const sites = [...left, ...decisions]
    .sort((a, b) => a.site.position - b.site.position)
    .map(({ site: { position, name }, rewrite, reason }) => ({
      ...locate(position),
      name,
      ...statusOf(rewrite, reason),
    }));
  const edits = plans.flatMap((plan) => plan.edits);
  const stillUsed = [
    ...reading.stillUsed,
    ...plans.flatMap(({ kept }) => kept),
    ...decisions.flatMap(({ site, rewrite }) => (rewrite ? [] : site)),
  ];
  const written = decisions.filter(({ rewrite }) => rewrite && rewrite.result !== 'set');
  return {
    after: applyEdits(text, edits).text,
    sites,
    stillUsed: stillUsed.map(({ name }) => name),
    needsPackage: written.length > 0,
    possibleSets: written.filter(({ couldBeSet }) => couldBeSet).length,
  };
}

function statusOf(rewrite: Rewrite | undefined, reason: string) {
  if (!rewrite) return { status: 'left', reason } as const;
  return {
    status: 'migrated',
    ...(rewrite.result === 'repointed' && ({ repointed: true, repointReason: reason } as const)),
    ...(rewrite.assumes !== undefined && { assumes: rewrite.assumes }),
  } as const;
}

function blockerOf(module: LodashModule, { realPath, isForeign }: SourceText): string | undefined {
  if (isForeign) return 'the file is a link to one outside the paths given; name that one';
  if (module.packageName === ES_TOOLKIT) {
    return `it comes from ${ES_TOOLKIT}, which may differ from lodash; migrate it by hand, or keep it`;
  }
  if (module.via === 'url') {
    return 'lodash comes from a URL, so a package name may not resolve here; import it by name first';
  }
  switch (editionOf(module, dirname(realPath))) {
    case 'lodash-3':
      return `${module.packageName} behaves differently before version 4; upgrade it first`;
    case 'fork':
      return `${module.packageName} is a fork, which may behave differently; import lodash itself first`;
    case 'lodash-4':
      return undefined;
  }
}
