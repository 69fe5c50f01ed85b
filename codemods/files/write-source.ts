import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describeFailure } from '../failure.ts';
import { encode } from './encoding.ts';
import type { Source } from './read-source.ts';

const ANY_WRITE_BIT = 0o222;

/** Replaces a file in one step, keeping its encoding, mode and owner, or leaves it whole. */
export function writeSource({ realPath, encoding, text }: Source, after: string): void {
  const temporary = join(dirname(realPath), `.typed-unique-${randomUUID()}.tmp`);
  try {
    const stats = fs.statSync(realPath);
    // A rename asks only for the folder's permission, and root is allowed everything.
    if (!(stats.mode & ANY_WRITE_BIT)) throw new Error('the file is read-only');
    fs.accessSync(realPath, fs.constants.W_OK);

    fs.writeFileSync(temporary, encode(after, encoding), { flag: 'wx', mode: 0o600, flush: true });
    keepOwner(temporary, stats);
    fs.chmodSync(temporary, stats.mode);
    if (!fs.readFileSync(realPath).equals(encode(text, encoding))) {
      throw new Error('the file changed on disk after it was read');
    }
    fs.renameSync(temporary, realPath);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
    throw new Error(`not written: ${describeFailure(error)}`, { cause: error });
  }
}

function keepOwner(path: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away. Anyone else becomes its owner, as when an editor saves it.
  }
}
