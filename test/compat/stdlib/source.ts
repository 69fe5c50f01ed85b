import { vi } from 'vitest';

/** An iterator that is not iterable, and records what is asked of it. */
export function source(...values) {
  const rest = values.values();
  return { next: vi.fn(() => rest.next()), return: vi.fn(() => ({ done: true })) };
}
