import type { ESLint } from 'eslint';
import { describeFailure, hasCode } from '../../../tooling/failure.ts';
import { OWN_PACKAGE } from '../../../tooling/own-package.ts';
import { didYouMean } from '../../arguments/did-you-mean.ts';
import { AdvisedError } from '../../terminal.ts';
import { isFixed, type CheckedFile } from '../check-files.ts';
import type { LintTools } from '../linter.ts';
import type { Format } from './format.ts';
import { github } from './github.ts';
import { sarif } from './sarif.ts';
import { stylish } from './stylish.ts';

const BUILT_IN = ['stylish', 'github', 'sarif', 'json', 'json-with-metadata', 'html'];

/** Gives one of our formats, or else one of ESLint's formatters. */
export async function loadFormat(tools: LintTools, name = 'stylish'): Promise<Format> {
  if (name === 'stylish') return stylish;
  if (name === 'github') return github;
  if (name === 'sarif') return (files, errors) => sarif(files, errors, tools.plugin);

  const loader = new tools.ESLint({ overrideConfigFile: true });
  // ESLint would look the rules up in the configs of files that this instance has linted.
  loader.getRulesMetaForResults = (results) => {
    const used = new Set(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)));
    const metas = Object.entries(tools.plugin.rules).map(
      ([rule, { meta = {} }]) => [`${OWN_PACKAGE}/${rule}`, meta] as const,
    );
    return Object.fromEntries(metas.filter(([id]) => used.has(id)));
  };
  const formatter = await loader.loadFormatter(name).catch((error: unknown) => {
    throw formatterError(name, error);
  });
  return async (files) => {
    const report = await formatter.format(files.map(toResult));
    return report && `${report}\n`;
  };
}

function formatterError(name: string, error: unknown): AdvisedError {
  if (!hasCode(error, 'ERR_MODULE_NOT_FOUND') || /[/\\]/.test(name)) {
    return new AdvisedError(`cannot load the format "${name}"`, describeFailure(error).split('\n'));
  }
  return new AdvisedError(`unknown format "${name}"${didYouMean(name, BUILT_IN)}`, [
    `There are ${BUILT_IN.join(', ')}. For any other, install eslint-formatter-<name>.`,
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
