/** The scripts that both commands refuse, since handling them would end the whole run. */
import { getHeapStatistics } from 'node:v8';
import { NESTED_TOO_DEEPLY } from '../failure.ts';

/** The compiler recurses on a syntax tree, and can still follow this many levels. */
const MAX_DEPTH = 1000;
/** It follows a long `a + b + c` with a loop. ESLint recurses there too, with less stack a level. */
const DEPTH_OF_OPERATOR = 1 / 4;

/** Measured on dense TypeScript, for which both commands need about the same. */
const BYTES_PER_TOKEN = 1200;
/** For the compiler, the standard library and the other files. */
const RESERVED_BYTES = 200 * 2 ** 20;
/** A script this small is tried whatever the heap, which some runtimes understate. */
const ALWAYS_TRIED_TOKENS = 100_000;

/** What is needed of a compiler's node, whichever copy of the compiler made it. */
interface SyntaxNode {
  forEachChild(visit: (child: SyntaxNode) => undefined): unknown;
}

export function assertNotTooDeep(root: SyntaxNode): void {
  const pending = [{ node: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, depth } = next;
    if (depth > MAX_DEPTH) throw new Error(NESTED_TOO_DEEPLY);
    const childDepth = depth + ('operatorToken' in node ? DEPTH_OF_OPERATOR : 1);
    node.forEachChild((child) => void pending.push({ node: child, depth: childDepth }));
  }
}

/** Refuses a script that could exhaust the heap, which would end the process with no report. */
export function assertFitsInHeap(code: string): void {
  if (code.length <= ALWAYS_TRIED_TOKENS) return;
  const tokens = countTokens(code);
  const needed = RESERVED_BYTES + tokens * BYTES_PER_TOKEN;
  if (tokens <= ALWAYS_TRIED_TOKENS || needed <= getHeapStatistics().heap_size_limit) return;
  const megabytes = Math.ceil(needed / 2 ** 30) * 1024;
  throw new Error(
    `skipped: too large for the memory at hand; run again with NODE_OPTIONS=--max-old-space-size=${megabytes}`,
  );
}

/** Words and marks. Those in strings and comments count too, which errs on the safe side. */
function countTokens(code: string): number {
  const token = /\w+|\S/g;
  let count = 0;
  while (token.test(code)) count++;
  return count;
}
