import type { ESLint, Linter } from 'eslint';
import { describeFailure } from '../../tooling/failure.ts';
import { didYouMean } from '../arguments/did-you-mean.ts';
import { AdvisedError, printable } from '../terminal.ts';
import type { CheckedFile } from './check-files.ts';
import type { TypedLinter } from './linter.ts';
import { isFixed } from './scripts.ts';
import { summary } from './summary.ts';

const FOR_PEOPLE = 'stylish';
const BUILT_IN = [FOR_PEOPLE, 'json', 'json-with-metadata', 'html'];

/** Loads the formatter before any work is done, and gives the function that writes the report. */
export async function loadReporter(
  linter: TypedLinter,
  name = FOR_PEOPLE,
): Promise<(files: readonly CheckedFile[]) => Promise<string>> {
  const formatter = await linter.loadFormatter(name).catch((error: unknown) => {
    throw formatterError(name, error);
  });
  return async (files) => {
    const parts =
      name === FOR_PEOPLE
        ? [await formatter.format(files.map(toPrintableResult)), ...(await summary(files))]
        : [await formatter.format(files.map(toResult))];
    return parts.map((part) => (part === '' ? '' : `${part}\n`)).join('');
  };
}

function formatterError(name: string, error: unknown): AdvisedError {
  const isMissing =
    error instanceof Error && 'code' in error && error.code === 'ERR_MODULE_NOT_FOUND';
  if (!isMissing || /[/\\]/.test(name)) {
    return new AdvisedError(`cannot load the format "${name}"`, describeFailure(error).split('\n'));
  }
  return new AdvisedError(`unknown format "${name}"${didYouMean(name, BUILT_IN)}`, [
    `ESLint has ${BUILT_IN.join(', ')}. For any other, install eslint-formatter-<name>.`,
  ]);
}

/** What ESLint itself would give a formatter for this file. */
function toResult(file: CheckedFile): ESLint.LintResult {
  const { source, text, messages, suppressedMessages } = file;
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath: source.path,
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    ...(isFixed(file) ? { output: text } : messages.length > 0 && { source: text }),
    usedDeprecatedRules: [],
  };
}

/** The same for a terminal, since messages quote the user's code and ESLint prints them raw. */
function toPrintableResult(file: CheckedFile): ESLint.LintResult {
  const messages = file.messages.map((each): Linter.LintMessage => ({
    ...each,
    message: printable(each.message),
  }));
  return { ...toResult(file), filePath: printable(file.source.path), messages };
}
