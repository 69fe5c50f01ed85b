import type { TSESTree } from '@typescript-eslint/utils';
import { dependsOn, localValue, refersTo, type Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { soleResult, type FunctionNode } from '../syntax/functions.ts';
import { integerValue } from '../syntax/literals.ts';
import { isSameReference } from '../syntax/references.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { conjuncts } from './predicate.ts';
import { amongItems, asSearch, asSearchTest, type Search } from './search.ts';

/**
 * The search in `list.filter((item, index, all) => all.indexOf(item) === index)` and its kin. The
 * list is absent where the callback is in another file.
 */
export function searchOfFilter(
  source: Source,
  callback: FunctionNode,
  list: TSESTree.Node | undefined,
): Search | undefined {
  const test = finalTest(source, callback);
  if (!test) return undefined;
  const conditions = conjuncts(test);
  const [search] = conditions.flatMap((node) => searchOfTest(source, list, callback, node) ?? []);
  const narrowsType = callback.returnType?.typeAnnotation.type === 'TSTypePredicate';
  const doesMore = conditions.length > 1 || narrowsType || search?.keepsRepeats === true;
  return search && { ...amongItems(search), doesMore };
}

function searchOfTest(
  source: Source,
  list: TSESTree.Node | undefined,
  callback: FunctionNode,
  test: TSESTree.Node,
): Search | undefined {
  const [item, ...others] = callback.params;
  if (!item) return undefined;
  const [index, all] = others;
  const visit = {
    item,
    others: [...others, ...(callback.body.type === 'BlockStatement' ? [callback.body] : [])],
  };
  const searchIn = (node: TSESTree.Node) =>
    asSearch(source, localValue(source, node, callback.body), visit);
  const isWholeList = (node: TSESTree.Node) =>
    refersTo(source, node, all) || (!!list && isSameReference(source, node, list));

  if (test.type === 'BinaryExpression' && /^[=!]==?$/.test(test.operator)) {
    for (const [found, expected] of [
      [test.left, test.right],
      [test.right, test.left],
    ] as const) {
      if (!refersTo(source, expected, index) && !refersTo(source, expected, item)) continue;
      const search = searchIn(found);
      const gives = refersTo(source, expected, index) ? 'index' : 'item';
      // `all.find((other) => other === item) === item` holds for every item.
      const isVacuous = gives === 'item' && search?.comparison.by === 'item';
      if (search?.gives !== gives || isVacuous || !isWholeList(search.list)) return undefined;
      return {
        ...search,
        keepsLast: /last/i.test(search.name),
        keepsRepeats: test.operator.startsWith('!'),
      };
    }
  }

  // What is left is `!all.slice(0, index).includes(item)`.
  const earlier = index && asSearchTest(source, test, searchIn);
  const slice = earlier && !earlier.ifFound ? asMethodCall(earlier.search.list) : undefined;
  const isEarlierItems =
    slice?.name === 'slice' &&
    isWholeList(slice.receiver) &&
    integerValue(slice.args[0]) === 0 &&
    refersTo(source, slice.args[1], index);
  return isEarlierItems ? earlier?.search : undefined;
}

/** What a callback returns, if before that it at most gives the search a name. */
function finalTest(source: Source, callback: FunctionNode): TSESTree.Node | undefined {
  const [first, second] = callback.body.type === 'BlockStatement' ? callback.body.body : [];
  const isNamed = first?.type === 'VariableDeclaration' && first.declarations.length === 1;
  if (!isNamed || second?.type !== 'ReturnStatement') return soleResult(callback);
  const test = second.argument ?? undefined;
  return test && dependsOn(source, test, [first]) ? unwrap(test) : undefined;
}
