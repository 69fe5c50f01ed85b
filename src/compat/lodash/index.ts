export { sortedUniq, sortedUniqBy } from './sorted-uniq.ts';
export { union, unionBy, unionWith } from './union.ts';
export { uniq, uniqBy, uniqWith } from './uniq.ts';
