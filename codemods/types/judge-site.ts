import { ts } from 'ts-morph';
import { DEDUPE_METHODS } from '../../tooling/lodash.ts';
import type { Criterion, Form, List } from '../edits/form.ts';
import type { Scope } from '../sites/evaluation.ts';
import type { Operand, Refusal, Site } from '../sites/site.ts';
import { asMember, rangeOf, unwrap } from '../source/syntax.ts';
import { itemTypesAt, judgeList } from './judge-lists.ts';
import { lacksPath } from './lacks-path.ts';
import { meetsStricterEquality } from './stricter-equality.ts';
import { kindsOf } from './type-kinds.ts';
import type { Types } from './workspace.ts';

/** A site's arguments as the runtime will take them. */
export interface Judgement {
  readonly lists: readonly List[];
  /** The ways to write its key or comparator, best first. */
  readonly criteria: readonly Form['by'][];
}

interface Evidence extends Scope {
  readonly site: Site;
  readonly types: Types;
  /** Whether the project's compiler checks this script, so that its types can be relied on. */
  readonly isChecked: boolean;
}

/** Decides from a site's types whether the runtime will do what lodash did. */
export function judgeSite(evidence: Evidence): Judgement | Refusal {
  const { site, types } = evidence;
  const parts = splitOperands(evidence);
  if ('reason' in parts) return parts;

  const lists: List[] = [];
  for (const operand of parts.lists) {
    const list = judgeList(operand, site, types);
    if ('reason' in list) return list;
    lists.push(list);
  }
  const { last: node } = parts;
  if (!node || isNullish(node)) return { lists, criteria: [undefined] };
  const items = itemTypesAt(lists, site, types);
  const judge = DEDUPE_METHODS[site.name].by === 'iteratee' ? judgeKey : judgeComparator;
  const criteria = judge(node, items, evidence);
  return 'reason' in criteria
    ? criteria
    : { lists, criteria: criteria.map((as) => ({ node, as })) };
}

function splitOperands({
  site: { name, operands, origin },
  types,
  origins,
}: Evidence): { lists: readonly Operand[]; last?: ts.Expression | undefined } | Refusal {
  const { over, by } = DEDUPE_METHODS[name];
  const hidden = { reason: 'a spread hides which argument is which' };
  if (over !== 'lists') {
    const [list, last] = operands;
    if (!list) return { reason: `likely bug: ${name} is given no list` };
    if (operands.some(({ isSpread }) => isSpread)) return hidden;
    if (last && by === 'item') {
      const instead = `did you mean ${name}By?`;
      return {
        reason: `likely bug: ${name} has ignored a second argument since lodash 4; ${instead}`,
      };
    }
    if (operands.length > 2) {
      return { reason: `likely bug: ${name} ignores all keys but the first` };
    }
    return { lists: [list], last: last?.node };
  }

  const { node, isSpread } = operands.at(-1) ?? {};
  if (by === 'item' || !node || (operands.length === 1 && !isSpread)) return { lists: operands };
  if (isSpread) return hidden;
  // lodash takes the last argument for one more list if it is one.
  const kinds = kindsOf(types.at(rangeOf(node)), types.checker);
  const followsOneList = operands.length === 2 && !operands[0]?.isSpread;
  if (followsOneList && kinds.has('unknown') && !origins.of(node)) {
    return { reason: `its last argument may be a second list, which ${name} would merge` };
  }
  const isOneMoreList = kinds.has('list') && !origin.module.fp && !isListOfStrings(unwrap(node));
  return isOneMoreList && [...kinds].every((kind) => kind === 'list' || kind === 'nullish')
    ? { lists: operands }
    : { lists: operands.slice(0, -1), last: node };
}

function judgeKey(
  node: ts.Expression,
  items: ts.Type[],
  evidence: Evidence,
): Criterion[] | Refusal {
  const { site, types, isChecked, script } = evidence;
  const { checker } = types;
  const type = types.at(rangeOf(node));
  const kinds = kindsOf(type, checker);
  if (kinds.has('list') || kinds.has('object')) {
    const meaning =
      site.name === 'unionBy' && !kinds.has('object') ? 'one more list' : 'a test for a match';
    return kinds.has('string') || kinds.has('function')
      ? { reason: 'the key may be an array or object, which lodash reads as a test for a match' }
      : { reason: `likely bug: lodash reads an array or object here as ${meaning}, not as keys` };
  }
  if (
    kinds.has('other') ||
    (checker.isTypeAssignableTo(type, checker.getFalseType()) && kinds.has('falsy'))
  ) {
    return { reason: 'likely bug: the key may be a boolean' };
  }
  if (isLodashIsEqual(node, evidence)) {
    return { reason: `likely bug: ${site.name} takes a key, and isEqual is a comparator` };
  }
  if (type.isStringLiteral() && lacksPath(items, type.value, checker)) {
    // JavaScript adds properties freely, so there a name is suspect only if nothing else uses it.
    const isUsed = (step: string): boolean =>
      script.nodes.some((other) => ts.isIdentifier(other) && other.text === step);
    if (
      isChecked ||
      !type.value.split(/[.[\]]+/).every((step) => /^\d*$/.test(step) || isUsed(step))
    ) {
      const path = JSON.stringify(type.value);
      return { reason: `likely bug: the items' type has no ${path}, so all count as duplicates` };
    }
  }

  const isString =
    checker.isTypeAssignableTo(type, checker.getStringType()) && !kinds.has('unknown');
  if (!isChecked) return ['key'];
  if (isString) return type.flags & ts.TypeFlags.String ? ['path'] : ['key', 'path'];
  return isRepeatable(node) ? ['key', 'path-or-key'] : ['key'];
}

function judgeComparator(
  node: ts.Expression,
  items: ts.Type[],
  evidence: Evidence,
): Criterion[] | Refusal {
  const { site, types } = evidence;
  if (isLodashIsEqual(node, evidence)) {
    return meetsStricterEquality(items, types.checker) ? ['comparator'] : ['deep'];
  }
  const kinds = [...kindsOf(types.at(rangeOf(node)), types.checker)];
  if (!kinds.every((kind) => ['function', 'unknown', 'nullish'].includes(kind))) {
    return { reason: `likely bug: ${site.name} ignores a comparator that is not a function` };
  }
  return ['comparator'];
}

function isLodashIsEqual(node: ts.Node, { origins }: Scope): boolean {
  const { kind, name, module, obstacle } = origins.of(node) ?? {};
  return (
    kind === 'function' && !obstacle && (name === 'isEqual' || (name === 'equals' && !!module?.fp))
  );
}

function isNullish(node: ts.Node): boolean {
  return ['null', 'undefined', 'void 0'].includes(node.getText());
}

function isListOfStrings(node: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(node) &&
    node.elements.length > 0 &&
    node.elements.every(ts.isStringLiteralLike)
  );
}

/** Whether an expression is a name or a chain of properties, and so can be written twice. */
function isRepeatable(node: ts.Node): boolean {
  const object = asMember(node)?.object;
  if (object) return isRepeatable(object);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}
