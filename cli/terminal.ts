import { fstatSync, writeFileSync } from 'node:fs';
import picocolors from 'picocolors';
import { displayPath } from '../tooling/files/paths.ts';

/** The colours of a report, on standard output. */
export const colors = colorsFor(process.stdout);

function colorsFor(stream: NodeJS.WriteStream): ReturnType<typeof picocolors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb';
  // `isTTY` is undefined for a pipe, and picocolors would then guess for itself.
  return picocolors.createColors(isWanted ? !NO_COLOR : false);
}

/** Spells out the characters with which a file's name or text could control the terminal. */
export function printable(text: string): string {
  return text.replace(
    /(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A path as the user would type it here. */
export function fromHere(path: string): string {
  return displayPath(process.cwd(), path);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "a, b and c". */
export function listed(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(words);
}

/** An error that comes with lines on what to do about it. */
export class AdvisedError extends Error {
  constructor(
    message: string,
    readonly advice: readonly string[],
  ) {
    super(message);
  }
}

export function printReport(report: string): void {
  // Given a file on a disk that fills up, the stream would drop the rest and say nothing.
  if (!isFile(process.stdout.fd)) return void process.stdout.write(report);
  try {
    writeFileSync(process.stdout.fd, report);
  } catch (error) {
    process.stdout.emit('error', error);
  }
}

function isFile(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isFile();
  } catch {
    // Windows does not describe every kind of handle.
    return false;
  }
}

export function printError(message: string, advice: readonly string[] = []): void {
  const label = colorsFor(process.stderr).red('error');
  const lines = [`${label} ${printable(message)}`, ...advice.map((line) => `  ${printable(line)}`)];
  process.stderr.write(`${lines.join('\n')}\n`);
}

/** Tells the user something that is no part of the report, and so stays out of a pipe. */
export function printNote(message: string): void {
  // With the label, no line starts with a file's name, which a CI runner could take for a command.
  process.stderr.write(`${colorsFor(process.stderr).dim('note')} ${printable(message)}\n`);
}
