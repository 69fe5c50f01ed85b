import type { DedupeMethod } from '../../tooling/lodash/methods.ts';
import { findMisuse, type Misuse } from '../../tooling/lodash/misuse.ts';
import { curriedArity, curriedRolesOf, rolesOf, type Roles } from '../../tooling/lodash/roles.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { isNullish } from '../ast/bindings.ts';
import type { Call } from '../ast/calls.ts';
import { nameOf, unwrap } from '../ast/expressions.ts';
import { memoised, type Node } from '../ast/tree.ts';
import {
  callbackOf,
  describeArgument,
  isEquality,
  LIST_TO_COME,
  missingKeyOf,
  type LodashArgument,
} from './arguments.ts';
import { asChainStep } from './list-steps.ts';
import {
  DEDUPE_NAMES,
  dedupeMethod,
  resolveBinding,
  resolveSymbol,
  type LibraryValue,
} from './resolve.ts';

/** A call of a library's dedupe function, with its arguments sorted by their role. */
export interface LibraryCall extends Callee, Arguments {
  /** The whole call, including the `(list)` that follows a curried function. */
  readonly node: Call;
  /** Whether this is a step of a chain or pipe, which cannot be replaced by a plain call. */
  readonly isStep: boolean;
}

interface Callee extends LibraryValue {
  readonly name: string;
  readonly method: DedupeMethod;
}

interface Arguments {
  /** The lists, as far as they are in sight. In a chain, its previous step. */
  readonly lists: readonly Node[];
  /** The key or the comparator. */
  readonly criterion: Node | undefined;
  /** The options of this package's functions, and what other libraries ignore. */
  readonly rest: readonly Node[];
  /** The argument by which the call does not do what it appears to. */
  readonly misuse?: Misuse<LodashArgument> | undefined;
}

export const asLibraryCall = memoised((node: Call): LibraryCall | undefined => {
  const name = unwrap(node.callee);
  const hasKnownName = DEDUPE_NAMES.has(nameOf(name) ?? '');
  // A function may be imported under any name, but a member keeps its own.
  if (!hasKnownName && name.type !== 'Identifier') return undefined;

  const step = asChainStep(node);
  const value =
    step?.value ?? resolveBinding(name) ?? (hasKnownName ? resolveSymbol(name) : undefined);
  const method = value?.name === undefined ? undefined : dedupeMethod(value.library, value.name);
  if (value?.name === undefined || !method) return undefined;

  const callee = { ...value, name: value.name, method };
  const isCurried =
    value.fp || (value.library === 'remeda' && node.arguments.length === criteria(method));
  if (isCurried && !step) {
    return (value.library === 'lodash' ? curriedCall : dataLastCall)(callee, node);
  }
  const args = step ? [step.receiver, ...node.arguments] : node.arguments;
  return { ...callee, node, isStep: !!step, ...plainArguments(callee, args) };
});

function criteria({ by }: DedupeMethod): number {
  return by === 'item' ? 0 : 1;
}

function plainArguments(callee: Callee, given: readonly Node[]): Arguments {
  const { library, method } = callee;
  if (library === 'lodash') {
    const described = given.map(describeArgument);
    return lodashArguments(method, rolesOf(method, described));
  }
  // Before the key, underscore may be told whether the list is sorted.
  const isSortedFlag = (node: Node, index: number) =>
    library === 'underscore' && index === 1 && describeArgument(node).kind === 'boolean';
  const args = given.filter((node, index) => !isSortedFlag(node, index));
  const manyLists = library === 'es-toolkit' ? 2 : args.length;
  const count = method.over === 'lists' && library !== OWN_PACKAGE ? manyLists : 1;
  const criterion = method.by === 'item' ? undefined : args[count];
  const rest = args.slice(count + criteria(method));
  return { lists: args.slice(0, count), criterion, rest, misuse: mixUp(callee, criterion) };
}

function lodashArguments(method: DedupeMethod, roles: Roles<LodashArgument>): Arguments {
  const lists = roles.lists.flatMap(({ node }) => node ?? []);
  const path = roles.criterion?.kind === 'path' ? roles.criterion.node : undefined;
  const missingKey = path && missingKeyOf(path, lists);
  const criterion = roles.criterion && { ...roles.criterion, missingKey };
  return {
    lists,
    criterion: criterion?.node,
    rest: roles.ignored.flatMap(({ node }) => (node && !isNullish(node) ? node : [])),
    // While a curried function waits for its key, there is nothing to judge.
    misuse: criterion && !criterion.node ? undefined : findMisuse(method, { ...roles, criterion }),
  };
}

/** A comparator in the place of a key, or the reverse, which is wrong in every library. */
function mixUp({ library, method }: Callee, node: Node | undefined): Arguments['misuse'] {
  const callback = node && callbackOf(node);
  if (!callback) return undefined;
  const argument = { kind: 'function', node, callback } as const;
  if (method.by === 'comparator') {
    return callback.most === 1 ? { id: 'keyAsComparator', argument } : undefined;
  }
  // Where a key function also gets the index, only a known comparison shows the mistake.
  const isComparator = ['underscore', 'remeda', 'es-toolkit'].includes(library)
    ? isEquality(node)
    : callback.least >= 2 && callback.answersYesOrNo;
  return isComparator ? { id: 'comparatorAsKey', argument } : undefined;
}

/** lodash/fp collects its arguments over any number of calls. */
function curriedCall(callee: Callee, first: Call): LibraryCall {
  const { method } = callee;
  let node = first;
  const args: Node[] = [...node.arguments];
  while (node.parent.type === 'CallExpression' && node.parent.callee === node) {
    node = node.parent;
    args.push(...node.arguments);
  }
  const described = args.map(describeArgument);
  const roles = curriedRolesOf(method, described, LIST_TO_COME);
  const isStep = args.length < curriedArity(method);
  return { ...callee, node, isStep, ...lodashArguments(method, roles) };
}

/** In remeda and es-toolkit/fp, `unionBy(b, key)(a)` and `pipe(a, unionBy(b, key))` start with `a`. */
function dataLastCall(callee: Callee, first: Call): LibraryCall {
  const others: Node[] = [...first.arguments];
  const criterion = callee.method.by === 'item' ? undefined : others.pop();
  const outer = first.parent.type === 'CallExpression' ? first.parent : undefined;
  const isApplied = outer?.callee === first;
  const isPiped = outer?.arguments[1] === first && resolveBinding(outer.callee)?.name === 'pipe';
  const lists = [...(isApplied || isPiped ? outer.arguments.slice(0, 1) : []), ...others];
  const node = isApplied ? outer : first;
  const misuse = mixUp(callee, criterion);
  return { ...callee, node, isStep: !isApplied, lists, criterion, rest: [], misuse };
}
