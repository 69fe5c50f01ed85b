import { describeFailure } from '../tooling/failure.ts';
import { ownPackage } from '../tooling/own-manifest.ts';
import { OWN_PACKAGE } from '../tooling/own-package.ts';
import type { Command } from './arguments/commands.ts';
import { helpFor } from './arguments/help.ts';
import { parseArguments, type Invocation } from './arguments/parse.ts';
import { EXIT } from './exit.ts';
import { AdvisedError, printError } from './terminal.ts';

/** Each command loads only its own code. */
const LOADERS: Record<Command['name'], () => Promise<(given: Invocation) => Promise<number>>> = {
  lint: async () => (await import('./lint/command.ts')).lint,
  migrate: async () => (await import('./migrate/command.ts')).migrate,
};

/** Runs the command line and gives its exit code. */
export async function command(args: string[]): Promise<number> {
  const request = parseArguments(args);
  switch (request.action) {
    case 'help':
      process.stdout.write(helpFor(request.command));
      return EXIT.clean;
    case 'version':
      process.stdout.write(`${ownPackage().version}\n`);
      return EXIT.clean;
    case 'refuse':
      printRefusal(request.problem, request.command);
      return EXIT.failed;
    case 'run':
      try {
        const run = await LOADERS[request.command.name]();
        return await run(request);
      } catch (error) {
        printError(describeFailure(error), error instanceof AdvisedError ? error.advice : []);
        return EXIT.failed;
      }
  }
}

function printRefusal(problem: string, refused: Command | undefined): void {
  if (refused) {
    printError(problem, [`See ${OWN_PACKAGE} ${refused.name} --help.`]);
  } else {
    printError(problem);
    process.stderr.write(`\n${helpFor()}`);
  }
}
