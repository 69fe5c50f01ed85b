import { mix } from '../values/hash-key.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import type { Matcher } from './matcher.ts';
import { ValueMatcher } from './value-matcher.ts';

type Parts = readonly unknown[];

/** Matches keys of several parts, one by one. Each part learns its own hash. */
export class PartsMatcher implements Matcher {
  private readonly matchers: readonly ValueMatcher[];

  constructor(by: readonly unknown[]) {
    this.matchers = by.map(() => new ValueMatcher());
  }

  hash(key: Parts, willStore: boolean): number {
    return this.matchers.reduce(
      (hash, matcher, part) => mix(hash, matcher.hash(key[part], willStore)),
      0,
    );
  }

  matches(candidate: Parts, kept: Parts): boolean {
    return candidate.every((value, part) => sameValueZero(value, kept[part]));
  }

  learnFrom(candidate: Parts, kept: Parts): boolean {
    return this.matchers.some((matcher, part) => matcher.learnFrom(candidate[part], kept[part]));
  }

  forgetKeys(): void {
    for (const matcher of this.matchers) matcher.forgetKeys();
  }
}
