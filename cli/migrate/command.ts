import { TS_MORPH_RANGE, useTsMorph } from '../../codemods/compiler/locate.ts';
import { isTarget, TARGETS, type MigrateOptions } from '../../codemods/options.ts';
import { run, type Run } from '../../codemods/run.ts';
import { entryOf } from '../../tooling/installed-package.ts';
import type { OnProgress } from '../../tooling/progress.ts';
import type { Invocation } from '../arguments/parse.ts';
import { EXIT, onInterrupt, restartWithLargerStack } from '../exit.ts';
import { ProgressLine } from '../progress.ts';
import { printError, printNote, printReport } from '../terminal.ts';
import { obtainToolset } from '../tools/obtain.ts';
import type { Toolset } from '../tools/toolset.ts';
import { formatReport } from './report.ts';

export const MIGRATE_TOOLSET: Toolset<'ts-morph'> = {
  command: 'migrate',
  tools: [{ name: 'ts-morph', range: TS_MORPH_RANGE, pinned: '28.0.0' }],
};

export async function migrate(invocation: Invocation): Promise<number> {
  const { 'dry-run': dryRun, check, exact, prefer, ignore, tsconfig, json } = invocation.flags;
  if (prefer !== undefined && !isTarget(prefer)) {
    throw new Error(`--prefer takes one of ${TARGETS.join(', ')}`);
  }
  const options = { dryRun, check, exact, prefer, ignore, tsconfig };
  const tools = await obtainToolset(MIGRATE_TOOLSET, invocation);
  useTsMorph(entryOf(tools['ts-morph']));
  const result = await runWithProgress(invocation.paths, options);

  const { sites, errors, changes } = result;
  for (const note of result.notes) printNote(note);
  if (json) {
    printReport(`${JSON.stringify({ sites, errors }, undefined, 2)}\n`);
  } else {
    for (const { file, message } of errors) printError(`${file}: ${message}`);
    printReport(await formatReport(result, invocation));
  }
  if (errors.length > 0) return EXIT.failed;
  return check && changes.length > 0 ? EXIT.found : EXIT.clean;
}

async function runWithProgress(paths: readonly string[], options: MigrateOptions): Promise<Run> {
  const line = new ProgressLine(process.stderr);
  let nextToWrite = '';
  let stopListening: (() => void) | undefined;
  const explainInterrupt = (): void => {
    line.clear();
    printError(`interrupted before ${nextToWrite}; every file is whole, so run again to finish`);
  };
  const onProgress: OnProgress = (progress) => {
    // Until writing starts a signal may end the process at once, even inside the compiler.
    if (progress.stage === 'writing') {
      stopListening ??= onInterrupt(explainInterrupt);
      nextToWrite = progress.file ?? '';
    }
    line.show(progress);
  };
  try {
    return await run(paths, options, onProgress, () => {
      line.clear();
      restartWithLargerStack();
    });
  } finally {
    line.clear();
  }
}
