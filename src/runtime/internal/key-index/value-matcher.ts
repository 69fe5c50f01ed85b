import { hashKey, mix, SEED } from '../values/hash-key.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { Identities } from './identities.ts';
import type { Matcher } from './matcher.ts';
import { hashSample, NO_SAMPLE, widenSample, type Sample } from './string-sample.ts';

/** Matches single values as a Set does: primitives by value, everything else by identity. */
export class ValueMatcher implements Matcher {
  private sample: Sample = NO_SAMPLE;
  private identities: Identities | undefined = undefined;

  hash(key: unknown, willStore: boolean): number {
    if (typeof key === 'string') return hashSample(key, this.sample);
    if (typeof key === 'number' && (key | 0) === key) return mix(SEED, key);
    if (!hasIdentity(key)) return hashKey(key);
    this.identities ??= new Identities();
    return this.identities.serialOf(key, willStore);
  }

  matches(candidate: unknown, kept: unknown): boolean {
    return sameValueZero(candidate, kept);
  }

  learnFrom(candidate: unknown, kept: unknown): boolean {
    if (typeof candidate !== 'string' || typeof kept !== 'string') return false;
    const wider = widenSample(this.sample, candidate, kept);
    if (wider === this.sample) return false;
    this.sample = wider;
    return true;
  }

  forgetKeys(): void {
    this.identities = undefined;
  }
}

function hasIdentity(key: unknown): boolean {
  return typeof key === 'object' || typeof key === 'function' || typeof key === 'symbol';
}
