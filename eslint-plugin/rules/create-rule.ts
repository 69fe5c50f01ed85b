import type { TSESLint } from '@typescript-eslint/utils';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { setLintedFile } from '../ast/tree.ts';

type Rule<MessageId extends string, Options extends unknown[]> = TSESLint.RuleModule<
  MessageId,
  Options
>;

interface Definition<MessageId extends string, Options extends unknown[]> {
  readonly name: string;
  readonly description: string;
  readonly meta: Omit<TSESLint.RuleMetaData<MessageId, unknown, Options>, 'docs'>;
  readonly create: Rule<MessageId, Options>['create'];
}

/** The pages ship in the package. They are two folders up from this file, and from its bundle too. */
const PAGES = new URL('../../docs/rules/', import.meta.url);

const TOO_OLD = `${OWN_PACKAGE}'s lint rules need ESLint 8.57 or later, and this one is older. Upgrade it, or run \`npx ${OWN_PACKAGE} lint\`, which brings its own.`;

/** Gives a rule the address of its page, and a clear error under an ESLint that cannot run it. */
export function createRule<MessageId extends string, Options extends unknown[] = []>({
  name,
  description,
  meta,
  create,
}: Definition<MessageId, Options>): Omit<Rule<MessageId, Options>, 'defaultOptions'> {
  return {
    meta: { ...meta, docs: { description, url: new URL(`${name}.md`, PAGES).href } },
    create(context) {
      // A context does not tell the version of ESLint, but this is the newest thing that we use.
      if (!Reflect.has(context, 'sourceCode')) throw new Error(TOO_OLD);
      setLintedFile(context);
      return create(context);
    },
  };
}
