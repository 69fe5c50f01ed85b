import { dirname } from 'node:path';
import type { Tsconfig } from '../tooling/compiler/tsconfigs.ts';
import { editionOf, type LodashModule } from '../tooling/lodash/modules.ts';
import { extractScripts } from '../tooling/scripts/extract-scripts.ts';
import { decideSites, type Outcome, type Settings } from './decide-sites.ts';
import { editScript } from './edits/edit-script.ts';
import { applyEdits, type Edit } from './edits/edit.ts';
import type { MigrationSite } from './result.ts';
import type { Decision } from './rewrites/rewrite.ts';
import { findSites, type ScriptSites } from './sites/find-sites.ts';
import type { LeftSite } from './sites/site.ts';
import { messageOf, parseAlone, parseScript, syntaxErrorIn } from './syntax/parse-script.ts';
import { ES_TOOLKIT, mayHoldSites } from './text/mentions.ts';
import { locator } from './text/text.ts';

export type FilePlan<S> = { readonly source: S } & (FileEdit | Failure);

interface Failure {
  readonly failure: unknown;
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
  readonly scripts: readonly (readonly [ScriptSites, Tsconfig])[];
  readonly left: readonly LeftSite[];
  readonly stillUsed: ScriptSites['kept'];
}

type PlacedSite = Omit<MigrationSite, 'file' | 'line' | 'column'> & { readonly position: number };

const NOTHING: Reading = { scripts: [], left: [], stillUsed: [] };

/** In characters. Anything larger is a bundle. */
const LARGEST_OPTIONAL_FILE = 1_000_000;

/** A file's text, from the disk or from the user's own project. */
export interface SourceText {
  readonly realPath: string;
  readonly text: string;
  /** Whether only a link led here, to a place that the user did not ask to have changed. */
  readonly isForeign: boolean;
}

/** Works out each file's new text and report. A failure is that file's alone. Nothing is written. */
export async function planFiles<S extends SourceText>(
  sources: readonly S[],
  settings: Settings,
): Promise<FilePlan<S>[]> {
  const readings = new Map<S, Reading | Failure>();
  for (const source of sources) {
    settings.onProgress?.({ stage: 'loading', done: readings.size, total: sources.length });
    readings.set(source, await read(source, settings));
  }

  const scripts = [...readings.values()].flatMap((each) => ('failure' in each ? [] : each.scripts));
  const outcomes = new Map(decideSites(scripts, settings).map((each) => [each.found, each]));
  return [...readings].map(([source, reading]) => {
    if ('failure' in reading) return { source, ...reading };
    try {
      const own = reading.scripts.flatMap(([found]) => outcomes.get(found) ?? []);
      return { source, ...editFile(source, reading, own) };
    } catch (failure) {
      return { source, failure };
    }
  });
}

async function read(source: SourceText, { workspace }: Settings): Promise<Reading | Failure> {
  // A file that names no dedupe function is parsed only to see what else it does with lodash.
  const isOptional = !mayHoldSites(source.text);
  if (isOptional && source.text.length > LARGEST_OPTIONAL_FILE) return NOTHING;
  try {
    const all = await readSites(source);
    const withSites = all.filter(({ sites }) => sites.length > 0);
    const withoutSites = all.filter(({ sites }) => sites.length === 0);
    return {
      scripts: withSites.map((found) => [found, workspace.tsconfigOf(source.realPath)]),
      left: all.flatMap(({ left }) => left),
      stillUsed: withoutSites.flatMap(({ kept }) => kept),
    };
  } catch (failure) {
    return isOptional ? NOTHING : { failure };
  }
}

function editFile({ text }: SourceText, reading: Reading, outcomes: readonly Outcome[]): FileEdit {
  const plans = outcomes.map((outcome) => {
    if ('failure' in outcome) throw outcome.failure;
    const { found, decisions } = outcome;
    const { edits, isDropped } = editScript(found, decisions);
    assertParses(found, edits);
    return { edits, decisions, kept: found.kept.filter((use) => !isDropped(use.position)) };
  });
  const decisions = plans.flatMap((plan) => plan.decisions);
  const left = reading.left.map((site): PlacedSite => ({ ...site, status: 'left' }));
  const locate = locator(text);
  const sites = [...left, ...decisions.map(describeDecision)]
    .sort((a, b) => a.position - b.position)
    .map(({ position, name, status, ...details }) => ({
      ...locate(position),
      name,
      status,
      ...details,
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

function describeDecision({ site: { name, position }, rewrite, reason }: Decision): PlacedSite {
  if (!rewrite) return { name, position, status: 'left', reason };
  return {
    name,
    position,
    status: 'migrated',
    ...(rewrite.result === 'repointed' && { repointed: true, repointReason: reason }),
    ...(rewrite.assumes !== undefined && { assumes: rewrite.assumes }),
  };
}

function assertParses({ script: { fileName, code } }: ScriptSites, edits: readonly Edit[]): void {
  if (edits.length === 0) return;
  const error = syntaxErrorIn(parseAlone({ fileName, code: applyEdits(code, edits).text }));
  if (error) throw new Error(`left whole, as its edits would not parse: ${messageOf(error)}`);
}

/** Parses each script of a file, and finds what it does with lodash. No types are needed yet. */
async function readSites(source: SourceText): Promise<ScriptSites[]> {
  const scripts = await Promise.all(extractScripts(source.realPath, source.text).map(parseScript));
  return scripts.map((script) => findSites(script, (module) => blockerOf(module, source)));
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
