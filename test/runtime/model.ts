/** The contract as plain quadratic code that shares nothing with the runtime. */
import _ from 'lodash';

const partsOf = (item, by) =>
  by == null ? [item] : [by].flat().map((part) => _.iteratee(part)(item));

export function describeItems(items, by, { missing = 'compare', equals } = {}) {
  return items.flatMap((item, index) => {
    const parts = partsOf(item, by);
    const lacksKey = missing !== 'compare' && parts.some(_.isNil);
    if (lacksKey && missing === 'throw') throw new TypeError(`index ${index}`);
    if (lacksKey && missing === 'drop') return [];
    const result = by == null && !equals && item === 0 ? 0 : item;
    return [{ item: result, index, parts, lacksKey }];
  });
}

export function matches(candidate, kept, { equals = _.eq, hash = () => 0 } = {}) {
  if (candidate.lacksKey || kept.lacksKey) return false;
  return candidate.parts.every(
    (part, at) => _.eq(hash(part), hash(kept.parts[at])) && equals(part, kept.parts[at]),
  );
}

function groupsOf(items, by, options, { adjacent = false } = {}) {
  const groups = [];
  for (const row of describeItems(items, by, options)) {
    const candidates = adjacent ? groups.slice(-1) : groups;
    const group = candidates.find(([first]) => matches(row, first, options));
    if (group) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

function survivorsOf(groups, { keep = 'first', position = 'first' } = {}) {
  const choose = { first: (kept) => kept, last: (_kept, next) => next }[keep] ?? keep;
  const kept = keep === 'none' ? groups.filter((group) => group.length === 1) : groups;
  return _.sortBy(kept, (group) => group.at(position === 'last' ? -1 : 0).index).map((group) =>
    group.map((row) => row.item).reduce((survivor, next) => choose(survivor, next)),
  );
}

const against =
  (quantify) =>
  ([first = [], ...others], by, options) => {
    const groups = groupsOf(first, by, options);
    const lists = others.map((list) => describeItems(list, by, options));
    const wanted = ([kept]) =>
      kept.lacksKey ||
      quantify(lists.map((list) => list.some((row) => matches(row, kept, options))));
    return survivorsOf(groups.filter(wanted), options);
  };

/** Each item's connected group under `anyOf(...parts)`, found by trying every pair. */
export function connectedGroups(items, parts, options = {}) {
  const rows = items.map((item) =>
    parts.map((part) => describeItems([item], part, { missing: 'keep' })[0]),
  );
  const linked = (a, b) =>
    rows[a].some(
      (row, at) => matches(row, rows[b][at], options) || matches(rows[b][at], row, options),
    );
  const groups = [];
  const visit = (index, group) => {
    groups[index] = group;
    for (const other of items.keys()) {
      if (groups[other] === undefined && linked(index, other)) visit(other, group);
    }
  };
  for (const index of items.keys()) if (groups[index] === undefined) visit(index, index);
  const isKeyless = (index) =>
    ['drop', 'throw'].includes(options.missing) && rows[index].every((row) => row.lacksKey);
  return groups.map((group, index) => (isKeyless(index) ? undefined : group));
}

export const model = {
  uniqueBy: (items, by, options) => survivorsOf(groupsOf(items, by, options), options),
  uniqueAdjacent: (items, by, options) =>
    survivorsOf(groupsOf(items, by, options, { adjacent: true }), options),
  duplicatesBy: (items, by, options) =>
    groupsOf(items, by, options)
      .filter((group) => group.length > 1)
      .map((group) => ({ items: _.map(group, 'item'), indices: _.map(group, 'index') })),
  groupsBy(items, by, options = {}) {
    const place = (group) => group.at(options.position === 'last' ? -1 : 0).index;
    return _.sortBy(groupsOf(items, by, options), place).map((group) => ({
      key: Array.isArray(by) ? group[0].parts : by == null ? group[0].item : group[0].parts[0],
      survivor: survivorsOf([group], options)[0],
      items: _.map(group, 'item'),
      indices: _.map(group, 'index'),
    }));
  },
  isUniqueBy: (items, by, options) =>
    groupsOf(items, by, options).every((group) => group.length === 1),
  unionOf: (lists, by, options) => model.uniqueBy(lists.flat(), by, options),
  symmetricDifferenceOf(lists, by, options) {
    const listOf = lists.flatMap((items, list) => items.map(() => list));
    const inOneList = (group) => group.every((row) => listOf[row.index] === listOf[group[0].index]);
    return survivorsOf(groupsOf(lists.flat(), by, options).filter(inOneList), options);
  },
  intersectionOf: against((found) => found.every(Boolean)),
  differenceOf: against((found) => !found.some(Boolean)),
};
