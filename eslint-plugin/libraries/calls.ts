import type { TSESTree } from '@typescript-eslint/utils';
import type { DedupeMethod } from '../../tooling/lodash.ts';
import type { Source } from '../syntax/bindings.ts';
import { asMethodCall, calledName, type Call } from '../syntax/calls.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { DEDUPE_NAMES, dedupeMethod } from './functions.ts';
import { OWN_PACKAGE, type LibraryValue } from './modules.ts';
import { resolveBinding, resolveSymbol } from './resolve.ts';

/** A call of a library's dedupe function, with its arguments sorted by their role. */
export interface LibraryCall extends LibraryValue, Arguments {
  readonly name: string;
  readonly method: DedupeMethod;
  /** The whole call, including the `(list)` that follows a curried function. */
  readonly node: Call;
}

interface Arguments {
  /** The lists, as far as they are in sight. In a chain, its previous step. */
  readonly lists: readonly TSESTree.Node[];
  /** The key or the comparator. */
  readonly criterion: TSESTree.Node | undefined;
  /** Whatever follows that. */
  readonly rest: readonly TSESTree.Node[];
  /** Whether this is a step of a chain or pipe, which cannot be replaced by a plain call. */
  readonly isStep: boolean;
}

/** Steps after which a chain holds a plain value again. */
const CHAIN_ENDS = ['value', 'valueOf', 'toJSON'];

export function asLibraryCall(source: Source, node: Call): LibraryCall | undefined {
  const callee = unwrap(node.callee);
  const hasKnownName = DEDUPE_NAMES.has(calledName(callee) ?? '');
  // A function may be imported under any name, but a member keeps its own.
  if (!hasKnownName && callee.type !== 'Identifier') return undefined;

  const chained = asChainStep(source, node);
  const value =
    chained?.value ??
    resolveBinding(source, callee) ??
    (hasKnownName ? resolveSymbol(source, callee) : undefined);
  const name = value?.name;
  const method = value && name !== undefined && dedupeMethod(value.library, name);
  if (!method) return undefined;

  const call = { ...value, name, method, node };
  if (chained) {
    return { ...call, ...listFirst(call, [chained.receiver, ...node.arguments]), isStep: true };
  }
  const isCurried =
    value.fp || (value.library === 'remeda' && node.arguments.length === criteria(method));
  return { ...call, ...(isCurried ? listLast(source, call) : listFirst(call, node.arguments)) };
}

type UnsortedCall = Omit<LibraryCall, keyof Arguments>;

function criteria({ by }: DedupeMethod): number {
  return by === 'item' ? 0 : 1;
}

function listFirst({ library, method }: UnsortedCall, args: readonly TSESTree.Node[]): Arguments {
  const takesManyLists = method.over === 'lists' && library !== OWN_PACKAGE;
  const count = takesManyLists ? Math.max(args.length - criteria(method), 1) : 1;
  return {
    lists: args.slice(0, count),
    criterion: method.by === 'item' ? undefined : args[count],
    rest: args.slice(count + criteria(method)),
    isStep: false,
  };
}

function listLast(source: Source, call: UnsortedCall): Arguments & { node: Call } {
  let { node } = call;
  const args: TSESTree.Node[] = [...node.arguments];
  while (node.parent.type === 'CallExpression' && node.parent.callee === node) {
    node = node.parent;
    args.push(...node.arguments);
  }
  // Only lodash puts the criterion before a second list.
  const position = call.library === 'lodash' ? 0 : call.node.arguments.length - 1;
  const [criterion] = args.splice(position, criteria(call.method));
  const isStep = args.length < (call.method.over === 'lists' ? 2 : 1);
  const lists = isStep ? [...pipedInto(source, node), ...args] : args;
  return { node, lists, criterion, rest: [], isStep };
}

/** The list in `pipe(list, step)`. */
function pipedInto(source: Source, step: Call): TSESTree.Node[] {
  const { parent } = step;
  if (parent.type !== 'CallExpression' || parent.arguments[1] !== step) return [];
  const pipe = resolveBinding(source, parent.callee);
  // lodash's `pipe` takes only functions.
  return pipe?.name === 'pipe' && pipe.library !== 'lodash' ? parent.arguments.slice(0, 1) : [];
}

/** Recognises the last step of `_(list).map(f).uniq()` or `chain(list).uniq()`. */
function asChainStep(
  source: Source,
  node: Call,
): { value: LibraryValue; receiver: TSESTree.Node } | undefined {
  const step = asMethodCall(node);
  const start = step && chainStart(source, step.receiver);
  return start && { value: { ...start, name: step.name }, receiver: step.receiver };
}

function chainStart(source: Source, node: TSESTree.Node): LibraryValue | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const called = resolveBinding(source, node.callee);
  if (called) return !called.fp && (called.name ?? 'chain') === 'chain' ? called : undefined;
  const step = asMethodCall(node);
  return step && !CHAIN_ENDS.includes(step.name) ? chainStart(source, step.receiver) : undefined;
}
