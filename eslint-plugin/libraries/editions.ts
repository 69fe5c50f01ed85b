import { dirname } from 'node:path';
import { editionOf } from '../../tooling/lodash/modules.ts';
import { majorVersion } from '../../tooling/manifests.ts';
import type { File } from '../syntax/file.ts';
import type { LibraryCall } from './calls.ts';
import { resolveSymbol } from './resolve.ts';

/** Whether a call reads its arguments as lodash 4 does. In lodash 3 and underscore, `uniq` takes a key. */
export function followsLodash4(file: File, { lodash, name, node }: LibraryCall): boolean {
  const folder = dirname(file.filename);
  if (lodash === undefined) return true;
  if (lodash !== 'global') return editionOf(lodash, folder) === 'lodash-4';
  // Only lodash 4 has functions such as `uniqBy`. For the others, the project has to tell.
  if (name !== 'uniq' && name !== 'union') return true;
  const version = majorVersion(folder, 'lodash');
  const isDeclared = resolveSymbol(file.sourceCode, node.callee)?.library === 'lodash';
  return isDeclared
    ? (version ?? 4) >= 4
    : (version ?? 0) >= 4 && !majorVersion(folder, 'underscore');
}
