import { Node, SyntaxKind } from 'ts-morph';
import { isDedupeMethodName } from '../../tooling/lodash/methods.ts';
import { asMember, callOf, stringValueOf } from '../syntax/expressions.ts';
import { isWrittenTo } from '../syntax/names.ts';
import type { Scope } from './evaluation-order.ts';
import { memberOf, wholeLibrary, type LodashValue } from './lodash-value.ts';
import { lodashModulesIn } from './trace-lodash.ts';

const MOCKS_MODULE = /^(?:mock|doMock|setMock|unstable_mockModule)$/;
const MOCKS_FUNCTION = /^(?:spyOn|spy|stub|replace|method)$/;

/** Where a script swaps lodash, or a part of it, for something else. */
export function findMocks({ script, tracer }: Scope): Map<Node, LodashValue> {
  const mocks = new Map<Node, LodashValue>();
  for (const [node, value] of tracer.uses) {
    // Every function that takes a key reads it through `_.iteratee`.
    const replaced = value.name === 'iteratee' ? wholeLibrary(value) : value;
    if (isWrittenTo(node)) mocks.set(node, replaced);
    const mixedIn = value.name === 'mixin' ? dedupeNamesIn(callOf(node)?.getArguments()) : [];
    if (mixedIn.length > 0) mocks.set(node, { ...value, name: mixedIn[0] });
  }
  for (const [node, value] of tracer.exits) {
    const part = memberOf(value, spiedOnMemberOf(node));
    if (part) mocks.set(node.getParentOrThrow(), part);
  }
  for (const value of lodashModulesIn(script)) {
    const call = callThatMocks(value);
    if (call) mocks.set(call, value);
  }
  return mocks;
}

/** The `uniq` of `mixin({ uniq: mine })`, given the arguments. */
function dedupeNamesIn(args: readonly Node[] = []): string[] {
  return args
    .flatMap((each) => each.asKind(SyntaxKind.ObjectLiteralExpression)?.getProperties() ?? [])
    .map((property) => (Node.isSpreadAssignment(property) ? '' : property.getName()))
    .filter(isDedupeMethodName);
}

/** The `'uniq'` of `spyOn(_, 'uniq')`, given the `_`. */
export function spiedOnMemberOf(subject: Node): string | undefined {
  const call = subject.getParentIfKind(SyntaxKind.CallExpression);
  const method = asMember(call?.getExpression())?.name ?? call?.getExpression().getText() ?? '';
  return MOCKS_FUNCTION.test(method) ? stringValueOf(call?.getArguments()[1]) : undefined;
}

/** The call `mock('lodash', factory)` or `mock(import('lodash'), factory)`. */
function callThatMocks({ loader, kind }: LodashValue): Node | undefined {
  let call = loader.getParentIfKind(SyntaxKind.CallExpression);
  if (Node.isImportExpression(call?.getExpression())) {
    call = call.getParentIfKind(SyntaxKind.CallExpression);
  }
  if (!MOCKS_MODULE.test(asMember(call?.getExpression())?.name ?? '')) return undefined;
  // A factory that names no dedupe function passes the real ones on, or has none.
  const names = call?.getArguments()[1]?.getDescendantsOfKind(SyntaxKind.Identifier);
  const sparesDedupe =
    kind === 'library' && names?.every((name) => !isDedupeMethodName(name.getText()));
  return sparesDedupe ? undefined : call;
}
