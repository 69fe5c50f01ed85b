import type { TSESTree } from '@typescript-eslint/utils';
import { uniqueByRewrite, type Rewrite } from '../fixes/rewrite.ts';
import { isGlobal, refersTo, valueOf, type Source } from '../syntax/bindings.ts';
import { argumentsTo, asMapping } from '../syntax/calls.ts';
import { plainFunctionOf, soleResult } from '../syntax/functions.ts';
import { contains } from '../syntax/ranges.ts';
import { asDedupe } from './find.ts';

export interface JsonRoundTrip {
  readonly list: TSESTree.Node;
  /** The dedupe of the JSON texts, between the two mappings. */
  readonly inner: TSESTree.Node;
  readonly rewrite: Rewrite | undefined;
}

/** Recognises `[...new Set(rows.map(JSON.stringify))].map(JSON.parse)`, in one step or several. */
export function asJsonRoundTrip(source: Source, node: TSESTree.Node): JsonRoundTrip | undefined {
  const parsing = asMapping(source, node);
  if (!parsing || !applies(source, parsing.mapper, 'JSON.parse')) return undefined;

  const inner = withoutCopy(source, valueOf(source, parsing.list));
  const isCall = inner.type === 'CallExpression' || inner.type === 'NewExpression';
  const dedupe = isCall ? asDedupe(source, inner) : undefined;
  const [texts, otherList] = dedupe?.comparison.by === 'item' ? dedupe.lists : [];
  const printing = texts && !otherList ? asMapping(source, valueOf(source, texts)) : undefined;
  if (!printing || !applies(source, printing.mapper, 'JSON.stringify')) return undefined;

  const { list } = printing;
  return { list, inner, rewrite: contains(node, list) ? uniqueByRewrite(node, list) : undefined };
}

/** Whether `mapper` is the built-in at `path`, or only passes its argument to it. */
function applies(source: Source, mapper: TSESTree.Node, path: string): boolean {
  const fn = plainFunctionOf(source, mapper);
  if (!fn) return isGlobal(source, mapper, path);
  const result = soleResult(fn);
  const args = result ? argumentsTo(source, result, path) : [];
  return args.length === 1 && refersTo(source, args[0], fn.params[0]);
}

/** The `items` in `[...items]` or `Array.from(items)`. */
function withoutCopy(source: Source, node: TSESTree.Node): TSESTree.Node {
  if (node.type === 'ArrayExpression') {
    const [only, second] = node.elements;
    return only?.type === 'SpreadElement' && !second ? valueOf(source, only.argument) : node;
  }
  const [only, mapper] = argumentsTo(source, node, 'Array.from');
  return only && !mapper ? valueOf(source, only) : node;
}
