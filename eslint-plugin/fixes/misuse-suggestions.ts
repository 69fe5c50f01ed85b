/** Offers the call that a misused lodash function was evidently written for. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { styleOf } from '../../tooling/imports/style.ts';
import type { MissingKey } from '../../tooling/lodash/argument.ts';
import { intendedKey } from '../../tooling/lodash/misuse.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import { givenKey } from '../dedupes/dedupe.ts';
import { itemsIn } from '../elements/items.ts';
import { callbackOf } from '../libraries/callbacks.ts';
import type { LibraryCall } from '../libraries/calls.ts';
import { isDeepEquality } from '../libraries/functions.ts';
import type { File } from '../syntax/file.ts';
import { plainElements, stringValue } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { pathOfArgument } from '../types/paths.ts';
import { shortened } from '../types/type-name.ts';
import { DEEP_EQUAL } from './code.ts';
import { rewriteLibraryCall } from './dedupe-rewrites.ts';
import { isPortable, keysCode, keysLabel } from './key-code.ts';
import { outlineAround } from './outline.ts';
import { suggestions, type Offer } from './suggestions.ts';

export const MISUSE_OFFER_MESSAGES = {
  useKeys: 'Compare by {{keys}}, with typed-unique.',
  useComparator: 'Pass `{{comparator}}` as `equals`, with typed-unique.',
  compareDeeply: 'Compare the items by value, with `deepEqual`.',
  correctPath: 'Change the path to `{{path}}`.',
};

type MessageId = keyof typeof MISUSE_OFFER_MESSAGES;
type Suggestions = TSESLint.SuggestionReportDescriptor<MessageId>[];

export function misuseSuggestions(file: File, call: LibraryCall): Suggestions {
  const { misuse, criterion, rest, method } = call;
  const node = misuse?.argument.node;
  if (!misuse || !node) return [];
  switch (misuse.id) {
    case 'unknownPath':
      return misuse.argument.missingKey
        ? correctPath(file, call, node, misuse.argument.missingKey)
        : [];
    case 'ignoredArgument':
      if (!criterion) return suggestUse(file, call, rest);
      return method.by === 'comparator' ? [] : suggestUse(file, call, [criterion, ...rest]);
    case 'keysAsList':
      return suggestUse(file, { ...call, lists: call.lists.slice(0, -1) }, [node]);
    case 'arrayShorthand':
    case 'comparatorAsKey':
    case 'keyAsComparator':
      return suggestUse(file, call, [node]);
    default:
      return [];
  }
}

function correctPath(
  file: File,
  call: LibraryCall,
  node: TSESTree.Node,
  missing: MissingKey,
): Suggestions {
  const source = file.sourceCode;
  const steps = pathOfArgument(source, node, itemsIn(file, call.lists).types) ?? [];
  const intended = intendedKey(missing);
  const isEditable = node.type === 'Literal' && !steps.some((step) => step.includes('.'));
  if (intended === undefined || !isEditable) return [];
  const path = steps.with(steps.lastIndexOf(missing.key), intended).join('.');
  const { quote } = styleOf(outlineAround(source, node));
  const fix = () => ({ range: node.range, text: stringLiteral(path, quote) });
  return [{ messageId: 'correctPath', data: { path: shortened(path) }, fix }];
}

function suggestUse(file: File, call: LibraryCall, meant: readonly TSESTree.Node[]): Suggestions {
  const offer = offerFor(file, call, meant);
  return offer ? suggestions(file, rewriteLibraryCall(file.sourceCode, call), [offer]) : [];
}

function offerFor(
  file: File,
  call: LibraryCall,
  meant: readonly TSESTree.Node[],
): Offer<MessageId> | undefined {
  const source = file.sourceCode;
  const [first, second] = meant;
  if (!first) return undefined;
  if (!second && isDeepEquality(source, first))
    return { messageId: 'compareDeeply', equals: DEEP_EQUAL };
  const callback = second ? undefined : callbackOf(source, first);
  if (callback?.least === 2) {
    const data = { comparator: shortened(source.getText(first)) };
    // Its parameters may be an item and an index, as in lodash 3, so it has to read like a test.
    return callback.answersYesOrNo
      ? { messageId: 'useComparator', data, equals: [first] }
      : undefined;
  }
  const items = itemsIn(file, call.lists).types;
  const isKey = (node: TSESTree.Node) =>
    (stringValue(source, node) !== undefined ||
      (callbackOf(source, node)?.least ?? Infinity) <= 1) &&
    isPortable(file, givenKey(node), items);
  const nodes = meant.flatMap((node) => plainElements(unwrap(node)) ?? node);
  if (nodes.length === 0 || !nodes.every(isKey)) return undefined;
  const keys = nodes.map(givenKey);
  return {
    messageId: 'useKeys',
    data: { keys: keysLabel(file, keys, items) },
    by: keysCode(file, keys, items),
  };
}
