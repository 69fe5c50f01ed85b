import { badArgument } from '../arguments/bad-argument.ts';
import type { Equals, Hash } from '../arguments/options.ts';
import type { Plan } from '../arguments/plan.ts';
import { isObject } from '../values/kind-of-value.ts';
import type { Matcher } from './matcher.ts';

/**
 * A key with what the user's `hash` gave for it, or for each of its parts. The digest is kept
 * because keys that hash apart must never reach `equals`, and because the value may change later.
 */
interface HashedKey {
  readonly value: unknown;
  readonly digest: unknown;
}

/** Matches keys by the user's `equals` and `hash`. It takes only keys that its `toKey` made. */
export class EqualsMatcher implements Matcher {
  private readonly caller: string;
  private readonly hasParts: boolean;

  /** `digests` is the matcher that the keys would have without `equals`. */
  constructor(
    { caller, by }: Plan,
    private readonly equals: Equals,
    private readonly userHash: Hash | undefined,
    private readonly digests: Matcher,
  ) {
    this.caller = caller;
    this.hasParts = Array.isArray(by);
  }

  toKey(value: unknown): HashedKey {
    const digest = this.isParts(value)
      ? value.map((part) => this.digestOf(part))
      : this.digestOf(value);
    return { value, digest };
  }

  hash(key: HashedKey): number {
    return this.digests.hash(key.digest, false);
  }

  matches(candidate: HashedKey, kept: HashedKey): boolean {
    if (this.userHash && !this.digests.matches(candidate.digest, kept.digest)) return false;
    const a = candidate.value;
    const b = kept.value;
    if (this.isParts(a) && this.isParts(b)) return this.areEqualParts(a, b);
    return this.areEqual(a, b);
  }

  learnFrom(candidate: HashedKey, kept: HashedKey): boolean {
    return this.digests.learnFrom(candidate.digest, kept.digest);
  }

  forgetKeys(): void {
    this.digests.forgetKeys();
  }

  /** A single value may be an array too, so only `by` can tell. */
  private isParts(_value: unknown): _value is unknown[] {
    return this.hasParts;
  }

  private digestOf(part: unknown): string | number {
    const { userHash } = this;
    const digest = userHash ? userHash(part) : 0;
    if (typeof digest === 'number' || typeof digest === 'string') return digest;
    throw badArgument(this.caller, 'the result of hash', 'a string or number', digest);
  }

  private areEqualParts(candidate: readonly unknown[], kept: readonly unknown[]): boolean {
    return candidate.every((value, part) => this.areEqual(value, kept[part]));
  }

  private areEqual(candidate: unknown, kept: unknown): boolean {
    const { equals } = this;
    const verdict = equals(candidate, kept);
    // A promise is truthy, so an async `equals` would delete every row but one.
    if (isObject(verdict) && 'then' in verdict) {
      throw badArgument(this.caller, 'the result of equals', 'a boolean', verdict);
    }
    return Boolean(verdict);
  }
}
