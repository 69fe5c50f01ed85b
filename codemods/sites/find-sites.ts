import type { Node } from 'ts-morph';
import { isValueStep } from '../../tooling/lodash/chains.ts';
import { isDedupeMethodName } from '../../tooling/lodash/methods.ts';
import { asMember, unwrap } from '../syntax/expressions.ts';
import type { Script } from '../syntax/script.ts';
import { ES_TOOLKIT } from '../text/mentions.ts';
import { chainUsage, findUnknownStep } from './chain-usage.ts';
import type { Scope } from './evaluation-order.ts';
import { curriedUsage, plainUsage } from './function-usage.ts';
import { isFunctionOrStep, type LodashValue } from './lodash-value.ts';
import { findMocks } from './mocks.ts';
import { ESCAPES, findEscapes, findReExports, findTemplateUses, type Use } from './outside-uses.ts';
import { isSentAsText } from './sent-as-text.ts';
import type { Blocker, LeftSite, Site, Usage } from './site.ts';
import { traceLodash, type BlockerOf } from './trace-lodash.ts';

/** Everything that a script does with lodash. */
export interface ScriptSites extends Scope {
  readonly sites: readonly Site[];
  readonly left: readonly LeftSite[];
  /** The uses of lodash's functions that are no sites to migrate. */
  readonly kept: readonly { readonly name: string; readonly position: number }[];
}

const MOCKED =
  'it is mocked or replaced here, which has no effect on migrated code; update the test';
const SENT_AS_TEXT =
  "this function is sent to a page as text, where it uses the page's lodash; leave it so";
const BESIDE_A_MOCK = 'this file mocks or replaces lodash; migrate it together with the mock';

/** Finds every use of a dedupe function in a script, and every place that could hide one. */
export function findSites(script: Script, blockerOf: BlockerOf): ScriptSites {
  const tracer = traceLodash(script, blockerOf);
  const scope = { script, tracer };
  const mocks = findMocks(scope);
  const mock = [...mocks.values()].some(mayHoldDedupe) ? BESIDE_A_MOCK : undefined;
  const unknownStep = findUnknownStep(scope);
  const uses = [
    ...[...tracer.uses].filter(([node]) => !mocks.has(node)).map((use) => readUse(...use, scope)),
    ...blockedUses(mocks, MOCKED),
    ...blockedUses(findEscapes(scope), ESCAPES),
    ...findReExports(scope, blockerOf),
    ...findTemplateUses(scope),
  ].sort((a, b) => a.position - b.position);

  const sites: Site[] = [];
  const left: LeftSite[] = [];
  const kept: { name: string; position: number }[] = [];
  for (const { position, lodash, usage } of uses) {
    const name = lodash.name ?? lodash.module.packageName;
    const ofScript = mock ?? (lodash.kind === 'step' ? unknownStep : undefined);
    const reason = lodash.blocker ?? (typeof usage === 'string' ? usage : ofScript);
    if (!reason && typeof usage !== 'string' && isDedupeMethodName(name)) {
      sites.push({ ...usage, name, position, lodash });
      continue;
    }
    if (reason && mayHoldDedupe(lodash)) left.push({ name, position, reason });
    if (isCountable(lodash)) kept.push({ name, position });
  }
  return { ...scope, sites, left, kept };
}

function mayHoldDedupe(value: LodashValue): boolean {
  return !isFunctionOrStep(value) || isDedupeMethodName(value.name ?? '');
}

/** Whether this is a function of an imported lodash, and not a type or the mere end of a chain. */
function isCountable({ name = '', isGuess, module }: LodashValue): boolean {
  if (module.packageName === ES_TOOLKIT) return false;
  return isDedupeMethodName(name) || (!isGuess && /^[a-z]/.test(name) && !isValueStep(name));
}

function blockedUses(values: ReadonlyMap<Node, LodashValue>, usage: Blocker): Use[] {
  return [...values].map(([node, lodash]) => ({ position: node.getStart(), lodash, usage }));
}

function readUse(node: Node, lodash: LodashValue, scope: Scope): Use {
  const reference = unwrap(node);
  const position = (asMember(reference)?.nameNode ?? reference).getStart();
  return { position, lodash, usage: usageOf(node, lodash, scope) };
}

function usageOf(node: Node, lodash: LodashValue, scope: Scope): Usage | Blocker {
  const { name = '', kind, module } = lodash;
  if (!isDedupeMethodName(name)) return plainUsage(node);
  if (isSentAsText(node, scope.script)) return SENT_AS_TEXT;
  if (kind === 'step') return chainUsage(node, scope);
  return module.fp ? curriedUsage(node, name, scope) : plainUsage(node);
}
