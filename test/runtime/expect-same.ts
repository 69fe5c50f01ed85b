import _ from 'lodash';
import { expect } from 'vitest';

export function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof TypeError && /index \d/.test(error.message)) return 'missing key';
    throw error;
  }
}

/** Compares the containers that the functions build by value, and the items in them by identity. */
export function expectSame(actual, expected) {
  const isBuilt = (value) => _.has(value, 'kept') || _.has(value, 'indices') || value?.length > 0;
  const same = (a, b) =>
    _.isObject(a) && (a === actual || isBuilt(a)) ? undefined : Object.is(a, b);
  if (_.isEqualWith(actual, expected, same)) return;
  expect(actual).toEqual(expected);
  expect.fail('the items look alike, but are other objects');
}
