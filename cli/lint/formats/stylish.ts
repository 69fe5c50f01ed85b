/** The report for a person: ESLint's layout, with the code that would mend each finding. */
import { dirname } from 'node:path';
import { structuredPatch } from 'diff';
import type { Linter, Rule } from 'eslint';
import { installedFolder } from '../../../tooling/installed-package.ts';
import { readManifest } from '../../../tooling/manifests.ts';
import { OWN_PACKAGE } from '../../../tooling/own-package.ts';
import { installLine } from '../../../tooling/package-manager.ts';
import { colors, counted, printable } from '../../terminal.ts';
import { isFixed, type CheckedFile } from '../check-files.ts';
import { IGNORE_COMMENT } from '../ignore-comments.ts';
import { RULE_PAGES } from './format.ts';

const MOST_LINES = 20;
const MOST_COLUMNS = 160;

export async function stylish(files: readonly CheckedFile[]): Promise<string> {
  const findings = files
    .filter(({ messages }) => messages.length > 0)
    .flatMap(({ source, text, messages }) => [
      colors.underline(printable(source.path)),
      ...messages.flatMap((message) => [...findingLines(message, text), '']),
    ]);
  return `${[...findings, ...(await summary(files))].join('\n')}\n`;
}

function findingLines(finding: Linter.LintMessage, text: string): string[] {
  const { line, column, severity, message, ruleId, fix, suggestions } = finding;
  const level = severity === 2 ? colors.red('error') : colors.yellow('warning');
  // A file that cannot be parsed may give no place.
  const place = colors.dim(`${line || 0}:${column || 0}`);
  const heading = `  ${place}  ${level}  ${printable(message)}  ${colors.dim(printable(ruleId ?? ''))}`;
  const remedy = fix ? { desc: 'With --fix:', fix } : suggestions?.[0];
  const lines = remedy ? [printable(remedy.desc), ...changedLines(text, remedy.fix)] : [];
  return [heading.trimEnd(), ...lines.map((each) => `    ${each}`)];
}

/** The lines that an edit removes and adds, without the indentation that they share. */
function changedLines(text: string, { range: [start, end], text: inserted }: Rule.Fix): string[] {
  // Of a very long line, only what is near the edit.
  const head = /.{0,80}$/.exec(text.slice(Math.max(0, start - 80), start))?.[0] ?? '';
  const tail = /^.*/.exec(text.slice(end, end + MOST_COLUMNS))?.[0] ?? '';
  const around = (middle: string) => `${head}${middle}${tail}\n`.replace(/\r\n?/g, '\n');
  const [before, after] = [around(text.slice(start, end)), around(inserted)];
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: 0 });
  const lines = hunks.flatMap(({ lines }) => {
    const written = lines.filter((line) => line.slice(1).trim() !== '');
    const indent = written.reduce(
      (least, line) => Math.min(least, line.slice(1).search(/\S/)),
      Infinity,
    );
    return written.map((line) => `${line.charAt(0)} ${line.slice(1 + indent)}`);
  });
  // What to write matters more than what to remove.
  const chosen = lines.length > MOST_LINES ? lines.filter((line) => line.startsWith('+')) : lines;
  const shown = chosen.slice(0, MOST_LINES).map((line) => {
    const paint = line.startsWith('+') ? colors.green : colors.red;
    return paint(printable(line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line));
  });
  return shown.length < lines.length
    ? [...shown, `(${counted(lines.length - shown.length, 'more line')})`]
    : shown;
}

/** What was done, and what to do next. */
async function summary(files: readonly CheckedFile[]): Promise<string[]> {
  const cwd = process.cwd();
  const fixed = files.filter(isFixed);
  const findings = files.flatMap(({ messages }) => messages);
  const found = findings.length > 0 ? counted(findings.length, 'problem') : 'nothing';
  const outcome =
    fixed.length > 0
      ? `fixed ${fixed.length}; ${found} ${findings.length > 1 ? 'are' : 'is'} left`
      : `found ${found}`;
  const lines = [`Checked ${counted(files.length, 'file')}; ${outcome}.`];
  const rule = findings.find(({ ruleId }) => ruleId)?.ruleId?.replace(`${OWN_PACKAGE}/`, '');
  if (rule) {
    lines.push(
      `Each rule has a page in ${RULE_PAGES}`,
      `To keep code that is right as it is, put this above it: // ${IGNORE_COMMENT} ${rule}`,
    );
  }
  if (files.some(needsOurPackage)) {
    const line = await installLine(cwd, OWN_PACKAGE, 'production');
    lines.push(`The ${fixed.length > 0 ? 'fixes' : 'suggestions'} import ${OWN_PACKAGE}: ${line}`);
  }
  if (hasNothingInstalled(cwd)) {
    lines.push("The project's dependencies are not installed. With their types, it may find more.");
  }
  return lines.map(printable);
}

function needsOurPackage(file: CheckedFile): boolean {
  const shown = file.messages.map(({ fix, suggestions }) => (fix ?? suggestions?.[0]?.fix)?.text);
  const code = isFixed(file) ? [file.text, ...shown] : shown;
  return (
    code.some((text) => text && /typed-unique['"/]/.test(text)) &&
    !installedFolder(OWN_PACKAGE, dirname(file.source.path))
  );
}

function hasNothingInstalled(folder: string): boolean {
  const { dependencies, devDependencies } = readManifest(folder);
  const names = [dependencies, devDependencies].flatMap((field) => Object.keys(field ?? {}));
  return names.length > 0 && !names.some((name) => installedFolder(name, folder));
}
