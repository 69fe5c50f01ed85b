import { fileURLToPath } from 'node:url';
import { entryOf, findInstalled } from '../../tooling/installed-package.ts';
import { installLine } from '../../tooling/package-manager.ts';

const OLDEST_MAJOR = 28;
export const TS_MORPH_RANGE = `>=${OLDEST_MAJOR}`;

let located: string | undefined;

/**
 * Finds the optional peer ts-morph beside this package or else in the user's project, which is
 * the only place it can be when `npx` or `pnpm dlx` runs this package from a cache.
 */
export async function locateTsMorph(folders: readonly [string, ...string[]]): Promise<void> {
  if (located) return;
  const places = [fileURLToPath(new URL('.', import.meta.url)), ...folders];
  const copies = places.flatMap((folder) => findInstalled('ts-morph', folder) ?? []);
  const fitting = copies.find(({ version }) => Number.parseInt(version) >= OLDEST_MAJOR);
  if (fitting) {
    located = entryOf(fitting);
    return;
  }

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
