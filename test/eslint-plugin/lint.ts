import { join } from 'node:path';
import { Linter } from 'eslint';
import plugin from '../../eslint-plugin/index.ts';
import { PROJECT } from './project.ts';

/** Lints `code` as a file of the fixture project, under the strict preset unless given `rules`. */
export function lint(code, { filename = 'case.ts', rules, ...languageOptions } = {}) {
  const preset = rules ? { plugins: { 'typed-unique': plugin }, rules } : plugin.configs.strict;
  const config = [{ files: [`**/${filename}`], languageOptions }, preset];
  const messages = new Linter({ cwd: PROJECT }).verify(code, config, join(PROJECT, filename));
  const failure = messages.find(({ ruleId }) => ruleId === null);
  if (failure) throw new Error(failure.message);
  return messages;
}

export function applyFix(code, { range: [start, end], text }) {
  return code.slice(0, start) + text + code.slice(end);
}
