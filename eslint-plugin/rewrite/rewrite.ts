import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { nameOf } from '../ast/expressions.ts';
import type { Node } from '../ast/tree.ts';
import { shortened } from '../types/type-name.ts';
import { commaSeparated, DEEP_EQUAL, replaceWithCall, type Code } from './code.ts';
import { isSentAsText, likelyModuleSystem, scriptAround } from './script.ts';

/** How to spell one dedupe with this package, whatever it is then told to compare. */
export interface Rewrite {
  /** The node that the call replaces. */
  readonly node: Node;
  readonly callee: Code;
  readonly items: Code;
  /** Options that the code passes already. */
  readonly givenOptions?: readonly TSESTree.Property[];
  /** Whether the last of equal items survives, and in the first one's place or in its own. */
  readonly survivor?: 'last' | 'last-in-place' | undefined;
  /** Whether the items are typed `unknown`, so that no key or method of theirs would compile. */
  readonly hasUnknownItems?: boolean;
  readonly otherEdits?: readonly TSESLint.RuleFix[];
}

/** What the new call is to compare. */
export interface Criteria {
  readonly by?: Code | undefined;
  readonly equals?: Code;
  /** Whether items without a key must all be kept, lest they count as duplicates of each other. */
  readonly keepMissing?: boolean;
}

export function uniqueByRewrite(node: Node, list: Node): Rewrite {
  return { node, callee: [{ ownExport: 'uniqueBy' }], items: [list] };
}

/** The fix that carries out a rewrite, unless the code has no way to reach this package. */
export function rewriteFix(
  rewrite: Rewrite | undefined,
  criteria: Criteria,
): TSESLint.ReportFixFunction | undefined {
  const system = rewrite && likelyModuleSystem(rewrite.node);
  if (!rewrite || !system) return undefined;
  const { node, callee, items, otherEdits = [] } = rewrite;
  const script = scriptAround(node);
  if (!script || isSentAsText(node)) return undefined;
  if (rewrite.hasUnknownItems && criteria.equals !== DEEP_EQUAL) return undefined;
  const args = [items, criteria.by, optionsCode(rewrite, criteria)].filter((code) => !!code);
  return () => [...replaceWithCall(script, system, node, { callee, args }), ...otherEdits];
}

function optionsCode(
  { givenOptions = [], survivor }: Rewrite,
  { equals, keepMissing }: Criteria,
): Code | undefined {
  const options: Code[] = givenOptions.map((option) => [option]);
  const add = (name: string, value: Code) => {
    const isGiven = givenOptions.some((option) => nameOf(option) === name);
    if (!isGiven) options.push([`${name}: `, ...value]);
  };
  if (survivor) add('keep', [{ quoted: 'last' }]);
  if (survivor === 'last-in-place') add('position', [{ quoted: 'last' }]);
  if (keepMissing) add('missing', [{ quoted: 'keep' }]);
  if (equals) add('equals', equals);
  return options.length > 0
    ? [{ brace: '{' }, ...commaSeparated(options), { brace: '}' }]
    : undefined;
}

/** One way to rewrite a dedupe, and the message that offers it. */
export interface Offer<MessageId extends string> extends Criteria {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
}

export type Suggestion<MessageId extends string> = TSESLint.SuggestionReportDescriptor<MessageId>;

export function suggestions<MessageId extends string>(
  rewrite: Rewrite | undefined,
  offers: readonly Offer<MessageId>[],
): Suggestion<MessageId>[] {
  return offers.flatMap(({ messageId, data = {}, ...criteria }) => {
    const fix = rewriteFix(rewrite, criteria);
    return fix ? { messageId, data, fix } : [];
  });
}

export const REPLACING_MESSAGES = { write: 'Write `{{code}}`.' };

export type Replacing = Suggestion<keyof typeof REPLACING_MESSAGES>;

/** A suggestion that needs no import, and is described by the code that it writes. */
export function replacing(range: Readonly<TSESTree.Range>, text: string): Replacing {
  return { messageId: 'write', data: { code: shortened(text) }, fix: () => ({ range, text }) };
}
