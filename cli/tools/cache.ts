import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { describeFailure } from '../../tooling/failure.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { onInterrupt } from '../exit.ts';
import { AdvisedError } from '../terminal.ts';
import { npmInstall } from './npm.ts';
import { inspectToolset, type Tools, type Toolset } from './toolset.ts';

const DRAFT_PREFIX = 'draft-';
/** No install takes this long, so an older draft is from a run that was killed. */
const DRAFT_LIFETIME_MS = 24 * 60 * 60 * 1000;

/** The name holds the versions, so that releases with different pins never share a folder. */
export function cacheFolderOf({ command, tools }: Toolset): string {
  return join(userCache(), OWN_PACKAGE, [command, ...tools.map(({ pinned }) => pinned)].join('-'));
}

export function cachedToolset<Name extends string>(
  toolset: Toolset<Name>,
): Tools<Name> | undefined {
  const folder = cacheFolderOf(toolset);
  return fs.existsSync(folder) ? inspectToolset(toolset, folder).tools : undefined;
}

/**
 * Installs a toolset into a draft folder of its own, and then renames that. So the cache holds a whole
 * toolset or none, however this run ends and however many others run beside it.
 */
export async function fetchToolset<Name extends string>(
  toolset: Toolset<Name>,
): Promise<Tools<Name>> {
  const draft = createDraft(dirname(cacheFolderOf(toolset)));
  const install = new AbortController();
  const stopListening = onInterrupt(() => {
    install.abort();
    remove(draft);
  });
  try {
    const dependencies = Object.fromEntries(
      toolset.tools.map(({ name, pinned }) => [name, pinned]),
    );
    fs.writeFileSync(join(draft, 'package.json'), JSON.stringify({ private: true, dependencies }));
    await npmInstall(draft, install.signal);
    publish(draft, toolset);
  } finally {
    stopListening();
    remove(draft);
  }
  const tools = cachedToolset(toolset);
  if (!tools) throw new Error(`npm succeeded, but left no tools in ${cacheFolderOf(toolset)}`);
  return tools;
}

function createDraft(cache: string): string {
  try {
    fs.mkdirSync(cache, { recursive: true });
    for (const name of fs.readdirSync(cache).filter((each) => each.startsWith(DRAFT_PREFIX))) {
      const stats = fs.statSync(join(cache, name), { throwIfNoEntry: false });
      if (stats && Date.now() - stats.mtimeMs > DRAFT_LIFETIME_MS) remove(join(cache, name));
    }
    return fs.mkdtempSync(join(cache, DRAFT_PREFIX));
  } catch (error) {
    throw new AdvisedError(`cannot write to ${cache}: ${describeFailure(error)}`, [
      'Set XDG_CACHE_HOME to a folder that can be written.',
    ]);
  }
}

function publish(draft: string, toolset: Toolset): void {
  const folder = cacheFolderOf(toolset);
  try {
    fs.renameSync(draft, folder);
  } catch {
    // Another run came first, and may be using its copy. Only a damaged one is replaced.
    if (cachedToolset(toolset)) return;
    remove(folder);
    fs.renameSync(draft, folder);
  }
}

function remove(folder: string): void {
  // An npm that is being stopped may still add a file.
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
