import { similarName } from '../../tooling/similar-name.ts';

/** Offers the name that was mistyped, cut short or run on, if there is one. */
export function didYouMean(given: string, names: readonly string[], prefix = ''): string {
  const overlaps = (name: string) => name.startsWith(given) || given.startsWith(name);
  const nearest = similarName(given, names) ?? (given === '' ? undefined : names.find(overlaps));
  return nearest ? `; did you mean ${prefix}${nearest}?` : '';
}
