/** Tells source files from the others. */
import { closeSync, openSync, readSync } from 'node:fs';

export const JAVASCRIPT = /\.[cm]?jsx?$/i;

const SOURCE_NAME = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/i;
const NODE_SHEBANG = /^#!.*[\s/](?:node|nodejs|bun|deno|tsx|ts-node|zx)(?:\s|$)/;
const MINIFIED_NAME = /[.-]min\.[cm]?js$/i;
const SCRIPT_NAME = /\.[cm]?js$/i;

/** Smaller files are not opened: most are source, and the rest cost little. */
const SAMPLE_BYTES = 16 * 1024;
const LONG_LINE = 400;

/** Statements and blocks with no space between them, which a long line of data does not have. */
const PACKED_CODE = /\)\{|[;}](?:var|let|const|function|return|if|for)\b/g;
const LEAST_PACKED_CODE = 40;

export function isSourceName(path: string): boolean {
  return SOURCE_NAME.test(path);
}

export function hasNodeShebang(path: string): boolean {
  return NODE_SHEBANG.test(startOf(path));
}

/** Whether a name or a glob says that a file is minified. */
export function hasMinifiedName(path: string): boolean {
  return MINIFIED_NAME.test(path);
}

/** Whether a file is a minifier's output, by its name or by how it starts. */
export function isMinified(path: string, size: number): boolean {
  if (hasMinifiedName(path)) return true;
  if (size < SAMPLE_BYTES || !SCRIPT_NAME.test(path)) return false;
  const lines = startOf(path).split(/[\r\n]/);
  const long = lines.filter((line) => line.length > LONG_LINE).join('\n');
  const packed = long.match(PACKED_CODE)?.length ?? 0;
  return long.length > SAMPLE_BYTES / 2 && packed >= LEAST_PACKED_CODE;
}

function startOf(path: string): string {
  const bytes = Buffer.alloc(SAMPLE_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return bytes.toString('latin1', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
