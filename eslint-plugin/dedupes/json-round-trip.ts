import type { TSESTree } from '@typescript-eslint/utils';
import { consumersOf } from '../collections/iteration.ts';
import { refersTo, valueOf, type Source } from '../syntax/bindings.ts';
import { argumentsTo, asMapping } from '../syntax/calls.ts';
import { plainFunctionOf, soleResult } from '../syntax/functions.ts';
import { isGlobal } from '../syntax/globals.ts';
import type { Dedupe } from './dedupe.ts';

export interface JsonRoundTrip {
  /** The mapping that parses the texts again. */
  readonly node: TSESTree.Node;
  readonly list: TSESTree.Node;
}

/** The `[...new Set(rows.map(JSON.stringify))].map(JSON.parse)` that a dedupe is the middle of. */
export function jsonRoundTripAround(source: Source, dedupe: Dedupe): JsonRoundTrip | undefined {
  const [texts, otherList] = dedupe.comparison.by === 'item' ? dedupe.lists : [];
  const printing = texts && !otherList ? asMapping(source, valueOf(source, texts)) : undefined;
  if (!printing || !applies(source, printing.mapper, 'JSON.stringify')) return undefined;

  const node = consumersOf(source, dedupe.node).find((consumer) => {
    const parsing = asMapping(source, consumer);
    return parsing && applies(source, parsing.mapper, 'JSON.parse');
  });
  return node && { node, list: printing.list };
}

/** Whether `mapper` is the built-in at `path`, or only passes its argument to it. */
function applies(source: Source, mapper: TSESTree.Node, path: string): boolean {
  const fn = plainFunctionOf(source, mapper);
  if (!fn) return isGlobal(source, mapper, path);
  const result = soleResult(fn);
  const args = result ? argumentsTo(source, result, path) : [];
  return args.length === 1 && refersTo(source, args[0], fn.params[0]);
}
