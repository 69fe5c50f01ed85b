import { collectionByAnnotation, collectionByType } from '../../analysis/collections.ts';
import { readsOnRouteTo } from '../../analysis/provenance.ts';
import { sourcesOfValue, type Source } from '../../analysis/sources.ts';
import { usesOf } from '../../analysis/uses.ts';
import { isSameReference } from '../../ast/bindings.ts';
import { asMethodCall, callTaking } from '../../ast/calls.ts';
import { guardsOf } from '../../ast/control-flow.ts';
import { nodesIn, perFile, type Node } from '../../ast/tree.ts';
import type { Replacing } from '../../rewrite/rewrite.ts';

/** One finding of this rule. */
export interface SetMisuse {
  readonly kind:
    | 'member'
    | 'method'
    | 'property'
    | 'json'
    | 'empty'
    | 'nested'
    | 'surplusLists'
    | 'surplusItems'
    | 'unspreadList'
    | 'unwrappedText';
  readonly node: Node;
  /** The member that the Set lacks, or the function that does not iterate it. */
  readonly name?: string;
  readonly meant?: Replacing | undefined;
}

/** Whether the code shows `node` to be a built-in Set, and does not first test what it is. */
export function isEvidentSet(node: Node): boolean {
  // This is asked of every `list.length` and `list.map`, and most files have no Set at all.
  if (!mentionsSet(node)) return false;
  const sources = sourcesOfValue(node).filter(({ kind }) => kind !== 'absent');
  const isMadeAsSet =
    sources.length > 0 &&
    sources.every((source) => source.built?.collection === 'Set' && !mayBeReplaced(source));
  if (!isMadeAsSet && collectionByAnnotation(node) !== 'Set') return false;
  return (collectionByType(node) ?? 'Set') === 'Set' && !isTestedFirst(node);
}

/** The same, or its type shows it. This costs a question to the compiler. */
export function isSet(node: Node): boolean {
  return isEvidentSet(node) || (collectionByType(node) === 'Set' && !isTestedFirst(node));
}

/** Whether a Set is kept in an object that other code is given, which may put an array in its place. */
function mayBeReplaced(source: Source): boolean {
  const owners = readsOnRouteTo(source).filter(
    ({ step }) => step.path.length > 0 && step.node.type === 'Identifier',
  );
  return owners.some(({ step }) =>
    usesOf(step.node).some(({ role, node }) => role === 'escape' && callTaking(node)),
  );
}

const mentionsSet = perFile(({ sourceCode }) => /\b(?:Readonly)?Set\b/.test(sourceCode.text));

/** Code such as `Array.isArray(tags) ? tags.length : tags.size` copes with either kind. */
function isTestedFirst(node: Node): boolean {
  const testsKind = (part: Node) => {
    const call = asMethodCall(part);
    const isInstanceTest = part.type === 'BinaryExpression' && part.operator === 'instanceof';
    const operand = isInstanceTest ? part.left : call?.name === 'isArray' && call.args[0];
    return !!operand && isSameReference(operand, node);
  };
  return guardsOf(node).some(({ test }) => nodesIn(test).some(testsKind));
}
