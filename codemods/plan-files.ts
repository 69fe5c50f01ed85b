import type { Tsconfig } from '../tooling/compiler/tsconfigs.ts';
import { isDedupeMethodName } from '../tooling/lodash/methods.ts';
import { decideSites, type Outcome, type Settings } from './decide-sites.ts';
import { editScript } from './edits/edit-script.ts';
import { applyEdits, type Edit } from './edits/edit.ts';
import { readSites, type SourceText } from './read-sites.ts';
import type { MigrationSite } from './result.ts';
import type { Decision } from './rewrites/rewrite.ts';
import type { ScriptSites } from './sites/find-sites.ts';
import type { LeftSite } from './sites/site.ts';
import { messageOf, parseAlone, syntaxErrorIn } from './syntax/parse-script.ts';
import { mayHoldSites } from './text/mentions.ts';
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
}

/** What is kept of a file once it is read. Only the scripts with sites keep their syntax trees. */
interface Reading {
  readonly scripts: readonly (readonly [ScriptSites, Tsconfig])[];
  readonly left: readonly LeftSite[];
  readonly stillUsed: readonly string[];
}

type PlacedSite = Omit<MigrationSite, 'file' | 'line' | 'column'> & { readonly position: number };

const NOTHING: Reading = { scripts: [], left: [], stillUsed: [] };

/** In characters. Anything larger is a bundle. */
const LARGEST_OPTIONAL_FILE = 1_000_000;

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
      stillUsed: withoutSites.flatMap(({ others }) => others.map(({ name }) => name)),
    };
  } catch (failure) {
    return isOptional ? NOTHING : { failure };
  }
}

function editFile({ text }: SourceText, reading: Reading, outcomes: readonly Outcome[]): FileEdit {
  const edits: (readonly Edit[])[] = [];
  const stillUsed = [reading.stillUsed];
  const placed = [reading.left.map((site): PlacedSite => ({ ...site, status: 'left' }))];
  for (const outcome of outcomes) {
    if ('failure' in outcome) throw outcome.failure;
    const { found, decisions } = outcome;
    const { edits: own, isDropped } = editScript(found, decisions);
    assertParses(found, own);
    edits.push(own);
    stillUsed.push(found.others.filter((use) => !isDropped(use.position)).map(({ name }) => name));
    placed.push(decisions.map(describeDecision));
  }

  const locate = locator(text);
  const sites = placed
    .flat()
    .sort((a, b) => a.position - b.position)
    .map(({ position, name, status, ...details }) => ({
      ...locate(position),
      name,
      status,
      ...details,
    }));
  const left = sites.filter(({ status }) => status === 'left');
  stillUsed.push(left.map(({ name }) => name).filter(isDedupeMethodName));
  return { after: applyEdits(text, edits.flat()).text, sites, stillUsed: stillUsed.flat() };
}

function describeDecision({ site: { name, position }, rewrite, reason }: Decision): PlacedSite {
  if (!rewrite) return { name, position, status: 'left', reason };
  return {
    name,
    position,
    status: 'migrated',
    ...(rewrite.result === 'repointed' && { repointed: true }),
    ...(rewrite.assumes !== undefined && { assumes: rewrite.assumes }),
  };
}

function assertParses({ script: { fileName, code } }: ScriptSites, edits: readonly Edit[]): void {
  if (edits.length === 0) return;
  const error = syntaxErrorIn(parseAlone({ fileName, code: applyEdits(code, edits).text }));
  if (error) throw new Error(`left whole, as its edits would not parse: ${messageOf(error)}`);
}
