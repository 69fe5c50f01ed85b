import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import {
  COMMANDS,
  FLAGS,
  GLOBAL_FLAGS,
  type Command,
  type Flag,
  type FlagName,
} from './commands.ts';

type Row = readonly [term: string, meaning: string];

const PATHS = `Paths are files, folders or globs; the default is the working directory. It honours
.gitignore and skips node_modules.`;

/** The help of one command, or else the overview of both. */
export function helpFor(command?: Command): string {
  return `${(command ? commandHelp(command) : overview()).join('\n\n')}\n`;
}

function overview(): string[] {
  const commands = COMMANDS.flatMap(({ name, summary, flags }): Row[] => [
    [name, summary],
    ['', flags.map((flag) => `[${spelling(flag)}]`).join(' ')],
  ]);
  return [
    `Usage: ${OWN_PACKAGE} <command> [paths...] [options]`,
    table('Commands', commands),
    table('Examples', COMMANDS.flatMap(exampleRows)),
    `For the options, see ${OWN_PACKAGE} <command> --help. For the version, use --version.`,
  ];
}

function commandHelp(command: Command): string[] {
  const exitCodes = command.exitCodes.map((meaning, code): Row => [String(code), meaning]);
  return [
    `Usage: ${OWN_PACKAGE} ${command.name} [paths...] [options]`,
    command.description,
    PATHS,
    table('Options', [...command.flags, ...GLOBAL_FLAGS].map(flagRow)),
    table('Examples', exampleRows(command)),
    table('Exit codes', exitCodes),
  ];
}

function exampleRows({ name, examples }: Command): Row[] {
  return examples.map(({ args, does }) => [`npx ${OWN_PACKAGE} ${name} ${args}`, does]);
}

function flagRow(name: FlagName): Row {
  const { short, help }: Flag = FLAGS[name];
  return [short ? `-${short}, ${spelling(name)}` : spelling(name), help];
}

function spelling(name: FlagName): string {
  const { value }: Flag = FLAGS[name];
  return value ? `--${name} <${value}>` : `--${name}`;
}

function table(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`);
  return [`${title}:`, ...lines].join('\n');
}
