import type ts from 'typescript';
import { collectionOfType } from '../../analysis/collections.ts';
import type { Exemptions, Reason } from '../../analysis/objects.ts';
import { routeTo } from '../../analysis/sources.ts';
import type { Step } from '../../analysis/steps.ts';
import { usesOfItems } from '../../analysis/uses.ts';
import type { Values } from '../../analysis/values.ts';
import { callTaking, isCall, methodCallOn, type Call } from '../../ast/calls.ts';
import { plainElements, unwrap } from '../../ast/expressions.ts';
import { ITEM } from '../../ast/slots.ts';
import type { Node } from '../../ast/tree.ts';
import { identityFault, itemsOf } from '../../dedupes/compared.ts';
import type { Dedupe } from '../../dedupes/dedupe.ts';
import { asDedupe, onDedupe } from '../../dedupes/find.ts';
import { asLibraryCall } from '../../libraries/calls.ts';
import type { Code } from '../../rewrite/code.ts';
import { rewriteOf } from '../../rewrite/dedupe-rewrites.ts';
import { BY_VALUE_MESSAGES, byValueOffers, checkedPath, idKeys } from '../../rewrite/offers.ts';
import { suggestions, type Offer } from '../../rewrite/rewrite.ts';
import { typesOf } from '../../types/type-reader.ts';
import { createRule } from '../create-rule.ts';
import {
  matchesSpecifier,
  specifiedNames,
  TYPE_SPECIFIER_SCHEMA,
  type TypeSpecifier,
} from './specifiers.ts';

type Check = 'fresh' | 'data' | 'all';

/** Each level adds weaker reasons. The first has both of those that are certain. */
const REPORTED: Record<Check, readonly Reason[]> = {
  fresh: ['fresh', 'value'],
  data: ['fresh', 'value', 'data'],
  all: ['fresh', 'value', 'data', 'object'],
};

const messages = {
  freshObjects:
    '`{{name}}` compares by identity, and these {{noun}} are newly built, so two with equal contents are both kept.',
  equalValues: '`{{name}}` compares by identity, so two {{noun}} for the same value are both kept.',
  equalFields:
    '`{{name}}` compares by identity, so two {{noun}} with equal contents are both kept.',
  compareKey: 'Compare by `{{key}}`.',
  ...BY_VALUE_MESSAGES,
  stateIdentity: 'Keep comparing by identity, and say so with the key `(item) => item`.',
};

type MessageId = keyof typeof messages;

const MESSAGE_FOR: Record<Reason, MessageId> = {
  fresh: 'freshObjects',
  value: 'equalValues',
  data: 'equalFields',
  object: 'equalFields',
};

/**
 * Fires on a dedupe with no key whose items are objects, for a `Reason` that `check` selects. It keeps
 * quiet where the list is a Set or was just deduplicated, or a dedupe with a key does the real work afterwards.
 * `identityFault` also lets off a collection that may be a registry or a visited set, and what `no-fresh-lookup` reports.
 */
export const noObjectSetDedupe = createRule<
  MessageId,
  [{ check?: Check; allow?: readonly TypeSpecifier[] }?]
>({
  name: 'no-object-set-dedupe',
  description: 'Disallow deduplicating objects by identity where their values are meant',
  meta: {
    type: 'problem',
    hasSuggestions: true,
    messages,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          check: {
            description: 'Which objects to report.',
            type: 'string',
            enum: Object.keys(REPORTED),
          },
          allow: {
            description: 'Types that are meant to be compared by identity.',
            type: 'array',
            items: TYPE_SPECIFIER_SCHEMA,
          },
        },
      },
    ],
  },
  create(context) {
    const { check = 'data', allow = [] } = context.options[0] ?? {};
    const exempt = exemptionsFor(context.sourceCode.ast, allow);
    return onDedupe((dedupe) => {
      if (dedupe.comparison.by !== 'item') return;
      const items = itemsOf(dedupe);
      const objects = identityFault(dedupe, items, exempt);
      if (!objects || !REPORTED[check].includes(objects.reason)) return;
      if (addsNothing(dedupe, items) || isRedoneByKey(dedupe)) return;
      context.report({
        node: dedupe.node,
        messageId: MESSAGE_FOR[objects.reason],
        data: { name: dedupe.name, noun: objects.noun },
        suggest: suggestions(rewriteOf(dedupe), offersFor(items, objects.reason)),
      });
    });
  },
});

function exemptionsFor(ast: Node, allow: readonly TypeSpecifier[]): Exemptions {
  const hasType = (type: ts.Type) => {
    const program = typesOf(ast)?.program;
    return !!program && allow.some((specifier) => matchesSpecifier(program, type, specifier));
  };
  return { hasType, names: allow.flatMap(specifiedNames) };
}

/** Whether the list has one item, is a Set already, or comes straight from another dedupe, which is judged itself. */
function addsNothing({ lists: [list, otherList], added }: Dedupe, items: Values): boolean {
  if (!list || otherList || added) return false;
  const elements = plainElements(unwrap(list));
  if (elements) return elements.length < 2;

  const [first = [], ...others] = items.sources().map(routeTo);
  const isDedupe = (step: Step) =>
    step.path.join() === ITEM &&
    isCall(step.node) &&
    (asLibraryCall(step.node) ?? asDedupe(step.node)) !== undefined;
  if (first.some((step) => others.every((route) => route.includes(step)) && isDedupe(step)))
    return true;

  const types = typesOf(items.scope);
  if (!types) return false;
  // In `new Set(selected ?? [])`, the empty literal adds nothing.
  const filled = types
    .members(types.at(list))
    .filter((type) => types.elementsOf(type).some((item) => types.members(item).length > 0));
  return filled.length > 0 && filled.every((type) => collectionOfType(types, type) === 'Set');
}

/** Whether all that a dedupe gives goes into one that has a key, as in `uniqBy(union(a, b), 'id')`. */
function isRedoneByKey(dedupe: Dedupe): boolean {
  const takers = usesOfItems(dedupe.node).map(
    ({ node }) => methodCallOn(node)?.node ?? callTaking(node),
  );
  const hasKey = (call: Call | undefined) => {
    if (!call) return false;
    const outer = asDedupe(call);
    // A key that the outer call ignores is the one fault, and is reported there.
    const { criterion, misuse } = asLibraryCall(call) ?? {};
    return outer ? outer.comparison.by !== 'item' : (criterion ?? misuse) !== undefined;
  };
  return dedupe.form !== 'filled' && takers.length > 0 && takers.every(hasKey);
}

/** What to compare in place of the identity of these items. */
function offersFor(items: Values, reason: Reason): Offer<MessageId>[] {
  const byKey = idKeys(items).map(({ name, isOptional }): Offer<MessageId> => ({
    messageId: 'compareKey',
    data: { key: name },
    by: propertyCode(name, items),
    keepMissing: isOptional,
  }));
  const offers = [...byKey, ...byValueOffers(items, 'the items')];
  // Identity cannot be what is meant for new objects, as it never removes one.
  return reason === 'fresh'
    ? offers
    : [...offers, { messageId: 'stateIdentity', by: ['(item) => item'] }];
}

/** The `by` argument for a property: its name where that compiles, and a function elsewhere. */
function propertyCode(name: string, items: Values): Code {
  if (checkedPath([name], items) !== undefined) return [{ quoted: name }];
  const isNullable = items.types.some((item) => typesOf(items.scope)?.isNullable(item));
  return [`(item) => item${isNullable ? '?.' : '.'}${name}`];
}
