import type { Node } from 'ts-morph';
import { chainAfter, chainStartedBy, type Chain } from '../../tooling/lodash/chains.ts';
import type { LodashModule } from '../../tooling/lodash/modules.ts';

/** The part of lodash that an expression holds. */
export interface LodashValue {
  /** `_`, `_.uniq`, `_(xs)` or `_(xs).uniq`. */
  readonly kind: 'library' | 'function' | 'chain' | 'step';
  /** The name of the function or step. */
  readonly name?: string | undefined;
  readonly chain?: Chain | undefined;
  readonly module: LodashModule;
  /** The module's name in the import or `require` that loaded it, or the global's name. */
  readonly loader: Node;
  /** Why no use of it can be migrated. */
  readonly blocker?: string | undefined;
  /** Whether it may well be no lodash at all: a global `_` is as often the function that translates. */
  readonly isGuess?: boolean;
}

/** Functions that give a library which may differ from the one that they are called on. */
const LIBRARY_MAKERS = new Set(['runInContext', 'noConflict', 'convert', 'mixin']);

export function wholeLibrary(part: LodashValue): LodashValue {
  return { ...part, kind: 'library', name: undefined };
}

/** What `value.name` holds. */
export function memberOf(value: LodashValue, name: string | undefined): LodashValue | undefined {
  if (name === undefined) return undefined;
  if (name === 'default') return value;
  if (value.kind === 'library') return { ...value, kind: 'function', name };
  return value.kind === 'chain' ? { ...value, kind: 'step', name } : undefined;
}

/** What `value(...)` holds. */
export function resultOf(value: LodashValue): LodashValue | undefined {
  const { kind, name, chain } = value;
  if (kind === 'chain') return undefined;
  if (kind === 'function' && LIBRARY_MAKERS.has(name ?? '')) {
    return blocked(wholeLibrary(value), MAY_BE_SOMETHING_ELSE);
  }
  const next = chain ? chainAfter(chain, name ?? '') : chainStartedBy(name);
  return next && { ...value, kind: 'chain', name: undefined, chain: next };
}

export const MAY_BE_SOMETHING_ELSE =
  'this may be something other than lodash as it is published; import the function directly';

/** Gives a value a blocker, unless it has one already. */
export function blocked(value: LodashValue, blocker: string | undefined): LodashValue {
  return { ...value, blocker: value.blocker ?? blocker };
}

export function isFunctionOrStep({ kind }: LodashValue): boolean {
  return kind === 'function' || kind === 'step';
}
