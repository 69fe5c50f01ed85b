import type { TSESLint } from '@typescript-eslint/utils';
import { asLibraryCall } from '../libraries/calls.ts';
import type { Source } from '../syntax/bindings.ts';
import type { Call } from '../syntax/calls.ts';
import type { Dedupe } from './dedupe.ts';
import { asHandWrittenDedupe } from './hand-written.ts';
import { asLibraryDedupe } from './library.ts';
import { asMapDedupe } from './map.ts';
import { asSetDedupe } from './set.ts';

/** Every rule asks about every call, so each is examined once. */
const examined = new WeakMap<Call, Dedupe | undefined>();

export function asDedupe(source: Source, node: Call): Dedupe | undefined {
  if (!examined.has(node)) examined.set(node, recognise(source, node));
  return examined.get(node);
}

function recognise(source: Source, node: Call): Dedupe | undefined {
  const call = asLibraryCall(source, node);
  if (call) return asLibraryDedupe(source, call);
  return node.type === 'NewExpression'
    ? (asSetDedupe(source, node) ?? asMapDedupe(source, node))
    : asHandWrittenDedupe(source, node);
}

/** Listeners that hand every dedupe in a file to `check`. */
export function onDedupe(source: Source, check: (dedupe: Dedupe) => void): TSESLint.RuleListener {
  const visit = (node: Call) => {
    const dedupe = asDedupe(source, node);
    if (dedupe) check(dedupe);
  };
  return { CallExpression: visit, NewExpression: visit };
}
