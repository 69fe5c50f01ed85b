/** Describes a site's arguments in the terms in which `tooling` decides what lodash makes of them. */
import { Node, SyntaxKind, type Type } from 'ts-morph';
import {
  kindOfEither,
  type Argument,
  type ArgumentKind,
  type MissingKey,
} from '../../tooling/lodash/argument.ts';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import { curriedRolesOf, rolesOf, type Roles } from '../../tooling/lodash/roles.ts';
import type { Operand, Site } from '../sites/site.ts';
import { stringValueOf, unwrap } from '../syntax/expressions.ts';
import { callbackOf } from './callbacks.ts';
import {
  hasUnknownBase,
  isList,
  itemTypesOf,
  kindOf,
  kindsOfType,
  membersOf,
  type Kind,
} from './type-kinds.ts';
import { kindsOf, kindsOfChain, type Evidence } from './value-kinds.ts';
import { definitionOf } from './visible-values.ts';

export interface DescribedArgument extends Argument, Operand {
  /** Every kind that it may have. For a spread, those of the arguments that it gives. */
  readonly kinds: readonly Kind[];
  /** If it is a list, the types of its items, with `undefined` for any that cannot be told. */
  readonly items: readonly (Type | undefined)[];
}

const ARGUMENT_KINDS: Record<Kind, ArgumentKind> = {
  nullish: 'nullish',
  boolean: 'boolean',
  string: 'path',
  number: 'path',
  symbol: 'path',
  function: 'function',
  array: 'list',
  'array-like': 'list',
  object: 'object',
  falsy: 'unknown',
  other: 'unknown',
  unknown: 'unknown',
};

const UNKNOWN_LIST: DescribedArgument = { kind: 'unknown', kinds: ['unknown'], items: [undefined] };

const MAX_TYPE_LENGTH = 60;

export function rolesAt(site: Site, evidence: Evidence): Roles<DescribedArgument> {
  const method = DEDUPE_METHODS[site.name];
  const args = site.operands.map((operand) => describe(operand, site, evidence));
  const roles = site.isCurried ? curriedRolesOf(method, args, UNKNOWN_LIST) : rolesOf(method, args);
  const { criterion, lists } = roles;
  const path = criterion?.node && stringValueOf(definitionOf(criterion.node, evidence));
  const items = lists.flatMap((list) => list.items);
  if (!criterion || path === undefined || !items.every((item) => item !== undefined)) return roles;
  return { ...roles, criterion: { ...criterion, missingKey: missingKeyOf(path, items, evidence) } };
}

function describe({ node, isSpread }: Operand, site: Site, evidence: Evidence): DescribedArgument {
  if (!node)
    return 'chain' in site.shape ? describeChain(site.shape.chain, evidence) : UNKNOWN_LIST;
  if (isSpread) return describeSpread(node, evidence);
  const kinds = kindsOf(node, evidence);
  const kind = kindOfEither(kinds.map((each) => ARGUMENT_KINDS[each]));
  return {
    node,
    kind,
    kinds,
    items: itemTypesOf(evidence.types.typeOf(node)),
    callback: kind === 'function' ? callbackOf(node, evidence) : undefined,
    isListOfStrings: isListOfStrings(unwrap(node)),
  };
}

function describeSpread(node: Node, evidence: Evidence): DescribedArgument {
  const { types } = evidence;
  const lists = itemTypesOf(types.typeOf(node));
  const typed = lists.flatMap((list) => (list ? kindsOfType(list) : 'unknown'));
  const written = definitionOf(node, evidence).asKind(SyntaxKind.ArrayLiteralExpression);
  const visible = (written?.getElements() ?? [])
    .filter((element) => !Node.isSpreadElement(element) && !Node.isOmittedExpression(element))
    .flatMap((element) => kindsOf(element, evidence));
  return {
    node,
    isSpread: true,
    kind: 'spread',
    kinds: [...typed, ...visible, ...(types.tracksNull ? [] : (['unknown'] as const))],
    items: lists.flatMap((list) => list && itemTypesOf(list)),
  };
}

/** Describes the value of a chain so far. */
function describeChain(chain: Node, evidence: Evidence): DescribedArgument {
  // lodash's types call a chain over a list `Collection<Item>` or `CollectionChain<Item>`.
  const type = evidence.types.typeOf(chain);
  const isCollection = type.getSymbol()?.getName().startsWith('Collection') ?? false;
  const items = [isCollection ? type.getTypeArguments()[0] : undefined];
  const traced = kindsOfChain(chain, evidence);
  const isProved = isCollection && evidence.types.tracksNull;
  if (traced.every(isList)) return { kind: 'list', kinds: traced, items };
  return isProved
    ? { kind: 'list', kinds: ['array-like', 'nullish'], items }
    : { kind: 'unknown', kinds: traced, items };
}

function isListOfStrings(node: Node): boolean {
  const elements = Node.isArrayLiteralExpression(node) ? node.getElements() : [];
  return elements.length > 0 && elements.every((each) => stringValueOf(each) !== undefined);
}

/** The first step of a path that the types prove no item to have. In any doubt, there is none. */
function missingKeyOf(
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
