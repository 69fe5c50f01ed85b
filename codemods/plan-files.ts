import { dirname } from 'node:path';
import { applyEdits } from './edits/edit.ts';
import { majorVersion } from './files/manifests.ts';
import type { Source } from './files/read-source.ts';
import { planScripts, type ScriptPlan } from './plan-scripts.ts';
import type { MigrationSite } from './result.ts';
import { findSites, type Survey } from './sites/find-sites.ts';
import { extractScripts } from './source/extract-scripts.ts';
import { messageOf, parseAlone, parseScript } from './source/parse-script.ts';
import { locator } from './source/text.ts';
import { Tsconfigs, type Tsconfig } from './types/tsconfigs.ts';
import { Workspace, type LibraryCache } from './types/workspace.ts';

export type FilePlan = { readonly source: Source } & (
  | { readonly after: string; readonly sites: readonly Omit<MigrationSite, 'file'>[] }
  | { readonly failure: unknown }
);

interface Job {
  readonly source: Source;
  surveys: Survey[];
  failure?: unknown;
}

/** Works out each file's new text and report. A failure is that file's alone. Nothing is written. */
export async function planFiles(
  sources: readonly Source[],
  tsconfigPath: string | undefined,
  onProgress: (done: number) => void,
): Promise<FilePlan[]> {
  const jobs = sources.map((source): Job => ({ source, surveys: [] }));
  const tsconfigs = new Tsconfigs(tsconfigPath);
  const projects = new Map<Tsconfig, Job[]>();
  for (const job of jobs) {
    onProgress(0);
    try {
      job.surveys = await survey(job.source);
      if (withSites(job).length === 0) continue;
      const tsconfig = tsconfigs.for(job.source.realPath);
      if (!projects.get(tsconfig)?.push(job)) projects.set(tsconfig, [job]);
    } catch (failure) {
      job.failure = failure;
    }
  }

  const plans = new Map<Survey, ScriptPlan>();
  const libraries: LibraryCache = new Map();
  for (const [tsconfig, members] of projects) {
    planProject(members, new Workspace(tsconfig, libraries), (script, plan) => {
      plans.set(script, plan);
      onProgress(Math.min(plans.size, sources.length));
    });
  }
  return jobs.map((job) => {
    try {
      return job.failure ? { source: job.source, failure: job.failure } : finish(job, plans);
    } catch (failure) {
      return { source: job.source, failure };
    }
  });
}

async function survey({ realPath, text, isForeign }: Source): Promise<Survey[]> {
  const obstacles = new Map<string, string | undefined>();
  const obstacleFor = (packageName: string): string | undefined => {
    if (isForeign) return 'the file is a link to one outside the paths given';
    if (!obstacles.has(packageName)) {
      const major = majorVersion(dirname(realPath), packageName) ?? Infinity;
      const reason = `${packageName} ${major} behaves differently; upgrade to version 4 first`;
      obstacles.set(packageName, major < 4 ? reason : undefined);
    }
    return obstacles.get(packageName);
  };
  const scripts = await Promise.all(extractScripts(realPath, text).map(parseScript));
  return scripts.map((script) => findSites(script, obstacleFor));
}

function withSites({ surveys }: Job): Survey[] {
  return surveys.filter(({ sites }) => sites.length > 0);
}

/** A batch that throws is halved until the file at fault stands alone. */
function planProject(
  jobs: readonly Job[],
  workspace: Workspace,
  onPlanned: (survey: Survey, plan: ScriptPlan) => void,
): void {
  try {
    planScripts(jobs.flatMap(withSites), workspace, onPlanned);
  } catch (failure) {
    const [only, ...others] = jobs;
    if (only && others.length === 0) {
      only.failure = failure;
      return;
    }
    planProject(jobs.slice(0, jobs.length >> 1), workspace, onPlanned);
    planProject(jobs.slice(jobs.length >> 1), workspace, onPlanned);
  }
}

function finish({ source, surveys }: Job, plans: ReadonlyMap<Survey, ScriptPlan>): FilePlan {
  const edits = surveys.flatMap((each) => {
    const { script } = each;
    const own = plans.get(each)?.edits ?? [];
    const broken =
      own.length > 0 && parseAlone(script.fileName, applyEdits(script.code, own).text).error;
    if (broken) throw new Error(`left whole, as its edits would not parse: ${messageOf(broken)}`);
    return own;
  });
  const locate = locator(source.text);
  const sites = surveys
    .flatMap((each) => [...each.left, ...(plans.get(each)?.outcomes ?? [])])
    .sort((a, b) => a.position - b.position)
    .map(({ position, name, reason }) => ({
      ...locate(position),
      name,
      ...(reason === undefined
        ? { status: 'migrated' as const }
        : { status: 'left' as const, reason }),
    }));
  return { source, after: applyEdits(source.text, edits).text, sites };
}
