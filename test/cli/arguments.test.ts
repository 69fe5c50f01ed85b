import { expect, test } from 'vitest';
import { COMMANDS } from '../../cli/arguments/commands.ts';
import { helpFor } from '../../cli/arguments/help.ts';
import { parseArguments } from '../../cli/arguments/parse.ts';

const parse = (line) => parseArguments(line.split(' '));

test.each([
  ['migrat', 'unknown command "migrat"; did you mean migrate?'],
  ['lnit src', 'unknown command "lnit"; did you mean lint?'],
  ['linter', 'unknown command "linter"; did you mean lint?'],
  ['src', 'unknown command "src"'],
  ['--strict', 'no command given'],
  ['migrate --dryrun', 'unknown flag --dryrun; did you mean --dry-run?'],
  ['migrate --dry', 'unknown flag --dry; did you mean --dry-run?'],
  ['lint --stirct', 'unknown flag --stirct; did you mean --strict?'],
  ['lint --ignore-pattern x', 'unknown flag --ignore-pattern; did you mean --ignore?'],
  ['lint --json', 'unknown flag --json; did you mean --format json?'],
  ['lint --exact', 'unknown flag --exact; only migrate takes it'],
  ['migrate --fix', 'unknown flag --fix; only lint takes it'],
  ['lint --constructor', 'unknown flag --constructor'],
  ['migrate --check=no', '--check takes no value'],
  ['migrate --ignore --check', '--ignore needs a value'],
  ['lint --format', '--format needs a value'],
  ['migrate ', 'a path is empty'],
])('"%s" is refused', (line, problem) => {
  expect(parse(line)).toMatchObject({ action: 'refuse', problem });
});

test('flags may stand anywhere, and after -- everything is a path', () => {
  expect(parse('--ignore a migrate src --exact --ignore=b -y -- --check')).toMatchObject({
    action: 'run',
    command: { name: 'migrate' },
    paths: ['src', '--check'],
    flags: { ignore: ['a', 'b'], exact: true, yes: true },
  });
});

test('the default path is the working directory', () => {
  expect(parse('lint').paths).toEqual(['.']);
});

test.each([
  ['--help', undefined],
  ['help', undefined],
  ['lint -h', 'lint'],
  ['help migrate', 'migrate'],
])('"%s" asks for help', (line, name) => {
  const { action, command } = parse(line);
  expect([action, command?.name]).toEqual(['help', name]);
});

test.each(COMMANDS)('the help of $name has examples that parse', (command) => {
  for (const help of [helpFor(), helpFor(command)]) {
    const examples = help.match(/(?<=npx typed-unique )\S+(?: \S+)*/g);
    const commands = examples.map((example) => parse(example)).filter((r) => r.action === 'run');
    expect(commands).toHaveLength(examples.length);
    expect(commands.map((each) => each.command)).toContain(command);
  }
});
