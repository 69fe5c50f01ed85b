import { usesOfItems } from '../analysis/uses.ts';
import { isGlobal, refersTo, valueOf } from '../ast/bindings.ts';
import { argumentsTo, asMapping, callTaking, methodCallOn } from '../ast/calls.ts';
import { soleResult } from '../ast/control-flow.ts';
import type { File } from '../ast/file.ts';
import { plainFunctionOf } from '../ast/functions.ts';
import type { Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';

export interface JsonRoundTrip {
  /** The mapping that parses the texts again. */
  readonly node: Node;
  readonly list: Node;
}

/** The `[...new Set(rows.map(JSON.stringify))].map(JSON.parse)` that a dedupe is the middle of. */
export function jsonRoundTripAround(file: File, dedupe: Dedupe): JsonRoundTrip | undefined {
  const [texts, otherList] = dedupe.comparison.by === 'item' ? dedupe.lists : [];
  const printing = texts && !otherList ? asMapping(file, valueOf(file, texts)) : undefined;
  if (!printing || !applies(file, printing.mapper, 'JSON.stringify')) return undefined;
  const calls = usesOfItems(file, dedupe.node).flatMap(
    (use) => methodCallOn(use.node)?.node ?? callTaking(use.node) ?? [],
  );
  const node = calls.find((call) => applies(file, asMapping(file, call)?.mapper, 'JSON.parse'));
  return node && { node, list: printing.list };
}

/** Whether `mapper` is the built-in at `path`, or only passes its argument to it. */
function applies(file: File, mapper: Node | undefined, path: string): boolean {
  const fn = plainFunctionOf(file, mapper);
  if (!fn) return !!mapper && isGlobal(file, mapper, path);
  const result = soleResult(fn);
  const args = result ? argumentsTo(file, result, path) : [];
  return args.length === 1 && refersTo(file, args[0], fn.params[0]);
}
