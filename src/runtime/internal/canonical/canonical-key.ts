import type { Plan } from '../arguments/plan.ts';
import { needsSlicing, seeded } from './native-key.ts';
import { alwaysNeedsToken, tokenFor, type TokenTable } from './tokens.ts';

export function needsToken(plan: Plan, key: unknown): boolean {
  return alwaysNeedsToken(plan) || needsSlicing(key);
}

/** Gives a value that a native Map compares as the plan compares keys. Nearly every key is its own. */
export function canonicalKey(tokens: TokenTable, plan: Plan, key: unknown): unknown {
  return needsToken(plan, key) ? tokenFor(tokens, plan, key, 0) : seeded(key);
}

/** As `canonicalKey`, for a lookup. Where a key has no token, it gives a value that no Map holds. */
export function findCanonicalKey(tokens: TokenTable, plan: Plan, key: unknown): unknown {
  return needsToken(plan, key) ? (tokenFor(tokens, plan, key) ?? {}) : seeded(key);
}
