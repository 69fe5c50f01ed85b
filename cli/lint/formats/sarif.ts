/** SARIF 2.1.0, as GitHub's code scanning and other viewers read it. */
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { displayPath } from '../../../tooling/files/paths.ts';
import { OWN_PACKAGE } from '../../../tooling/own-package.ts';
import type { CheckedFile } from '../check-files.ts';
import type { LintTools } from '../linter.ts';
import { RULE_PAGES, sourceRoot } from './format.ts';

export function sarif(
  files: readonly CheckedFile[],
  errors: readonly string[],
  { meta, rules }: LintTools['plugin'],
): string {
  const root = sourceRoot();
  const descriptors = Object.entries(rules).map(([name, rule]) =>
    describeRule(name, rule.meta?.docs?.description ?? name),
  );
  const notifications = errors.map((error) => ({ level: 'error', message: asMessage(error) }));
  const run = {
    tool: { driver: { name: OWN_PACKAGE, semanticVersion: meta.version, rules: descriptors } },
    invocations: [
      { executionSuccessful: errors.length === 0, toolExecutionNotifications: notifications },
    ],
    columnKind: 'utf16CodeUnits',
    results: files.flatMap((file) => resultsOf(file, root)),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return `${JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}

/** Whoever reads the report may not have the package, so the rule's whole page goes into it. */
function describeRule(name: string, description: string): object {
  const path = join(RULE_PAGES, `${name}.md`);
  const page = existsSync(path) ? readFileSync(path, 'utf8') : description;
  const help = page
    .replace(/^[^]*<!-- end auto-generated rule header -->/, '')
    .replace(/(?<![\w\])])\[([^\]]+)\]\((?!https?:)[^\s)]+\)/g, '$1')
    .trim();
  return {
    id: `${OWN_PACKAGE}/${name}`,
    shortDescription: { text: description },
    fullDescription: { text: description },
    help: { text: help, markdown: help },
  };
}

/** A syntax error has no rule. It is among the notifications. */
function resultsOf({ source, messages }: CheckedFile, root: string): object[] {
  const path = displayPath(root, source.path);
  const artifactLocation = isAbsolute(path)
    ? { uri: pathToFileURL(path).href }
    : { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
  return messages
    .filter(({ ruleId }) => ruleId)
    .map(({ ruleId, severity, message, line, column, endLine, endColumn }) => {
      const region = { startLine: line, startColumn: column, endLine, endColumn };
      return {
        ruleId,
        level: severity === 2 ? 'error' : 'warning',
        message: asMessage(message),
        locations: [{ physicalLocation: { artifactLocation, region } }],
      };
    });
}

/** Even in plain text, SARIF reads `[a](b)` as a link and `{0}` as a placeholder. */
function asMessage(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/\{\d+\}/g, '{$&}') };
}
