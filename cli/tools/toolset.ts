import satisfies from 'semver/functions/satisfies.js';
import {
  findInstalled,
  installedFolder,
  type InstalledPackage,
} from '../../tooling/installed-package.ts';
import { readManifest } from '../../tooling/manifests.ts';
import { listed } from '../terminal.ts';

interface Tool<Name extends string = string> {
  readonly name: Name;
  /** The versions that will do, when the project has the tool. */
  readonly range: string;
  /** The version that is fetched when it has not. A test keeps it at the one that we test with. */
  readonly pinned: string;
  /** A package to look inside first, because it loads the tool or brings it along. */
  readonly usedBy?: string;
}

/** The tools of one command. They have to fit each other, so all come from the same place. */
export interface Toolset<Name extends string = string> {
  readonly command: string;
  readonly tools: readonly Tool<Name>[];
}

export type Tools<Name extends string> = Readonly<Record<Name, InstalledPackage>>;

/** A tool that is missing from a place, or is there in a version that will not do. */
interface ToolProblem {
  readonly tool: Tool;
  /** For a tool that is there, what is wrong with it, as it follows the words "The command needs". */
  readonly versionProblem: string | undefined;
}

/**
 * Tells whether code in this folder could load a whole toolset, and if not, why. It gives the tools
 * only where there is no problem.
 */
export function inspectToolset<Name extends string>(
  toolset: Toolset<Name>,
  folder: string,
): { tools: Tools<Name> | undefined; problems: ToolProblem[] } {
  const found = findTools(toolset, folder);
  const problems = toolset.tools
    .map((tool) => ({ tool, versionProblem: versionProblemOf(tool, found) }))
    .filter(({ tool, versionProblem }) => !found.has(tool.name) || versionProblem !== undefined);
  // With no problem, each of the toolset's names is in the map.
  const tools = problems.length === 0 ? (Object.fromEntries(found) as Tools<Name>) : undefined;
  return { tools, problems };
}

/** Such as "lint needs eslint 9 or later, and found 8.57.1; and typescript, which is not installed". */
export function describeProblems({ command }: Toolset, problems: readonly ToolProblem[]): string {
  const needs = problems.flatMap(({ versionProblem }) => versionProblem ?? []);
  const missing = problems
    .filter(({ versionProblem }) => !versionProblem)
    .map(({ tool }) => tool.name);
  if (missing.length > 0) {
    needs.push(`${listed(missing)}, which ${missing.length > 1 ? 'are' : 'is'} not installed`);
  }
  return `${command} needs ${needs.join('; and ')}`;
}

function findTools({ tools }: Toolset, folder: string): Map<string, InstalledPackage> {
  const found = new Map<string, InstalledPackage>();
  for (const { name, usedBy } of tools) {
    const user = usedBy && (found.get(usedBy)?.folder ?? installedFolder(usedBy, folder));
    const copy = findInstalled(name, user ?? folder);
    if (copy) found.set(name, copy);
  }
  return found;
}

function versionProblemOf(
  { name, range }: Tool,
  found: ReadonlyMap<string, InstalledPackage>,
): string | undefined {
  const copy = found.get(name);
  if (!copy) return undefined;
  if (!fits(copy, range)) return `${name} ${inWords(range)}, and found ${copy.version}`;

  const peerRanges = new Map(Object.entries(readManifest(copy.folder).peerDependencies ?? {}));
  for (const [peerName, peer] of found) {
    const peerRange: unknown = peerRanges.get(peerName);
    if (typeof peerRange === 'string' && !fits(peer, peerRange)) {
      return `a ${name} that supports ${peerName} ${peer.version}, and found ${copy.version}`;
    }
  }
  return undefined;
}

/** A prerelease counts as the version that it leads to, so TypeScript 7's are not below 7. */
function fits({ version }: InstalledPackage, range: string): boolean {
  return satisfies(version.replace(/-.*/, ''), range);
}

function inWords(range: string): string {
  return range.replace(/>=(\S+)/, '$1 or later').replace(/ <(\S+)/, ' but below $1');
}
