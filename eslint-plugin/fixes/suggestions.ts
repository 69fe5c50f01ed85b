import type { TSESLint } from '@typescript-eslint/utils';
import type { File } from '../syntax/file.ts';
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
