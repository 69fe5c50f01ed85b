/** Which assignment of a variable or field a given read sees. */
import type { TSESTree } from '@typescript-eslint/utils';
import type { Source } from '../syntax/bindings.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import type { Place, Write } from './places.ts';

/** The last write that is sure to have run before `read`, and those after it that may have. */
export function writesBefore(
  { writes }: Place,
  read: TSESTree.Node,
): { certain: Write | undefined; possible: Write[] } {
  const earlier = writes.filter(({ target, value }) => precedes(value ?? target, read));
  const last = earlier.findLastIndex(({ target }) => isAlwaysRunBefore(target, read));
  return { certain: earlier[last], possible: earlier.slice(last + 1) };
}

function isAlwaysRunBefore({ parent: assignment }: TSESTree.Node, read: TSESTree.Node): boolean {
  const isPlain =
    assignment?.type === 'VariableDeclarator' ||
    (assignment?.type === 'AssignmentExpression' && assignment.operator === '=');
  if (!isPlain || !/Declaration$|^ExpressionStatement$/.test(assignment.parent.type)) return false;
  const holder = assignment.parent.parent;
  const block = holder?.type === 'ExportNamedDeclaration' ? holder.parent : holder;
  // The markup of a component comes after its script, and sees all that the script declares.
  const isTopLevel = block !== undefined && /^Program$|ScriptElement$/.test(block.type);
  return isTopLevel || (block?.type === 'BlockStatement' && contains(block, read));
}

/** The reads that see `value`, where a variable is given one value after another. */
export function readsSeeing(
  source: Source,
  place: Place,
  value: TSESTree.Node,
): readonly TSESTree.Node[] {
  const { variableScope } = source.getScope(value);
  const isInSequence = (node: TSESTree.Node) =>
    source.getScope(node).variableScope === variableScope;
  if (place.writes.length < 2 || !place.reads.every(isInSequence)) return place.reads;
  return place.reads.filter((read) => {
    const { certain, possible } = writesBefore(place, read);
    return [certain, ...possible].some((write) => write?.value && contains(write.value, value));
  });
}
