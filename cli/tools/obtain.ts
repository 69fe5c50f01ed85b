import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { describeFailure } from '../../codemods/failure.ts';
import { installLine } from '../../codemods/files/package-manager.ts';
import type { Invocation } from '../arguments/parse.ts';
import { AdvisedError, listed, printNote } from '../terminal.ts';
import { cachedKit, cacheFolderOf, fetchKit } from './cache.ts';
import { describeShortfalls, inspectKit, type Shortfall, type Tools } from './inspect.ts';
import type { Kit } from './kits.ts';

/** Takes a command's tools from the project, or else from the cache, which it offers to fill. */
export async function obtainKit<Name extends string>(
  kit: Kit<Name>,
  { paths, flags }: Invocation,
): Promise<Tools<Name>> {
  const inProject = inspectKit(kit, process.cwd());
  const tools = inProject.tools ?? findElsewhere(kit, paths) ?? cachedKit(kit);
  if (tools) return tools;

  const { shortfalls } = inProject;
  const problem = describeShortfalls(kit, shortfalls);
  const pins = listed(kit.tools.map(({ name, pinned }) => `${name}@${pinned}`));
  const what = `${pins} into ${cacheFolderOf(kit)}`;
  const line = await lineToInstall(shortfalls);
  if (!flags.yes && !(await confirm(`${problem}.\nFetch ${what}?`))) {
    throw new AdvisedError(problem, [
      'Run again with --yes to fetch what it needs into a cache, which leaves your project as it is.',
      `Or install with: ${line}`,
    ]);
  }

  printNote(`Fetching ${what}`);
  try {
    return await fetchKit(kit);
  } catch (error) {
    const advice = error instanceof AdvisedError ? error.advice : [];
    throw new AdvisedError(describeFailure(error), [...advice, `Or install with: ${line}`]);
  }
}

/** A path may lie in another project, and `npx --package` puts tools beside this package. */
function findElsewhere<Name extends string>(
  kit: Kit<Name>,
  paths: readonly string[],
): Tools<Name> | undefined {
  for (const folder of [...paths, fileURLToPath(import.meta.url)]) {
    const { tools } = inspectKit(kit, resolve(folder));
    if (tools) return tools;
  }
  return undefined;
}

function lineToInstall(shortfalls: readonly Shortfall[]): Promise<string> {
  const specs = shortfalls.map(({ tool }) => `${tool.name}@${Number.parseInt(tool.pinned)}`);
  return installLine(process.cwd(), specs.join(' '), 'dev');
}

/** Asks on a terminal. Where nobody can answer, or the input ends, the answer is no. */
function confirm(question: string): Promise<boolean> {
  const { stdin: input, stderr: output, env } = process;
  if (!input.isTTY || !output.isTTY || env.CI) return Promise.resolve(false);
  return new Promise((settle) => {
    const reader = createInterface({ input, output, terminal: false });
    reader.on('close', () => {
      settle(false);
    });
    reader.question(`${question} [Y/n] `, (answer) => {
      settle(/^(?:y|yes|)$/i.test(answer.trim()));
      reader.close();
    });
  });
}
