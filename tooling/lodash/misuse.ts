import { similarName } from '../similar-name.ts';
import type { Argument, MissingKey } from './argument.ts';
import type { DedupeMethod } from './methods.ts';
import type { Roles } from './roles.ts';

/** Each likely bug, in ESLint's message format. `name` is that of the lodash function. */
export const MISUSE_MESSAGES = {
  swappedArguments: '`{{name}}` takes these arguments in the other order, so no item survives.',
  ignoredArgument: '`{{name}}` ignores this argument, so it has no say in which items are kept.',
  keysAsList: '`{{name}}` reads an array as one more list, not as several keys.',
  arrayShorthand:
    '`{{name}}` reads an array as a path and a value to test it against, not as several keys, so at most two items survive.',
  objectShorthand:
    '`{{name}}` reads an object as a pattern to match, not as keys, so at most two items survive.',
  booleanKey: '`{{name}}` reads a boolean as the name of a property, so one item survives.',
  comparatorAsKey:
    '`{{name}}` calls this function with one item, not two, and takes its answer for the key, so different items are lost.',
  secondParameter:
    '`{{name}}` calls this function with the item alone, so its second parameter is always `undefined`.',
  keyAsComparator:
    '`{{name}}` asks this function whether two items are equal, but it looks at one, so different items are lost.',
  unknownPath: '`{{type}}` has no `{{key}}`, so every key is `undefined` and one item survives.',
};

type MisuseId = keyof typeof MISUSE_MESSAGES;

export interface Misuse<A extends Argument> {
  readonly id: MisuseId;
  readonly argument: A;
}

/** Finds the argument, if any, by which a call of lodash 4 does not do what it appears to. */
export function findMisuse<A extends Argument>(
  method: DedupeMethod,
  { lists, criterion, ignored }: Roles<A>,
): Misuse<A> | undefined {
  const [list] = lists;
  const second = criterion ?? ignored[0];
  const takesListAndCriterion = method.over !== 'lists' && method.by !== 'item';
  if (takesListAndCriterion && second?.kind === 'list' && list && looksLikeCriterion(list)) {
    return { id: 'swappedArguments', argument: second };
  }

  // `uniq(xs, undefined)` asks for nothing, and a spread may be empty.
  const meant = ignored.find(({ kind }) => kind !== 'nullish' && kind !== 'spread');
  if (meant) return { id: 'ignoredArgument', argument: meant };

  if (criterion) {
    const id = method.by === 'comparator' ? comparatorMisuse(criterion) : keyMisuse(criterion);
    return id && { id, argument: criterion };
  }
  const last = method.by === 'iteratee' && lists.length > 1 ? lists.at(-1) : undefined;
  return last?.isListOfStrings ? { id: 'keysAsList', argument: last } : undefined;
}

/** The key that was probably meant, where one is spelt much like the missing one. */
export function intendedKey({ key, keys }: MissingKey): string | undefined {
  return similarName(
    key,
    keys.filter((name) => /^[\w$]+$/.test(name)),
  );
}

/** The message of a misuse, filled in. The user's own text in it is not escaped for a terminal. */
export function explainMisuse({ id, argument }: Misuse<Argument>, name: string): string {
  const { key, type } = (id === 'unknownPath' ? argument.missingKey : undefined) ?? {};
  const data: Record<string, string | undefined> = { name, key, type };
  return MISUSE_MESSAGES[id].replace(/\{\{(\w+)\}\}/g, (_, field: string) => data[field] ?? '');
}

function looksLikeCriterion({ kind }: Argument): boolean {
  return kind === 'function' || kind === 'path';
}

function comparatorMisuse({ callback }: Argument): MisuseId | undefined {
  return callback?.most === 1 ? 'keyAsComparator' : undefined;
}

function keyMisuse(key: Argument): MisuseId | undefined {
  switch (key.kind) {
    case 'list':
      return 'arrayShorthand';
    case 'object':
      return 'objectShorthand';
    case 'boolean':
      return 'booleanKey';
    case 'function':
      return keyFunctionMisuse(key);
    case 'path':
      return pathMisuse(key);
    default:
      return undefined;
  }
}

function keyFunctionMisuse({ callback }: Argument): MisuseId | undefined {
  if (!callback || callback.least < 2) return undefined;
  if (callback.answersYesOrNo) return 'comparatorAsKey';
  // A function that serves other callers too may well cope without its second argument.
  return callback.isInline ? 'secondParameter' : undefined;
}

function pathMisuse({ missingKey }: Argument): MisuseId | undefined {
  if (!missingKey) return undefined;
  // In JavaScript, objects gain properties that their inferred types know nothing of.
  return missingKey.isTypeScript || intendedKey(missingKey) !== undefined
    ? 'unknownPath'
    : undefined;
}
