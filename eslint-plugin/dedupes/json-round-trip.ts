import { usesOfItems } from '../analysis/uses.ts';
import { isGlobal, refersTo, valueOf } from '../ast/bindings.ts';
import { argumentsTo, asMapping, callTaking, methodCallOn } from '../ast/calls.ts';
import { soleResult } from '../ast/control-flow.ts';
import { plainFunctionOf } from '../ast/functions.ts';
import type { Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';

export interface JsonRoundTrip {
  /** The mapping that parses the texts again. */
  readonly node: Node;
  readonly list: Node;
}

/** The `[...new Set(rows.map(JSON.stringify))].map(JSON.parse)` that a dedupe is the middle of. */
export function jsonRoundTripAround(dedupe: Dedupe): JsonRoundTrip | undefined {
  const [texts, otherList] = dedupe.comparison.by === 'item' ? dedupe.lists : [];
  const printing = texts && !otherList ? asMapping(valueOf(texts)) : undefined;
  if (!printing || !applies(printing.mapper, 'JSON.stringify')) return undefined;
  const calls = usesOfItems(dedupe.node).flatMap(
    (use) => methodCallOn(use.node)?.node ?? callTaking(use.node) ?? [],
  );
  const node = calls.find((call) => applies(asMapping(call)?.mapper, 'JSON.parse'));
  return node && { node, list: printing.list };
}

/** Whether `mapper` is the built-in at `path`, or only passes its argument to it. */
function applies(mapper: Node | undefined, path: string): boolean {
  const fn = plainFunctionOf(mapper);
  if (!fn) return !!mapper && isGlobal(mapper, path);
  const result = soleResult(fn);
  const args = result ? argumentsTo(result, path) : [];
  return args.length === 1 && refersTo(args[0], fn.params[0]);
}
