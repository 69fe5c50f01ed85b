/** The command's flags, as options. */
export interface MigrateOptions {
  /** Write nothing, and only report what would change. */
  dryRun?: boolean | undefined;
  /** Write nothing. A file would change if the result has a site that is `'migrated'`. */
  check?: boolean | undefined;
  /** Globs of files and folders to skip. One without a slash matches at any depth. */
  ignore?: string | readonly string[] | undefined;
  /** The tsconfig for every file, in place of each file's nearest. */
  tsconfig?: string | undefined;
  /** The folder that relative paths start from. The default is the working directory. */
  cwd?: string | undefined;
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

const RULES = new Map(
  Object.entries({
    dryRun: FLAG,
    check: FLAG,
    ignore: PATTERNS,
    tsconfig: PATH,
    cwd: PATH,
  } satisfies Record<keyof MigrateOptions, Rule>),
);

/** Refuses what it does not know, because a misspelt `dryRun` would rewrite the user's files. */
export function assertArguments(paths: unknown, options: unknown): void {
  if (!PATTERNS.accepts(paths)) throw new TypeError(`migrate: paths takes ${PATTERNS.takes}`);
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('migrate: options takes an object');
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = RULES.get(name);
    if (!rule) {
      const known = [...RULES.keys()].join(', ');
      throw new TypeError(`migrate: unknown option ${JSON.stringify(name)}; it takes ${known}`);
    }
    if (value !== undefined && !rule.accepts(value)) {
      throw new TypeError(`migrate: the option ${name} takes ${rule.takes}`);
    }
  }
}
