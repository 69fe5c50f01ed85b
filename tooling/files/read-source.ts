import { readFileSync, statSync } from 'node:fs';
import { decode, type Encoding } from './encoding.ts';
import type { FoundFile } from './find-files.ts';

export interface Source extends FoundFile {
  /** The file's text, without its byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

const MAX_MEGABYTES = 5;
/** Up to here a file that is too large is still searched, so that plain data causes no error. */
const MAX_MEGABYTES_SEARCHED = 100;

/** Reads a file, and throws if it is too large while `isWanted` says that its text matters. */
export function readSource(file: FoundFile, isWanted: (text: string) => boolean): Source {
  const megabytes = statSync(file.realPath).size / 2 ** 20;
  if (megabytes <= MAX_MEGABYTES_SEARCHED) {
    const source = { ...file, ...decode(readFileSync(file.realPath)) };
    if (megabytes <= MAX_MEGABYTES || !isWanted(source.text)) return source;
  }
  throw new Error(`skipped: larger than ${MAX_MEGABYTES} MB`);
}
