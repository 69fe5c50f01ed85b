import type { ts } from 'ts-morph';
import { hasUnknownBase, kindOf, membersOf } from './type-kinds.ts';

/** Whether the types prove that no item has this path. In any doubt, they do not. */
export function lacksPath(
  items: readonly ts.Type[],
  path: string,
  checker: ts.TypeChecker,
): boolean {
  const lacks = (types: readonly ts.Type[], steps: readonly string[]): boolean => {
    const [step, ...rest] = steps;
    const members = types
      .flatMap((type) => membersOf(type, checker))
      .filter((member) => kindOf(member, checker) !== 'nullish');
    if (step === undefined || members.length === 0) return false;
    return members.every((member) => {
      if (kindOf(member, checker) === 'unknown' || hasUnknownBase(member, checker)) return false;
      const children = childrenOf(checker.getApparentType(member), step, checker);
      return children.length === 0 || lacks(children, rest);
    });
  };
  const hasQuotedStep = /["']/.test(path);
  return !hasQuotedStep && lacks(items, [path]) && lacks(items, path.match(/[^.[\]]+/g) ?? []);
}

function childrenOf(type: ts.Type, step: string, checker: ts.TypeChecker): ts.Type[] {
  const property = checker.getPropertyOfType(type, step);
  if (property) return [checker.getTypeOfSymbol(property)];
  const key = Number.isNaN(Number(step)) ? undefined : checker.getNumberType();
  return checker
    .getIndexInfosOfType(type)
    .filter(
      ({ keyType }) =>
        keyType === key || checker.isTypeAssignableTo(checker.getStringLiteralType(step), keyType),
    )
    .map((signature) => signature.type);
}
