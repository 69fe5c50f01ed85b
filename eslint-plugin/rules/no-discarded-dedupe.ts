import { discardingStatement } from '../dedupes/discarded.ts';
import { onDedupe } from '../dedupes/find.ts';
import { assignableList } from '../fixes/assignable-list.ts';
import { comparesWrongly } from '../keys/wrong-results.ts';
import { shortened } from '../types/type-name.ts';
import { createRule } from './create-rule.ts';

const messages = {
  discarded:
    'This dedupe leaves its list as it is, and its result is thrown away, so the duplicates stay.',
  assignResult: 'Assign the result to `{{list}}`.',
};

export const noDiscardedDedupe = createRule<keyof typeof messages>({
  name: 'no-discarded-dedupe',
  description: 'Disallow throwing away the result of a dedupe',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create: (context) =>
    onDedupe(context, (dedupe) => {
      const source = context.sourceCode;
      const statement = discardingStatement(source, dedupe);
      if (!statement || comparesWrongly(context, dedupe) === 'surely') return;
      const list = assignableList(source, dedupe, statement.expression);
      context.report({
        node: statement.expression,
        messageId: 'discarded',
        suggest: (list === undefined ? [] : [list]).map((text) => ({
          messageId: 'assignResult',
          data: { list: shortened(text) },
          fix: (fixer) => fixer.insertTextBefore(statement, `${text} = `),
        })),
      });
    }),
});
