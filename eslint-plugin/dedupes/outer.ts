import type { TSESTree } from '@typescript-eslint/utils';
import { consumersOf } from '../collections/iteration.ts';
import { asLibraryCall } from '../libraries/calls.ts';
import { asListStep } from '../libraries/list-steps.ts';
import type { File } from '../syntax/file.ts';
import type { Dedupe } from './dedupe.ts';
import { asDedupe } from './find.ts';

/** Whether all that a dedupe gives goes into one that has a key, as in `uniqBy(union(a, b), 'id')`. */
export function isRedoneByValue(file: File, dedupe: Dedupe): boolean {
  return dedupe.form !== 'filled' && flowsIntoKeyedDedupe(file, dedupe.node);
}

function flowsIntoKeyedDedupe(file: File, list: TSESTree.Node): boolean {
  const consumers = consumersOf(file.sourceCode, list);
  return (
    consumers.length > 0 &&
    consumers.every((consumer) => {
      if (consumer.type !== 'CallExpression' || consumer === list) return false;
      const outer = asDedupe(file, consumer);
      if (outer) return outer.comparison.by !== 'item';
      const call = asLibraryCall(file, consumer);
      // A key that the outer call ignores is the one fault, and is reported there.
      if (call?.criterion ?? call?.misuse) return true;
      const does = asListStep(file.sourceCode, consumer)?.does;
      return (does === 'select' || does === 'join') && flowsIntoKeyedDedupe(file, consumer);
    })
  );
}
