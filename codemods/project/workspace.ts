import type { FileSystemHost } from 'ts-morph';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';

/** The code around the files to migrate: a folder on disk, or the user's own ts-morph project. */
export interface Workspace {
  /** Every file that was searched, whether or not it uses lodash. */
  readonly paths: readonly string[];
  /** It gives the same object for files that are compiled together. */
  readonly tsconfigOf: (path: string) => Tsconfig;
  /** Where files are read from, if not from the disk. */
  readonly fileSystem?: FileSystemHost;
  /** The texts, by path, that the file system does not have yet. */
  readonly unsaved?: ReadonlyMap<string, string>;
}
