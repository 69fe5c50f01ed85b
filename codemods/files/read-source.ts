import { readFileSync } from 'node:fs';
import { decode, type Encoding } from './encoding.ts';
import type { FoundFile } from './find-files.ts';

export interface Source extends FoundFile {
  /** The file's text, without its byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly size: number;
}

export function readSource(file: FoundFile): Source {
  const bytes = readFileSync(file.realPath);
  return { ...file, ...decode(bytes), size: bytes.length };
}
