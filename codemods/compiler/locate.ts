import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installLine } from '../files/package-manager.ts';

const OLDEST_MAJOR = 28;
export const TS_MORPH_RANGE = `>=${OLDEST_MAJOR}`;

let located: string | undefined;

/**
 * Finds the optional peer ts-morph beside this package or else in the user's project, which is
 * the only place it can be when `npx` or `pnpm dlx` runs this package from a cache.
 */
export async function locateTsMorph(folders: readonly [string, ...string[]]): Promise<void> {
  const starts = [import.meta.url, ...folders.map((folder) => join(folder, 'package.json'))];
  const copies = starts.map(findCopy).filter((copy) => copy !== undefined);
  located ??= copies.find(({ version }) => Number.parseInt(version) >= OLDEST_MAJOR)?.entry;
  if (located) return;

  const [tooOld] = copies;
  const problem = tooOld
    ? `ts-morph ${OLDEST_MAJOR} or later, and found ${tooOld.version}`
    : 'ts-morph, which is not installed';
  const line = await installLine(folders[0], tooOld ? 'ts-morph@latest' : 'ts-morph', 'dev');
  throw new Error(`the codemod needs ${problem}. Install it with: ${line}`);
}

/** Takes the entry of a copy that the caller has found or fetched. */
export function useTsMorph(entry: string): void {
  located = entry;
}

export function locatedTsMorph(): string {
  if (!located) throw new Error('the compiler was loaded before it was located');
  return located;
}

function findCopy(start: string): { entry: string; version: string } | undefined {
  const require = createRequire(start);
  try {
    // Every published package has a version.
    const { version } = require('ts-morph/package.json') as { version: string };
    return { entry: require.resolve('ts-morph'), version };
  } catch {
    return undefined;
  }
}
