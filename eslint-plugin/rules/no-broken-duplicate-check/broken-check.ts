import type { Node } from '../../ast/tree.ts';

/** The ways in which a test for "has this been seen?" fails, whatever the items are. */
export const CHECK_MESSAGES = {
  wrongIndexTest:
    'This test of `{{name}}` does not tell a new item from a repeat, so duplicates are kept or new items lost.',
  inverted:
    'This test is inverted: it adds an item only if that is there already, so no new item ever gets in.',
  indexedByValue:
    'This looks the value up among the positions of the list, not its items, so duplicates are kept.',
  alwaysTruthy:
    '`{{name}}` always gives a truthy value, so this test cannot tell a new item from a repeat.',
  otherValue:
    '`{{name}}` looks for another value than the one that is then added, so duplicates are kept.',
  alwaysEmpty:
    'This collection is still empty whenever it is asked, so it never finds a duplicate.',
  addedFirst: 'This value was added just before, so every item is taken for a repeat.',
  findsItself:
    '`{{name}}` always finds the item itself in its own list, so the test is the same for every item.',
  noVerdict: 'This callback never returns a truthy value, so `filter` drops every item.',
  unsorted:
    '`{{name}}` compares neighbours only, and this list is not sorted by what it compares, so duplicates are kept.',
  skipsNext:
    '`splice` moves the next item into this place, and the loop then steps over it, so of two duplicates in a row one is kept.',
};

export interface BrokenCheck {
  readonly kind: keyof typeof CHECK_MESSAGES;
  readonly node: Node;
  /** The method or function that the message speaks of. */
  readonly name?: string;
  /** The code that was evidently meant in the place of `node`. */
  readonly meant?: string | undefined;
}
