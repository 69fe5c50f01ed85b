export type Target = 'unique-by' | 'native' | 'drop-in';

export const TARGETS: readonly Target[] = ['unique-by', 'native', 'drop-in'];

/** The command's flags, as options. */
export interface MigrateOptions {
  /** Write nothing, and only report what would change. */
  dryRun?: boolean | undefined;
  /** Write nothing. A file would change if the result has a site that is `'migrated'`. */
  check?: boolean | undefined;
  /** Assume nothing: repoint a site to `typed-unique/lodash` unless it is shown to be safe. */
  exact?: boolean | undefined;
  /**
   * What to write: `uniqueBy` and its kin, which is the default; a `Set` where there is no key; or
   * the same function from `typed-unique/lodash`.
   */
  prefer?: Target | undefined;
  /** Globs of files and folders to skip. One without a slash matches at any depth. */
  ignore?: string | readonly string[] | undefined;
  /** The tsconfig for every file, in place of each file's nearest. */
  tsconfig?: string | undefined;
  /** The folder that relative paths start from. The default is the working directory. */
  cwd?: string | undefined;
}

/** What is read of a ts-morph `Project`. Spelt out, so that these types need no ts-morph. */
export interface MorphProject {
  getSourceFiles(): readonly MorphSourceFile[];
  getCompilerOptions(): object;
  getFileSystem(): { getCurrentDirectory(): string };
  getModuleResolutionHost(): {
    fileExists(path: string): boolean;
    readFile(path: string): string | undefined;
  };
  createSourceFile(path: string, text: string, options: { overwrite: boolean }): unknown;
}

interface MorphSourceFile {
  getFilePath(): string;
  getFullText(): string;
  isInNodeModules(): boolean;
}

interface Rule {
  readonly takes: string;
  readonly accepts: (value: unknown) => boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

const FLAG: Rule = { takes: 'a boolean', accepts: (value) => typeof value === 'boolean' };
const PATH: Rule = { takes: 'a path', accepts: isText };
const PATTERNS: Rule = {
  takes: 'a path or glob, or an array of them',
  accepts: (value) => isText(value) || (Array.isArray(value) && value.every(isText)),
};

const RULES: Record<keyof MigrateOptions, Rule> = {
  dryRun: FLAG,
  check: FLAG,
  exact: FLAG,
  prefer: { takes: `one of ${TARGETS.join(', ')}`, accepts: isTarget },
  ignore: PATTERNS,
  tsconfig: PATH,
  cwd: PATH,
};

export function isTarget(value: unknown): value is Target {
  return TARGETS.some((target) => target === value);
}

export function assertMigrateArguments(paths: unknown, options: unknown): void {
  if (!PATTERNS.accepts(paths)) throw new TypeError(`migrate: paths takes ${PATTERNS.takes}`);
  assertOptions('migrate', options, RULES);
}

export function assertProjectArguments(project: unknown, options: unknown): void {
  if (typeof project !== 'object' || project === null || !('getSourceFiles' in project)) {
    throw new TypeError('migrateProject: project takes a ts-morph Project');
  }
  // A project brings its own files and settings.
  const { dryRun, check, exact, prefer, cwd } = RULES;
  assertOptions('migrateProject', options, { dryRun, check, exact, prefer, cwd });
}

/** Refuses what it does not know, because a misspelt `dryRun` would rewrite the user's files. */
function assertOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${caller}: options takes an object`);
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules).join(', ');
      throw new TypeError(`${caller}: unknown option ${JSON.stringify(name)}; it takes ${known}`);
    }
    if (value !== undefined && !rule.accepts(value)) {
      throw new TypeError(`${caller}: the option ${name} takes ${rule.takes}`);
    }
  }
}
