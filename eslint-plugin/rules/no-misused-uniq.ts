import { dirname } from 'node:path';
import type { MissingKey } from '../../tooling/lodash/argument.ts';
import { intendedKey, MISUSE_MESSAGES } from '../../tooling/lodash/misuse.ts';
import { editionOf } from '../../tooling/lodash/modules.ts';
import { majorVersion } from '../../tooling/manifests.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import { givenKey } from '../analysis/comparisons.ts';
import { valuesIn } from '../analysis/values.ts';
import { stringValue } from '../ast/bindings.ts';
import type { Call } from '../ast/calls.ts';
import { plainElements, unwrap } from '../ast/expressions.ts';
import { fileOf, textOf, type Node } from '../ast/tree.ts';
import { callbackOf } from '../libraries/arguments.ts';
import { asLibraryCall, type LibraryCall } from '../libraries/calls.ts';
import { isDeepEquality, resolveSymbol } from '../libraries/resolve.ts';
import { DEEP_EQUAL } from '../rewrite/code.ts';
import { rewriteLibraryCall } from '../rewrite/dedupe-rewrites.ts';
import { isPortable, keysCode, keysLabel } from '../rewrite/offers.ts';
import {
  replacing,
  REPLACING_MESSAGES,
  suggestions,
  type Offer,
  type Suggestion,
} from '../rewrite/rewrite.ts';
import { pathOfArgument } from '../types/paths.ts';
import { shortened } from '../types/type-name.ts';
import { createRule } from './create-rule.ts';

const messages = {
  ...MISUSE_MESSAGES,
  ignoredArgument: `${MISUSE_MESSAGES.ignoredArgument}{{advice}}`,
  useKeys: 'Compare by {{keys}}, with typed-unique.',
  useComparator: 'Pass `{{comparator}}` as `equals`, with typed-unique.',
  compareDeeply: 'Compare the items by value, with `deepEqual`.',
  correctPath: 'Change the path to `{{path}}`.',
  ...REPLACING_MESSAGES,
};

type MessageId = keyof typeof messages;
type Suggestions = Suggestion<MessageId>[];

/**
 * Fires on a library's dedupe with an argument that it ignores or reads otherwise than it looks.
 * `tooling/lodash/misuse.ts` has lodash's cases, which the codemod shares, and `libraries/calls.ts` the others'.
 */
export const noMisusedUniq = createRule<MessageId>({
  name: 'no-misused-uniq',
  description: 'Disallow `uniq` calls that do not do what they appear to',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create(context) {
    const check = (node: Call) => {
      const call = asLibraryCall(node);
      if (!call?.misuse || !followsLodash4(call)) return;
      const { id, argument } = call.misuse;
      const { type = '', key = '' } = argument.missingKey ?? {};
      const sibling = siblingTaking(call);
      const advice = sibling === undefined ? '' : ` \`${sibling}\` would use it.`;
      const offers = suggestionsFor(call);
      context.report({
        node: argument.node ?? node,
        messageId: id,
        data: { name: call.name, type, key: shortened(key), advice },
        suggest: offers.length > 0 ? offers : suggestSibling(call, sibling),
      });
    };
    return { CallExpression: check, NewExpression: check };
  },
});

/** The function that would read an ignored key or comparator: `uniqBy` for `uniq(rows, 'id')`. */
function siblingTaking({ name, method, misuse, rest }: LibraryCall): string | undefined {
  if (misuse?.id !== 'ignoredArgument' || method.by !== 'item' || rest.length !== 1)
    return undefined;
  const { kind, callback } = misuse.argument;
  if (kind === 'path' || (callback && callback.least < 2)) return `${name}By`;
  return callback?.answersYesOrNo && method.over !== 'neighbours' ? `${name}With` : undefined;
}

/** This needs no import, and so works in a chain and in a classic script too. */
function suggestSibling(
  { node: { callee }, fp }: LibraryCall,
  sibling: string | undefined,
): Suggestions {
  const isMember = callee.type === 'MemberExpression' && !callee.computed;
  return isMember && sibling !== undefined && !fp
    ? [replacing(callee.property.range, sibling)]
    : [];
}

function suggestionsFor(call: LibraryCall): Suggestions {
  const { misuse, criterion, rest, method } = call;
  const { node, missingKey } = misuse?.argument ?? {};
  if (!node) return [];
  switch (misuse?.id) {
    case 'unknownPath':
      return missingKey ? correctPath(call, node, missingKey) : [];
    case 'ignoredArgument':
      if (!criterion) return suggestUse(call, rest);
      return method.by === 'comparator' ? [] : suggestUse(call, [criterion, ...rest]);
    case 'keysAsList':
      return suggestUse({ ...call, lists: call.lists.slice(0, -1) }, [node]);
    case 'arrayShorthand':
    case 'comparatorAsKey':
    case 'keyAsComparator':
      return suggestUse(call, [node]);
    default:
      return [];
  }
}

function correctPath(call: LibraryCall, node: Node, missing: MissingKey): Suggestions {
  const steps = pathOfArgument(node, valuesIn(call.node, call.lists).types) ?? [];
  const intended = intendedKey(missing);
  const isEditable = node.type === 'Literal' && !steps.some((step) => step.includes('.'));
  if (intended === undefined || !isEditable) return [];
  const path = steps.with(steps.lastIndexOf(missing.key), intended).join('.');
  const quote = node.raw.startsWith('"') ? '"' : "'";
  const fix = () => ({ range: node.range, text: stringLiteral(path, quote) });
  return [{ messageId: 'correctPath', data: { path: shortened(path) }, fix }];
}

function suggestUse(call: LibraryCall, meant: readonly Node[]): Suggestions {
  const offer = offerFor(call, meant);
  return offer ? suggestions(rewriteLibraryCall(call), [offer]) : [];
}

function offerFor(call: LibraryCall, meant: readonly Node[]): Offer<MessageId> | undefined {
  const [first, second] = meant;
  if (!first) return undefined;
  if (!second && isDeepEquality(first)) return { messageId: 'compareDeeply', equals: DEEP_EQUAL };
  const callback = second ? undefined : callbackOf(first);
  if (callback?.least === 2) {
    const data = { comparator: shortened(textOf(first)) };
    // Its parameters may be an item and an index, as in lodash 3, so it has to read like a test.
    return callback.answersYesOrNo
      ? { messageId: 'useComparator', data, equals: [first] }
      : undefined;
  }
  const items = valuesIn(call.node, call.lists);
  const isKey = (node: Node) =>
    (stringValue(node) !== undefined || (callbackOf(node)?.least ?? Infinity) <= 1) &&
    isPortable(givenKey(node), items);
  const nodes = meant.flatMap((node) => plainElements(unwrap(node)) ?? node);
  if (nodes.length === 0 || !nodes.every(isKey)) return undefined;
  const keys = nodes.map(givenKey);
  return {
    messageId: 'useKeys',
    data: { keys: keysLabel(keys, items) },
    by: keysCode(keys, items),
  };
}

/** Whether a call reads its arguments as lodash 4 does. In lodash 3 and underscore, `uniq` takes a key. */
function followsLodash4({ lodash, name, node }: LibraryCall): boolean {
  const folder = dirname(fileOf(node).filename);
  if (lodash === undefined) return true;
  if (lodash !== 'global') return editionOf(lodash, folder) === 'lodash-4';
  // Only lodash 4 has functions such as `uniqBy`. For the others, the project has to tell.
  if (name !== 'uniq' && name !== 'union') return true;
  const version = majorVersion(folder, 'lodash');
  const isDeclared = resolveSymbol(node.callee)?.library === 'lodash';
  return isDeclared
    ? (version ?? 4) >= 4
    : (version ?? 0) >= 4 && !majorVersion(folder, 'underscore');
}
