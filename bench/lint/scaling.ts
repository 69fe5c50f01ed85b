/** How each rule's time grows when a file is ten times the size. Linear time gives about 10. */
import { Linter, type Rule } from 'eslint';
import plugin from '../../eslint-plugin/index.ts';
import { HARD_INPUTS } from './hard-inputs.ts';

const ROUNDS = 3;

/** The CPU time, in milliseconds, of a pass over the parsed file with one rule, which so shares no work. */
function timeOf(name: string, code: string): number {
  let usage = process.cpuUsage();
  const stopwatch: Rule.RuleModule = {
    create: () => ({
      Program() {
        usage = process.cpuUsage();
      },
      'Program:exit'() {
        usage = process.cpuUsage(usage);
      },
    }),
  };
  const id = `typed-unique/${name}`;
  const messages = new Linter().verify(code, {
    plugins: { 'typed-unique': plugin, bench: { rules: { stopwatch } } },
    rules: { 'bench/stopwatch': 'error', [id]: plugin.configs.strict.rules?.[id] },
  });
  const failure = messages.find(({ fatal }) => fatal);
  if (failure) throw new Error(failure.message);
  return (usage.user + usage.system) / 1000;
}

/** A row for each input and rule. */
export function measureScaling(): object[] {
  return Object.entries(HARD_INPUTS).flatMap(([input, [size, write]]) =>
    Object.keys(plugin.rules).map((name) => {
      const bestOf = (code: string) =>
        Math.min(...Array.from({ length: ROUNDS }, () => timeOf(name, code)));
      // The large file goes first, so that the small one does not pay for warming up.
      const large = bestOf(write(size));
      const growth = large / bestOf(write(size / 10));
      return {
        input: `${size} ${input}`,
        rule: name,
        ms: large.toFixed(1),
        'over a tenth': growth.toFixed(1),
      };
    }),
  );
}
