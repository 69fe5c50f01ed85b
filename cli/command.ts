import { describeFailure } from '../tooling/failure.ts';
import { ownPackage } from '../tooling/own-manifest.ts';
import { OWN_PACKAGE } from '../tooling/own-package.ts';
import { helpFor } from './arguments/help.ts';
import { parseArguments } from './arguments/parse.ts';
import { EXIT } from './exit.ts';
import { AdvisedError, printError } from './terminal.ts';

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
      if (request.command) {
        printError(request.problem, [`See ${OWN_PACKAGE} ${request.command.name} --help.`]);
      } else {
        printError(request.problem);
        process.stderr.write(`\n${helpFor()}`);
      }
      return EXIT.failed;
    case 'run':
      try {
        // Each command loads only its own code.
        return request.command.name === 'lint'
          ? await (await import('./lint/command.ts')).lint(request)
          : await (await import('./migrate/command.ts')).migrate(request);
      } catch (error) {
        printError(describeFailure(error), error instanceof AdvisedError ? error.advice : []);
        return EXIT.failed;
      }
  }
}
