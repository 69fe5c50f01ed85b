import { parseArgs } from 'node:util';
import type { MigrateOptions } from '../codemods/options.ts';

export const HELP = `Usage: typed-unique migrate [paths...] [options]

Rewrites lodash's uniq, uniqBy, uniqWith, sortedUniq, sortedUniqBy, union, unionBy and
unionWith to typed-unique, and reports each use that it leaves. Paths are files, folders or
globs; the default is the working directory. It honours .gitignore and skips node_modules.

Options:
  --dry-run          Print a diff and write nothing
  --check            Write nothing, and exit 1 if a file would change
  --json             Print only the report, as JSON
  --ignore <glob>    Skip matching files and folders (may be repeated)
  --tsconfig <file>  Use this tsconfig in place of each file's nearest
  -h, --help         Show this help
  -v, --version      Show the version

Exit codes:
  0  Done, also when uses are left with a reason
  1  With --check: a file would change
  2  A usage error, or a file could not be read, parsed or written (the others are done)
`;

const FLAGS = {
  'dry-run': { type: 'boolean' },
  check: { type: 'boolean' },
  json: { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  tsconfig: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Request =
  | { readonly action: 'help' | 'version' }
  | { readonly action: 'refuse'; readonly problem: string }
  | {
      readonly action: 'migrate';
      readonly paths: readonly string[];
      readonly options: MigrateOptions;
      readonly json: boolean;
    };

export function parseArguments(args: string[]): Request {
  const problem = findBadFlag(args);
  if (problem) return { action: 'refuse', problem };
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const [name, ...paths] = positionals;
  if (values.help) return { action: 'help' };
  if (values.version) return { action: 'version' };
  if (name !== 'migrate') {
    const given = name === undefined ? 'no command given' : `unknown command "${name}"`;
    return { action: 'refuse', problem: `${given}; the only one is "migrate"` };
  }
  // An unset shell variable must not come to mean the whole working directory.
  if (paths.includes('')) return { action: 'refuse', problem: 'a path is empty' };
  const { 'dry-run': dryRun, check, ignore, tsconfig, json = false } = values;
  const options = { dryRun, check, ignore, tsconfig };
  return { action: 'migrate', paths: paths.length > 0 ? paths : ['.'], options, json };
}

/** Node's own messages for these run to several lines, and give advice that does not apply. */
function findBadFlag(args: string[]): string | undefined {
  const types = new Map(Object.entries(FLAGS).map(([name, { type }]) => [name, type]));
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const type = types.get(name);
    if (!type) return `unknown flag ${rawName}`;
    if (type === 'boolean' && value !== undefined) return `${rawName} takes no value`;
    const lacksValue = !value || (!inlineValue && value.startsWith('-'));
    if (type === 'string' && lacksValue) return `${rawName} needs a value`;
  }
  return undefined;
}
