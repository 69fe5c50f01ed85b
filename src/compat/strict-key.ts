/** Gives a key under which the runtime compares a value by `===`: each NaN gets one of its own. */
export function strictKey(value: unknown): unknown {
  return Number.isNaN(value) ? Symbol() : value;
}
