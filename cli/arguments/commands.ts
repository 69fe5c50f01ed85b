/** What the command line accepts. The parser and the help are both made from this. */

export interface Flag {
  readonly type: 'boolean' | 'string';
  readonly short?: string;
  readonly multiple?: boolean;
  /** What the help calls the flag's value. */
  readonly value?: string;
  readonly help: string;
}

export const FLAGS = {
  strict: { type: 'boolean', help: 'Also report dedupe that is slow, or only suspect' },
  fix: { type: 'boolean', help: 'Write the fixes that cannot change behaviour' },
  format: {
    type: 'string',
    value: 'name',
    help: 'stylish (the default), github, sarif, json, or another ESLint formatter',
  },
  'dry-run': { type: 'boolean', help: 'Print a diff and write nothing' },
  check: { type: 'boolean', help: 'Write nothing, and exit 1 if a file would change' },
  json: { type: 'boolean', help: 'Print only the report, as JSON' },
  prefer: {
    type: 'string',
    value: 'target',
    help: 'Write unique-by (the default), native (a Set where there is no key) or drop-in',
  },
  exact: { type: 'boolean', help: 'Assume nothing about a list of unknown type' },
  ignore: {
    type: 'string',
    multiple: true,
    value: 'glob',
    help: 'Skip matching files and folders (may be repeated)',
  },
  tsconfig: {
    type: 'string',
    value: 'file',
    help: "Use this tsconfig in place of each file's nearest",
  },
  yes: { type: 'boolean', short: 'y', help: 'Fetch missing tools without asking' },
  help: { type: 'boolean', short: 'h', help: 'Show this help' },
  version: { type: 'boolean', short: 'v', help: 'Show the version' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

/** The flags that work with any command, and with none. */
export const GLOBAL_FLAGS: readonly FlagName[] = ['help', 'version'];

export interface Command {
  readonly name: 'lint' | 'migrate';
  readonly summary: string;
  readonly description: string;
  readonly flags: readonly FlagName[];
  readonly examples: readonly { readonly args: string; readonly does: string }[];
  /** What the exit codes 0, 1 and 2 mean. */
  readonly exitCodes: readonly string[];
}

export const COMMANDS: readonly Command[] = [
  {
    name: 'lint',
    summary: 'Find dedupe that does not work, such as a Set of objects',
    description: `Finds dedupe that does not work, such as a Set of objects, by running the plugin's rules
with types. It needs no config, and does not read your ESLint config.`,
    flags: ['strict', 'fix', 'format', 'ignore', 'tsconfig', 'yes'],
    examples: [
      { args: '', does: 'Check the whole project' },
      { args: 'src --strict --fix', does: 'Also replace slow, hand-written dedupe' },
    ],
    exitCodes: [
      'Nothing was found',
      'Something was found',
      'A usage error, or a file could not be read, parsed or written (the others are checked)',
    ],
  },
  {
    name: 'migrate',
    summary: "Move lodash's uniq and union functions to typed-unique",
    description: `Rewrites lodash's uniq, uniqBy, uniqWith, sortedUniq, sortedUniqBy, union, unionBy and
unionWith to typed-unique, and reports each use that it leaves.`,
    flags: ['dry-run', 'check', 'json', 'prefer', 'exact', 'ignore', 'tsconfig', 'yes'],
    examples: [
      { args: '--dry-run', does: 'See what would change' },
      { args: 'src', does: 'Rewrite the files in src' },
    ],
    exitCodes: [
      'Done, also when uses are left with a reason',
      'With --check: a file would change',
      'A usage error, or a file could not be read, parsed or written (the others are done)',
    ],
  },
];
