/** One use of a lodash dedupe function, and what became of it. */
export interface MigrationSite {
  /** The file's path from the working directory, with forward slashes. */
  file: string;
  /** The line before the migration, from 1. */
  line: number;
  /** The column before the migration, from 1. */
  column: number;
  /** The lodash function, or the module where all of it is mocked or re-exported. */
  name: string;
  status: 'migrated' | 'left';
  /** Why the site was left, and what to do about it. */
  reason?: string;
  /** Set where the same function now comes from `typed-unique/lodash`, rather than being rewritten. */
  repointed?: true;
  /** Why the site was repointed. */
  repointReason?: string;
  /** What has to be true, and could not be shown, for the site to behave as before. */
  assumes?: string;
}

/** A path that could not be found, read, parsed or written. It is left as it was. */
export interface MigrationError {
  file: string;
  message: string;
}

/** What a migration did or, in a dry run, would do. Both lists are in order of file and place. */
export interface MigrationResult {
  sites: MigrationSite[];
  errors: MigrationError[];
}
