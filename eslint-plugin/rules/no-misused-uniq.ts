import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import { stringLiteral } from '../../tooling/string-literal.ts';
import { rewriteLibraryCall } from '../dedupes/library.ts';
import { itemsOf } from '../elements/items.ts';
import { pathOfArgument } from '../elements/keys.ts';
import { DEEP_EQUAL } from '../fixes/code.ts';
import { isPortable, isTypeScript, oneOrMany } from '../fixes/key-code.ts';
import { styleOf } from '../fixes/style.ts';
import { arityOf } from '../libraries/arity.ts';
import { asLibraryCall, type LibraryCall } from '../libraries/calls.ts';
import { answersYesOrNo } from '../libraries/comparators.ts';
import { isDeepEquality } from '../libraries/functions.ts';
import { installedVersion } from '../libraries/manifests.ts';
import { valueOf } from '../syntax/bindings.ts';
import { isNullish, plainElements, stringValue } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { lookUpPath } from '../types/paths.ts';
import { similarName } from '../types/similar-name.ts';
import { typeName } from '../types/type-name.ts';
import { typesOf } from '../types/type-reader.ts';
import { suggestions, type Offer } from './suggestions.ts';

const messages = {
  ignoredArgument: '`{{name}}` ignores this argument, so it has no say in which items are kept.',
  arrayShorthand:
    '`{{name}}` reads an array as a path and a value to test it against, not as several keys, so at most two items survive.',
  objectShorthand:
    '`{{name}}` reads an object as a pattern to match, not as keys, so at most two items survive.',
  comparatorAsKey:
    '`{{name}}` calls this function with one item, not two, and takes its answer for the key, so different items are lost.',
  secondParameter:
    '`{{name}}` calls this function with the item alone, so its second parameter is always `undefined`.',
  keyAsComparator:
    '`{{name}}` asks this function whether two items are equal, but it looks at one, so different items are lost.',
  unknownPath: '`{{type}}` has no `{{key}}`, so every key is `undefined` and one item survives.',
  useKeys: 'Compare by this, with typed-unique.',
  useComparator: 'Pass this as `equals`, with typed-unique.',
  compareDeeply: 'Compare by value, with `deepEqual`.',
  correctPath: 'Change the path to `{{path}}`.',
};

type MessageId = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<MessageId, []>>;

interface Misuse {
  readonly node: TSESTree.Node;
  readonly messageId: MessageId;
  readonly data?: Record<string, string>;
  readonly suggest?: TSESLint.ReportSuggestionArray<MessageId>;
}

export const noMisusedUniq = RuleCreator.withoutDocs<[], MessageId>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow lodash `uniq` calls that do not do what they appear to' },
    hasSuggestions: true,
    messages,
    schema: [],
  },
  create: (context) => ({
    CallExpression(node) {
      const call = asLibraryCall(context.sourceCode, node);
      if (call?.library !== 'lodash') return;
      const misuse = ignoredArgument(context, call) ?? wrongCriterion(context, call);
      if (!misuse || isLodash3(context, call)) return;
      context.report({ ...misuse, data: { name: call.name, ...misuse.data } });
    },
  }),
});

/** There, `uniq` still took a key. */
function isLodash3({ filename }: Context, { packageName }: LibraryCall): boolean {
  const version = packageName.startsWith('lodash') && installedVersion(filename, packageName);
  return !!version && parseInt(version) < 4;
}

function ignoredArgument(context: Context, call: LibraryCall): Misuse | undefined {
  const source = context.sourceCode;
  const { method, lists, criterion, rest } = call;
  const messageId = 'ignoredArgument';
  const [surplus] = rest;
  if (surplus && surplus.type !== 'SpreadElement' && !isNullish(source, surplus)) {
    const meant = criterion ? [criterion, ...rest] : rest;
    const suggest = method.by === 'comparator' ? [] : suggestUse(context, call, meant);
    return { node: surplus, messageId, suggest };
  }
  // `union` skips whatever is not a list, and `uniqWith` whatever is not a function.
  const last = lists.at(-1);
  if (method.over === 'lists' && method.by === 'item' && last && lists.length > 1) {
    if (stringValue(source, last) === undefined && !arityOf(source, last)) return undefined;
    const suggest = suggestUse(context, { ...call, lists: lists.slice(0, -1) }, [last]);
    return { node: last, messageId, suggest };
  }
  if (method.by === 'comparator' && criterion && stringValue(source, criterion) !== undefined) {
    return { node: criterion, messageId, suggest: suggestUse(context, call, [criterion]) };
  }
  return undefined;
}

function wrongCriterion(context: Context, call: LibraryCall): Misuse | undefined {
  const source = context.sourceCode;
  const { criterion: node, method } = call;
  if (!node) return undefined;
  const misuse = (messageId: MessageId, meant: readonly TSESTree.Node[]) => ({
    node,
    messageId,
    suggest: suggestUse(context, call, meant),
  });

  const arity = arityOf(source, node);
  if (method.by === 'comparator') {
    return arity?.most === 1 ? misuse('keyAsComparator', [node]) : undefined;
  }
  if (arity) {
    if (arity.least < 2) return undefined;
    if (answersYesOrNo(source, node)) return misuse('comparatorAsKey', [node]);
    // A function that serves other callers too may well cope without its second argument.
    return isFunction(unwrap(node)) ? misuse('secondParameter', []) : undefined;
  }

  const { type } = valueOf(source, node);
  if (type === 'ObjectExpression') return misuse('objectShorthand', []);
  if (type !== 'ArrayExpression') return unknownPath(context, call, node);
  // To `unionBy`, a last argument that is an array is one more list.
  const isList = method.over === 'lists';
  return isList ? undefined : misuse('arrayShorthand', [node]);
}

function unknownPath(context: Context, call: LibraryCall, node: TSESTree.Node): Misuse | undefined {
  const source = context.sourceCode;
  const types = typesOf(source);
  const items = itemsOf(source, call).types;
  const steps = pathOfArgument(source, node, items);
  const lookup = types && steps && lookUpPath(types, items, steps);
  if (!lookup || lookup.found) return undefined;

  const key = steps[lookup.step] ?? '';
  const names = lookup.owners.flatMap((owner) => owner.getProperties().map(({ name }) => name));
  const similar = similarName(
    key,
    names.filter((name) => /^[\w$]+$/.test(name)),
  );
  // In JavaScript, objects gain properties that their inferred types know nothing of.
  if (similar === undefined && !isTypeScript(context)) return undefined;

  const data = { type: typeName(types, lookup.owners), key: printable(key) };
  const misuse = { node, messageId: 'unknownPath', data } as const;
  const isEditable = node.type === 'Literal' && !steps.some((step) => step.includes('.'));
  if (similar === undefined || !isEditable) return misuse;
  const path = steps.with(lookup.step, similar).join('.');
  const fix = () => ({ range: node.range, text: stringLiteral(path, styleOf(source).quote) });
  return {
    ...misuse,
    suggest: [{ messageId: 'correctPath', data: { path: printable(path) }, fix }],
  };
}

/** Escapes control characters, as messages end up in terminals. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Offers the call that the arguments in `meant` were evidently written for. */
function suggestUse(
  context: Context,
  call: LibraryCall,
  meant: readonly TSESTree.Node[],
): TSESLint.ReportSuggestionArray<MessageId> {
  const offer = offerFor(context, call, meant);
  return offer ? suggestions(context, rewriteLibraryCall(context.sourceCode, call), [offer]) : [];
}

function offerFor(
  context: Context,
  call: LibraryCall,
  meant: readonly TSESTree.Node[],
): Offer<MessageId> | undefined {
  const source = context.sourceCode;
  const [first, second] = meant;
  if (!first) return undefined;
  if (!second && isDeepEquality(source, first)) {
    return { messageId: 'compareDeeply', equals: DEEP_EQUAL };
  }
  if (!second && arityOf(source, first)?.least === 2) {
    // Its parameters may be an item and an index, as in lodash 3, so it has to read like a test.
    return answersYesOrNo(source, first)
      ? { messageId: 'useComparator', equals: [first] }
      : undefined;
  }
  const items = itemsOf(source, call).types;
  const isKey = (node: TSESTree.Node) =>
    (stringValue(source, node) !== undefined || (arityOf(source, node)?.least ?? Infinity) <= 1) &&
    isPortable(context, { node }, items);
  const keys = meant.flatMap((node) => plainElements(unwrap(node)) ?? node);
  const by = oneOrMany(keys.map((node) => [node]));
  return keys.length > 0 && keys.every(isKey) ? { messageId: 'useKeys', by } : undefined;
}
