import type { Type } from 'ts-morph';
import type { MissingKey } from '../../tooling/lodash/argument.ts';
import type { Evidence } from './value-kinds.ts';
import { hasUnknownBase, kindOf, membersOf } from './type-kinds.ts';

const MAX_TYPE_LENGTH = 60;

/** The first step of a path that the types prove no item to have. In any doubt, there is none. */
export function missingKeyOf(
  path: string,
  items: readonly Type[],
  { script, types }: Evidence,
): MissingKey | undefined {
  // lodash reads a property named by the whole path, where there is one.
  const hasQuotedStep = /["']/.test(path);
  if (hasQuotedStep || childrenOf(items, path)?.length !== 0) return undefined;

  let owners = items;
  for (const key of path.match(/[^.[\]]+/g) ?? []) {
    const children = childrenOf(owners, key);
    if (!children) return undefined;
    if (children.length === 0) {
      const members = presentMembersOf(owners);
      const type = members.map((member) => member.getText(types.file)).join(' | ');
      const keys = members.flatMap((member) => member.getApparentProperties());
      return {
        key,
        type: type.length > MAX_TYPE_LENGTH ? `${type.slice(0, MAX_TYPE_LENGTH)}...` : type,
        keys: keys.map((symbol) => symbol.getName()),
        isTypeScript: script.isTypeScript && types.isChecked,
      };
    }
    owners = children;
  }
  return undefined;

  /** The types under a key, or `undefined` where the owners may have any key. */
  function childrenOf(parents: readonly Type[], key: string): Type[] | undefined {
    const members = presentMembersOf(parents);
    if (members.length === 0 || members.some(isOpen)) return undefined;
    return members.flatMap((member) => {
      const type = member.getApparentType();
      const property = type.getApparentProperty(key)?.getTypeAtLocation(types.file);
      const item = Number.isNaN(Number(key)) ? undefined : type.getNumberIndexType();
      return property ?? item ?? type.getStringIndexType() ?? [];
    });
  }
}

function presentMembersOf(types: readonly Type[]): Type[] {
  return types.flatMap(membersOf).filter((member) => kindOf(member) !== 'nullish');
}

function isOpen(type: Type): boolean {
  return kindOf(type) === 'unknown' || hasUnknownBase(type);
}
