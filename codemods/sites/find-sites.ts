import { ts } from 'ts-morph';
import { isDedupeMethodName } from '../../tooling/lodash.ts';
import type { Script } from '../source/parse-script.ts';
import { asMember, isReference, outermostWrapper } from '../source/syntax.ts';
import { chainUsage } from './chain-usage.ts';
import type { Scope } from './evaluation.ts';
import { curriedUsage, plainUsage } from './function-usage.ts';
import { findMocks, findReExports, findTemplateUses } from './indirect-uses.ts';
import { Origins } from './origins.ts';
import type { Outcome, Site } from './site.ts';

export interface Survey extends Scope {
  readonly sites: readonly Site[];
  readonly left: readonly Outcome[];
  /** Each declaration that binds a part of lodash, with the references to it. */
  readonly references: ReadonlyMap<ts.Declaration, readonly ts.Identifier[]>;
}

/**
 * Finds every use of a dedupe function in a script.
 * @param obstacleFor Why uses of a lodash package cannot be migrated in this file, if so.
 */
export function findSites(
  script: Script,
  obstacleFor: (packageName: string) => string | undefined,
): Survey {
  const origins = new Origins(script);
  const scope = { script, origins };
  const mocks = findMocks(scope);
  const mocked = mocks.length > 0 ? 'this file mocks or replaces lodash' : undefined;
  const sites: Site[] = [];
  const left = [...mocks, ...findReExports(scope), ...findTemplateUses(scope, bindingsIn(scope))];

  for (const node of script.nodes) {
    const member = asMember(node);
    if (!member && !isReference(node) && !ts.isCallExpression(node)) continue;
    const origin = origins.of(node);
    if (origin?.kind !== 'function' && origin?.kind !== 'step') continue;
    const { name = '', module } = origin;
    const reference = outermostWrapper(node);
    if (!isDedupeMethodName(name) || isOnlyPassedOn(reference, origins)) continue;
    if (mocks.some(({ position }) => position === reference.getStart())) continue;

    const position = (member?.name ?? node).getStart();
    const reason = origin.obstacle ?? mocked ?? obstacleFor(module.packageName);
    let usage;
    if (reason) usage = { reason };
    else if (origin.kind === 'step') usage = chainUsage(reference, scope);
    else usage = module.fp ? curriedUsage(reference, name, scope) : plainUsage(reference, name);

    if ('reason' in usage) left.push({ name, position, reason: usage.reason });
    else sites.push({ ...usage, name, position, origin });
  }
  return { ...scope, sites, left, references: findReferences(scope) };
}

/** Whether the function only gets another name here, whose own uses are the sites. */
function isOnlyPassedOn({ parent }: ts.Node, origins: Origins): boolean {
  if (ts.isCallExpression(parent)) return origins.of(parent)?.kind === 'function';
  return origins.of(parent) !== undefined;
}

function findReferences({ script, origins }: Scope): Map<ts.Declaration, ts.Identifier[]> {
  const references = new Map<ts.Declaration, ts.Identifier[]>();
  for (const name of script.nodes.filter(isReference)) {
    const [declaration] = origins.of(name) ? script.declarationsOf(name) : [];
    if (!declaration) continue;
    const names = references.get(declaration) ?? [];
    names.push(name);
    references.set(declaration, names);
  }
  return references;
}

function bindingsIn({ script, origins }: Scope): Map<string, ts.Node> {
  const names = script.outside ? script.nodes.filter(ts.isIdentifier) : [];
  const declared = names.filter(
    (name) => script.declarationsOf(name)[0] === name.parent && origins.of(name.parent),
  );
  return new Map(declared.map((name) => [name.text, name.parent]));
}
