import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { File } from '../syntax/file.ts';
import { shortened } from '../types/type-name.ts';
import { rewriteFix, type Criteria, type Rewrite } from './rewrite.ts';

/** One way to rewrite a dedupe, and the message that offers it. */
export interface Offer<MessageId extends string> extends Criteria {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
}

export function suggestions<MessageId extends string>(
  file: File,
  rewrite: Rewrite | undefined,
  offers: readonly Offer<MessageId>[],
): TSESLint.SuggestionReportDescriptor<MessageId>[] {
  return offers.flatMap(({ messageId, data = {}, ...criteria }) => {
    const fix = rewriteFix(file, rewrite, criteria);
    return fix ? { messageId, data, fix } : [];
  });
}

export const REPLACING_MESSAGES = { write: 'Write `{{code}}`.' };

export type Replacing = TSESLint.SuggestionReportDescriptor<keyof typeof REPLACING_MESSAGES>;

/** A suggestion that needs no import, and is described by the code that it writes. */
export function replacing(range: Readonly<TSESTree.Range>, text: string): Replacing {
  return { messageId: 'write', data: { code: shortened(text) }, fix: () => ({ range, text }) };
}
