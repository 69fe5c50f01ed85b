import { OWN_PACKAGE } from '../../tooling/own-package.ts';

export const IGNORE_COMMENT = `${OWN_PACKAGE}-ignore`;

/** The keyword, the rules, and a reason after `--` or a colon. */
const DIRECTIVE =
  /^[\s*]*(typed-unique-ignore|oxlint-(?:disable|enable)[\w-]*)(?![\w-])([^]*?)(?:(?:\s--|:)([^]*))?$/;

/**
 * Puts our own comment, and oxlint's, in the words that ESLint obeys. A project's own ESLint
 * overlooks both, where it would refuse an `eslint-disable` for a rule that it lacks.
 */
export function asEslintComment(comment: string, ruleNames: readonly string[]): string {
  const [, keyword, list = '', reason] = DIRECTIVE.exec(comment) ?? [];
  if (!keyword) return comment;
  const isOwn = keyword === IGNORE_COMMENT;
  // ESLint reports an unknown name with our prefix, which shows up a misspelling in our comment.
  const rules = (list.match(/[^\s,[\]]+/g) ?? []).map((name) =>
    (isOwn && !name.includes('/')) || ruleNames.includes(name) ? `${OWN_PACKAGE}/${name}` : name,
  );
  const directive = isOwn ? 'eslint-disable-next-line' : keyword.replace('oxlint', 'eslint');
  return `${directive} ${rules.join(', ')}${reason ? ` -- ${reason}` : ''}`;
}
