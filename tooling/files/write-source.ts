import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describeFailure, hasCode } from '../failure.ts';
import { encode } from './encoding.ts';
import type { Source } from './read-source.ts';

const ANY_WRITE_BIT = 0o222;

/** Replaces a file's text, keeping its encoding, mode, owner and links, or leaves it whole. */
export function writeSource({ realPath, encoding, text }: Source, after: string): void {
  const temporary = join(dirname(realPath), `.typed-unique-${randomUUID()}.tmp`);
  try {
    const stats = fs.statSync(realPath);
    // A rename asks only for the folder's permission, and root is allowed everything.
    if (!(stats.mode & ANY_WRITE_BIT)) throw new Error('the file is read-only');
    fs.accessSync(realPath, fs.constants.W_OK);

    const bytes = { before: encode(text, encoding), after: encode(after, encoding) };
    fs.writeFileSync(temporary, bytes.after, { flag: 'wx', mode: 0o600, flush: true });
    keepOwner(temporary, stats);
    fs.chmodSync(temporary, stats.mode);
    if (!fs.readFileSync(realPath).equals(bytes.before)) {
      throw new Error('the file changed on disk after it was read');
    }
    // A rename is one step, but would part the file from its other hard links.
    if (stats.nlink > 1 || !renameUnlessOpen(temporary, realPath)) overwrite(realPath, bytes);
  } catch (error) {
    throw new Error(`not written: ${describeFailure(error)}`, { cause: error });
  } finally {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

/** Windows does not replace a file that a program has open, nor Linux one that is mounted. */
function renameUnlessOpen(from: string, to: string): boolean {
  try {
    fs.renameSync(from, to);
    return true;
  } catch (error) {
    if (hasCode(error, 'EPERM', 'EACCES', 'EBUSY')) return false;
    throw error;
  }
}

/** Never empties the file first, so the room to put the old bytes back is always there. */
function overwrite(path: string, { before, after }: { before: Buffer; after: Buffer }): void {
  const write = (bytes: Buffer): void => {
    fs.writeFileSync(path, bytes, { flag: 'r+', flush: true });
    fs.truncateSync(path, bytes.length);
  };
  try {
    write(after);
  } catch (error) {
    write(before);
    throw error;
  }
}

function keepOwner(path: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away. Anyone else becomes its owner, as when an editor saves it.
  }
}
