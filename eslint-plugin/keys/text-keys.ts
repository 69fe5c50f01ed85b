/** Keys that lose information on their way into a string. */
import type { TSESTree } from '@typescript-eslint/utils';
import { keyOfItem, type Key } from '../dedupes/dedupe.ts';
import type { Values } from '../elements/values.ts';
import { localValue, refersTo, type Source } from '../syntax/bindings.ts';
import { argumentsTo, asMethodCall } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import { plainFunctionOf, resultsOf } from '../syntax/functions.ts';
import { globalPath } from '../syntax/globals.ts';
import { plainElements, stringValue } from '../syntax/literals.ts';
import { runOf } from '../syntax/loops.ts';
import { branchesOf, unwrap } from '../syntax/wrappers.ts';
import { isOfType, termsOf } from './dropped-parts.ts';
import { valuesOfKey } from './key-values.ts';
import type { Loss } from './loss.ts';
import { hasNoText, mayVaryInKeyOrder } from './texts.ts';

/** Methods of strings that leave `[object Object]` as useless as it was. */
const TEXT_METHODS = ['toLowerCase', 'toUpperCase', 'trim', 'normalize'];

/** How an expression makes a string of other values. */
interface Conversion {
  readonly values: readonly TSESTree.Node[];
  /** Whether two of them follow each other with nothing in between. */
  readonly isRunTogether?: boolean;
}

export function textLossOf(file: File, key: Key, items: Values): Loss | undefined {
  const source = file.sourceCode;
  if (key.kind === 'computed') return lossIn(file, key.node, key.item, items);
  const { node } = key;
  const builtIn = globalPath(source, node);
  if (builtIn === 'String' && hasNoText(source, items)) return { kind: 'objectText', node };
  if (builtIn === 'JSON.stringify' && mayVaryInKeyOrder(source, items, true)) {
    return { kind: 'keyOrder', node, isSuspectOnly: true };
  }
  const fn = plainFunctionOf(source, node);
  return (fn ? resultsOf(fn) : [])
    .flatMap((result) => lossIn(file, result, fn?.params[0], items) ?? [])
    .at(0);
}

function lossIn(
  file: File,
  key: TSESTree.Node,
  item: TSESTree.Node | undefined,
  items: Values,
): Loss | undefined {
  const source = file.sourceCode;
  const valuesOf = (node: TSESTree.Node) =>
    valuesOfKey(file, { kind: 'computed', node, item }, items);
  const losses = branchesOf(localValue(source, key, runOf(source, key))).map(
    (node): Loss | undefined => {
      const [printed, replacer] = argumentsTo(source, node, 'JSON.stringify');
      if (printed && !replacer) {
        const varies = (part: TSESTree.Node) =>
          mayVaryInKeyOrder(source, valuesOf(part), refersTo(source, part, item));
        const parts = item ? [keyOfItem(printed, item)] : [];
        return leavesOf(printed).some(varies)
          ? { kind: 'keyOrder', node, parts, isSuspectOnly: true }
          : undefined;
      }
      const { values = [], isRunTogether } = conversionIn(source, node) ?? {};
      const parts = item ? values.map((value) => keyOfItem(value, item)) : [];
      const culprit = values.find((value) => hasNoText(source, valuesOf(value)));
      if (culprit) return { kind: 'objectText', node, culprit, parts };
      return isRunTogether ? { kind: 'noSeparator', node, parts, isSuspectOnly: true } : undefined;
    },
  );
  return losses.find((loss) => loss !== undefined);
}

function conversionIn(source: Source, node: TSESTree.Node): Conversion | undefined {
  if (node.type === 'TemplateLiteral') {
    const isRunTogether = node.quasis.slice(1, -1).some(({ value }) => value.raw === '');
    return { values: node.expressions, isRunTogether };
  }
  if (node.type === 'BinaryExpression') return concatenation(source, node);
  const converted = argumentsTo(source, node, 'String');
  if (converted.length > 0) return { values: converted };

  const call = asMethodCall(node);
  if (!call) return undefined;
  const receiver = unwrap(call.receiver);
  if (TEXT_METHODS.includes(call.name)) return conversionIn(source, receiver);
  if (call.name !== 'join' && call.name !== 'toString') return undefined;
  const values = plainElements(receiver) ?? [receiver];
  const [separator] = call.args;
  return {
    values,
    isRunTogether: values.length > 1 && !!separator && stringValue(source, separator) === '',
  };
}

function concatenation(source: Source, node: TSESTree.Node): Conversion | undefined {
  const terms = termsOf(node);
  if (terms.length < 2 || isOfType(source, node, 'Number')) return undefined;
  const isValue = (term: TSESTree.Node | undefined) =>
    !!term && stringValue(source, term) === undefined;
  const isOpen = (term: TSESTree.Node | undefined) =>
    isValue(term) && !/Literal$|^Binary/.test(term?.type ?? '');
  const isRunTogether = terms.some((term, index) => isOpen(term) && isOpen(terms[index + 1]));
  return { values: terms.filter(isValue), isRunTogether };
}

/** The values inside literals, whose own keys always come in one order. */
function leavesOf(expression: TSESTree.Node): TSESTree.Node[] {
  const node = unwrap(expression);
  if (node.type !== 'ObjectExpression') return plainElements(node)?.flatMap(leavesOf) ?? [node];
  return node.properties.flatMap((part) =>
    leavesOf(part.type === 'Property' ? part.value : part.argument),
  );
}
