import type { TSESTree } from '@typescript-eslint/utils';
import type { DedupeMethod } from '../../tooling/lodash/methods.ts';
import { findMisuse, type Misuse } from '../../tooling/lodash/misuse.ts';
import { curriedArity, curriedRolesOf, rolesOf, type Roles } from '../../tooling/lodash/roles.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import type { Source } from '../syntax/bindings.ts';
import { calledName, type Call } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import { isNullish } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { describeArgument, LIST_TO_COME, missingKeyOf, type LodashArgument } from './arguments.ts';
import { asChainStep } from './chains.ts';
import { DEDUPE_NAMES, dedupeMethod } from './functions.ts';
import type { LibraryValue } from './modules.ts';
import { resolveBinding, resolveSymbol } from './resolve.ts';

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
  readonly lists: readonly TSESTree.Node[];
  /** The key or the comparator. */
  readonly criterion: TSESTree.Node | undefined;
  /** The options of this package's functions, and what other libraries ignore. */
  readonly rest: readonly TSESTree.Node[];
  /** The argument by which a call of lodash 4 does not do what it appears to. */
  readonly misuse?: Misuse<LodashArgument> | undefined;
}

export function asLibraryCall(file: File, node: Call): LibraryCall | undefined {
  const source = file.sourceCode;
  const name = unwrap(node.callee);
  const hasKnownName = DEDUPE_NAMES.has(calledName(name) ?? '');
  // A function may be imported under any name, but a member keeps its own.
  if (!hasKnownName && name.type !== 'Identifier') return undefined;

  const step = asChainStep(source, node);
  const value =
    step?.value ??
    resolveBinding(source, name) ??
    (hasKnownName ? resolveSymbol(source, name) : undefined);
  const method = value?.name === undefined ? undefined : dedupeMethod(value.library, value.name);
  if (value?.name === undefined || !method) return undefined;

  const callee = { ...value, name: value.name, method };
  const isCurried =
    value.fp || (value.library === 'remeda' && node.arguments.length === criteria(method));
  if (isCurried && !step) return curriedCall(file, callee, node);
  const args = step ? [step.receiver, ...node.arguments] : node.arguments;
  return { ...callee, node, isStep: !!step, ...plainArguments(file, callee, args) };
}

function criteria({ by }: DedupeMethod): number {
  return by === 'item' ? 0 : 1;
}

function plainArguments(file: File, callee: Callee, args: readonly TSESTree.Node[]): Arguments {
  const { library, method } = callee;
  if (library === 'lodash') {
    const described = args.map((node) => describeArgument(file.sourceCode, node));
    return lodashArguments(file, method, rolesOf(method, described));
  }
  const takesManyLists = method.over === 'lists' && library !== OWN_PACKAGE;
  const count = takesManyLists ? Math.max(args.length - criteria(method), 1) : 1;
  return {
    lists: args.slice(0, count),
    criterion: method.by === 'item' ? undefined : args[count],
    rest: args.slice(count + criteria(method)),
  };
}

function lodashArguments(
  file: File,
  method: DedupeMethod,
  roles: Roles<LodashArgument>,
): Arguments {
  const lists = roles.lists.flatMap(({ node }) => node ?? []);
  const path = roles.criterion?.kind === 'path' ? roles.criterion.node : undefined;
  const missingKey = path && missingKeyOf(file, path, lists);
  const criterion = roles.criterion && { ...roles.criterion, missingKey };
  return {
    lists,
    criterion: criterion?.node,
    rest: roles.ignored.flatMap(({ node }) =>
      node && !isNullish(file.sourceCode, node) ? node : [],
    ),
    // While a curried function waits for its key, there is nothing to judge.
    misuse: criterion && !criterion.node ? undefined : findMisuse(method, { ...roles, criterion }),
  };
}

function curriedCall(file: File, callee: Callee, first: Call): LibraryCall {
  const { library, method } = callee;
  let node = first;
  const args: TSESTree.Node[] = [...node.arguments];
  while (node.parent.type === 'CallExpression' && node.parent.callee === node) {
    node = node.parent;
    args.push(...node.arguments);
  }
  const isStep = args.length < curriedArity(method);
  if (library === 'lodash') {
    const described = args.map((arg) => describeArgument(file.sourceCode, arg));
    const roles = curriedRolesOf(method, described, LIST_TO_COME);
    return { ...callee, node, isStep, ...lodashArguments(file, method, roles) };
  }
  const [criterion] = args.splice(first.arguments.length - 1, criteria(method));
  const lists = isStep ? [...pipedInto(file.sourceCode, node), ...args] : args;
  return { ...callee, node, isStep, lists, criterion, rest: [] };
}

/** The list in `pipe(list, step)`. */
function pipedInto(source: Source, step: Call): TSESTree.Node[] {
  const { parent } = step;
  if (parent.type !== 'CallExpression' || parent.arguments[1] !== step) return [];
  const pipe = resolveBinding(source, parent.callee);
  // lodash's `pipe` takes only functions.
  return pipe?.name === 'pipe' && pipe.library !== 'lodash' ? parent.arguments.slice(0, 1) : [];
}
