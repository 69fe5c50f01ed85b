import { tagOf } from '../values/kind-of-value.ts';

/** Names a value without calling its `toString`. Text is quoted, so that it stays text. */
function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return Object(value) === value ? tagOf(value) : String(value);
}

export function badArgument(
  caller: string,
  argument: string,
  expected: string,
  received: unknown,
): TypeError {
  return new TypeError(`${caller}: ${argument} must be ${expected}, got ${describe(received)}`);
}
