import { constants } from 'node:os';
import { describeFailure } from '../codemods/failure.ts';
import { ownPackage, PACKAGE_NAME } from '../codemods/own-package.ts';
import { run, type Run } from '../codemods/run.ts';
import { HELP, parseArguments, type Request } from './arguments.ts';
import { ProgressLine } from './progress.ts';
import { formatReport } from './migrate/report.ts';
import { colorsFor, printable } from './terminal.ts';

const EXIT = { done: 0, wouldChange: 1, failed: 2 };

type Migration = Extract<Request, { action: 'migrate' }>;

/** Runs the command line and gives its exit code. */
export async function command(args: string[]): Promise<number> {
  const request = parseArguments(args);
  switch (request.action) {
    case 'help':
      process.stdout.write(HELP);
      return EXIT.done;
    case 'version':
      process.stdout.write(`${ownPackage().version}\n`);
      return EXIT.done;
    case 'refuse':
      printError(`${request.problem}. See ${PACKAGE_NAME} --help.`);
      return EXIT.failed;
    case 'migrate':
      return migrate(request).catch((error: unknown) => {
        printError(describeFailure(error));
        return EXIT.failed;
      });
  }
}

async function migrate(request: Migration): Promise<number> {
  const { options, json } = request;
  const result = await runWithProgress(request);
  const { sites, errors, changes } = result;
  if (json) {
    process.stdout.write(`${JSON.stringify({ sites, errors }, undefined, 2)}\n`);
  } else {
    for (const { file, message } of errors) printError(`${file}: ${message}`);
    process.stdout.write(await formatReport(result, options, colorsFor(process.stdout)));
  }
  if (errors.length > 0) return EXIT.failed;
  return options.check && changes.length > 0 ? EXIT.wouldChange : EXIT.done;
}

async function runWithProgress({ paths, options }: Migration): Promise<Run> {
  const line = new ProgressLine(process.stderr);
  let nextToWrite: string | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    line.clear();
    printError(
      `interrupted before ${nextToWrite ?? ''}; every file is whole, so run again to finish`,
    );
    process.exit(128 + constants.signals[signal]);
  };
  try {
    return await run(paths, options, (progress) => {
      // Until writing starts a signal may end the process at once, even inside the compiler.
      if (progress.stage === 'writing' && nextToWrite === undefined) {
        for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
      }
      if (progress.stage === 'writing') nextToWrite = progress.file;
      line.show(progress);
    });
  } finally {
    line.clear();
  }
}

function printError(message: string): void {
  process.stderr.write(`${colorsFor(process.stderr).red('error')} ${printable(message)}\n`);
}
