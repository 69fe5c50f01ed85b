import { parseArgs } from 'node:util';
import { COMMANDS, FLAGS, GLOBAL_FLAGS, type Command, type FlagName } from './commands.ts';
import { didYouMean } from './did-you-mean.ts';

/** The paths and flags that a command was given. */
export interface Invocation {
  readonly paths: readonly string[];
  readonly flags: ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];
}

export type Request =
  | { readonly action: 'version' }
  | { readonly action: 'help'; readonly command: Command | undefined }
  | { readonly action: 'refuse'; readonly command: Command | undefined; readonly problem: string }
  | ({ readonly action: 'run'; readonly command: Command } & Invocation);

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number];
type GivenFlag = Extract<Token, { kind: 'option' }>;

export function parseArguments(args: string[]): Request {
  // Node's own errors run to several lines and give advice that does not apply, so a lenient pass
  // comes first.
  const lenient = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const [name, ...paths] = lenient.positionals;
  if (name === 'help') return { action: 'help', command: commandNamed(paths[0]) };
  const command = commandNamed(name);
  const refuse = (problem: string): Request => ({ action: 'refuse', command, problem });

  for (const token of lenient.tokens) {
    const problem = token.kind === 'option' && flagProblem(token, command);
    if (problem) return refuse(problem);
  }
  const flags = parseArgs({ args, options: FLAGS, allowPositionals: true }).values;
  if (flags.help) return { action: 'help', command };
  if (flags.version) return { action: 'version' };
  if (name === undefined) return refuse('no command given');
  if (!command) {
    const names = COMMANDS.map((each) => each.name);
    return refuse(`unknown command "${name}"${didYouMean(name, names)}`);
  }
  // An unset shell variable must not come to mean the whole working directory.
  if (paths.includes('')) return refuse('a path is empty');
  return { action: 'run', command, paths: paths.length > 0 ? paths : ['.'], flags };
}

function commandNamed(name: string | undefined): Command | undefined {
  return COMMANDS.find((command) => command.name === name);
}

function flagProblem(given: GivenFlag, command: Command | undefined): string | undefined {
  const { name, rawName, value, inlineValue } = given;
  const commands = command ? [command] : COMMANDS;
  const accepted = [...commands.flatMap(({ flags }) => flags), ...GLOBAL_FLAGS];
  const flag = accepted.find((each) => each === name);
  if (!flag) return unknownFlag(given, accepted);
  if (FLAGS[flag].type === 'boolean') {
    return value === undefined ? undefined : `${rawName} takes no value`;
  }
  const lacksValue = !value || (!inlineValue && value.startsWith('-'));
  return lacksValue ? `${rawName} needs a value` : undefined;
}

function unknownFlag({ name, rawName }: GivenFlag, accepted: readonly FlagName[]): string {
  if (name === 'json') return `unknown flag ${rawName}; did you mean --format json?`;
  const owner = COMMANDS.find(({ flags }) => flags.some((flag) => flag === name));
  if (owner) return `unknown flag ${rawName}; only ${owner.name} takes it`;
  return `unknown flag ${rawName}${didYouMean(name, accepted, '--')}`;
}
