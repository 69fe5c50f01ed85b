import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { describeFailure } from '../../tooling/failure.ts';
import { installLine } from '../../tooling/package-manager.ts';
import type { Invocation } from '../arguments/parse.ts';
import { AdvisedError, listed, printable, printNote } from '../terminal.ts';
import { cachedToolset, cacheFolderOf, fetchToolset } from './cache.ts';
import { describeProblems, inspectToolset, type Tools, type Toolset } from './toolset.ts';

/** Takes a command's tools from the project, or else from the cache, which it offers to fill. */
export async function obtainToolset<Name extends string>(
  toolset: Toolset<Name>,
  { paths, flags }: Invocation,
): Promise<Tools<Name>> {
  // A path may lie in another project, and `npx --package` puts tools beside this package.
  for (const folder of ['.', ...paths, fileURLToPath(import.meta.url)]) {
    const { tools } = inspectToolset(toolset, resolve(folder));
    if (tools) return tools;
  }
  const cached = cachedToolset(toolset);
  if (cached) return cached;

  const { problems } = inspectToolset(toolset, process.cwd());
  const needs = describeProblems(toolset, problems);
  const pins = listed(toolset.tools.map(({ name, pinned }) => `${name}@${pinned}`));
  const what = `${pins} into ${cacheFolderOf(toolset)}`;
  const specs = problems.map(({ tool }) => `${tool.name}@${Number.parseInt(tool.pinned)}`);
  const line = await installLine(process.cwd(), specs.join(' '), 'dev');
  if (!flags.yes && !(await confirm(`${printable(needs)}.\nFetch ${printable(what)}?`))) {
    throw new AdvisedError(needs, [
      'Run again with --yes to fetch what it needs into a cache, which leaves your project as it is.',
      `Or install with: ${line}`,
    ]);
  }

  printNote(`Fetching ${what}`);
  try {
    return await fetchToolset(toolset);
  } catch (error) {
    const advice = error instanceof AdvisedError ? error.advice : [];
    throw new AdvisedError(describeFailure(error), [...advice, `Or install with: ${line}`]);
  }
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
