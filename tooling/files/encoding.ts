import { isUtf8 } from 'node:buffer';

export interface Encoding {
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  readonly byteOrderMark: Buffer;
}

const MARKED: readonly Encoding[] = [
  { name: 'utf8', byteOrderMark: Buffer.of(0xef, 0xbb, 0xbf) },
  { name: 'utf16le', byteOrderMark: Buffer.of(0xff, 0xfe) },
  { name: 'utf16be', byteOrderMark: Buffer.of(0xfe, 0xff) },
];
const NO_MARK = Buffer.alloc(0);

/** Reads bytes as text such that `encode` gives the same bytes back. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const marked = MARKED.find(({ byteOrderMark }) =>
    byteOrderMark.every((byte, index) => bytes[index] === byte),
  );
  const byteOrderMark = marked?.byteOrderMark ?? NO_MARK;
  const body = bytes.subarray(byteOrderMark.length);
  const claimed = marked?.name ?? guessUnmarked(body);
  const isValid = claimed === 'utf8' ? isUtf8(body) : body.length % 2 === 0;
  // Latin-1 has one character for each byte, so it carries any code page through unchanged.
  const name = isValid ? claimed : 'latin1';
  const text =
    name === 'utf16be' ? Buffer.from(body).swap16().toString('utf16le') : body.toString(name);
  return { text, encoding: { name, byteOrderMark } };
}

export function encode(text: string, { name, byteOrderMark }: Encoding): Buffer {
  const body = name === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, name);
  return Buffer.concat([byteOrderMark, body]);
}

/** Source starts with an ASCII character, of which UTF-16 makes one byte zero. */
function guessUnmarked(bytes: Buffer): Encoding['name'] {
  if (bytes[0] === 0) return 'utf16be';
  return bytes[1] === 0 ? 'utf16le' : 'utf8';
}
