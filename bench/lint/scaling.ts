/** How each rule's time grows when a file is ten times the size. Linear time gives about 10. */
import parser from '@typescript-eslint/parser';
import { Linter, type Rule } from 'eslint';
import plugin from '../../eslint-plugin/index.ts';
import { HARD_INPUTS } from './hard-inputs.ts';

const ROUNDS = 3;

/** The milliseconds that a rule spends in its listeners when it runs alone, and so shares no work. */
function timeOf(name: string, rule: Rule.RuleModule, code: string): number {
  let total = 0;
  const timed = (listener: unknown) => (node: unknown) => {
    const start = performance.now();
    if (typeof listener === 'function') Reflect.apply(listener, undefined, [node]);
    total += performance.now() - start;
  };
  const create: Rule.RuleModule['create'] = (context) =>
    Object.fromEntries(
      Object.entries(rule.create(context)).map(([type, one]) => [type, timed(one)]),
    );
  const id = `typed-unique/${name}`;
  const [failure] = new Linter()
    .verify(code, {
      languageOptions: { parser },
      plugins: { 'typed-unique': { rules: { [name]: { ...rule, create } } } },
      rules: { [id]: plugin.configs.strict.rules?.[id] },
    })
    .filter(({ fatal }) => fatal);
  if (failure) throw new Error(failure.message);
  return total;
}

/** A row for each input and rule. */
export function measureScaling(): object[] {
  return Object.entries(HARD_INPUTS).flatMap(([input, [size, write]]) =>
    Object.entries(plugin.rules).map(([name, rule]) => {
      const bestOf = (code: string) =>
        Math.min(...Array.from({ length: ROUNDS }, () => timeOf(name, rule, code)));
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
