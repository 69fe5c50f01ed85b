import type { TSESTree } from '@typescript-eslint/utils';
import { hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import { variableOf } from '../ast/bindings.ts';
import { arrayCopyOf, callTaking, methodCallOn } from '../ast/calls.ts';
import { enclosingFunction } from '../ast/control-flow.ts';
import { nameOf, withWrappers } from '../ast/expressions.ts';
import { sourceCodeOf, textOf, type Node } from '../ast/tree.ts';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { onDedupe } from '../dedupes/find.ts';
import { asListStep } from '../libraries/list-steps.ts';
import { shortened } from '../types/type-name.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { createRule } from './create-rule.ts';

const messages = {
  discarded:
    'This dedupe leaves its list as it is, and its result is thrown away, so the duplicates stay.',
  assignResult: 'Assign the result to `{{list}}`.',
};

/** Fires on a dedupe that gives a new list, where that list, or a copy of it, is a statement of its own. */
export const noDiscardedDedupe = createRule<keyof typeof messages>({
  name: 'no-discarded-dedupe',
  description: 'Disallow throwing away the result of a dedupe',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create: (context) =>
    onDedupe((dedupe) => {
      const statement = onlyGivesResult(dedupe) && finalResult(dedupe.node).parent;
      if (!statement || statement.type !== 'ExpressionStatement' || isObserved(statement)) return;
      const list = assignableList(dedupe, statement.expression);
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

function onlyGivesResult(dedupe: Dedupe): boolean {
  if (dedupe.form === 'helper') return dedupe.isPlain;
  if (dedupe.form === 'library') return dedupe.name !== 'uniqueInPlace';
  return dedupe.form === 'set' || dedupe.form === 'map' || dedupe.form === 'search';
}

/** The outermost expression that only copies, sorts or thins what `list` gives. */
function finalResult(list: Node): Node {
  const node = withWrappers(list);
  const call = methodCallOn(node);
  const passesOn = call && (call.name === 'values' || asListStep(call.node)?.does === 'select');
  const next = passesOn ? call.node : arrayCopyOf(node);
  return next ? finalResult(next) : node;
}

/** The functions of test and benchmark libraries that run a callback to see if it throws, or how long it takes. */
const OBSERVERS =
  /^(?:expect|assert(?:Throws|Rejects)?|(?:doesNot|not)?[tT]hrows?|rejects|raises|bench|measure|add)$/;

function isObserved(statement: TSESTree.ExpressionStatement): boolean {
  const block = statement.parent;
  if (
    block.type === 'BlockStatement' &&
    block.parent.type === 'TryStatement' &&
    block.body.length === 1
  )
    return true;
  const fn = enclosingFunction(statement);
  const call = fn?.params.length === 0 ? callTaking(fn) : undefined;
  return !!call && OBSERVERS.test(nameOf(call.callee) ?? '');
}

/** Functions of this package whose result is not the list without its duplicates. */
const OTHER_RESULTS = ['duplicatesBy', 'groupsBy', 'isUniqueBy', 'lazyUniqueBy'];

/** The code of the variable or field that a dedupe reads, if `result` can be assigned to it. */
function assignableList(dedupe: Dedupe, result: Node): string | undefined {
  const [list] = dedupe.lists;
  const givesOther =
    result.type === 'NewExpression' ||
    (dedupe.form === 'search' && dedupe.keepsRepeats === true) ||
    (dedupe.form === 'library' && (dedupe.call.isStep || OTHER_RESULTS.includes(dedupe.name)));
  if (!list || givesOther || !isAssignable(list)) return undefined;
  const types = typesOf(dedupe.node);
  return !types || takesAnArray(types, list) ? textOf(list) : undefined;
}

function isAssignable(node: Node): boolean {
  if (node.type === 'MemberExpression') {
    return !hasSideEffect(node, sourceCodeOf(node)) && !textOf(node).includes('?.');
  }
  const [definition] = node.type === 'Identifier' ? (variableOf(node)?.defs ?? []) : [];
  return definition?.type === 'Variable'
    ? definition.parent.kind !== 'const'
    : definition?.type === 'Parameter';
}

/** A tuple does not, and neither does a field that is declared `readonly`. */
function takesAnArray(types: TypeReader, target: Node): boolean {
  const declaration = target.type === 'MemberExpression' && types.declarationOf(target);
  if (declaration && /^(?:\w+\s+)*readonly\s/.test(declaration.getText())) return false;
  return types
    .members(types.at(target))
    .every((type) => types.isAny(type) || types.checker.isArrayType(type));
}
