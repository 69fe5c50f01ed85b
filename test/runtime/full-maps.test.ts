/** The model tests again, with Maps that count as full at three keys. */
import { vi } from 'vitest';
import './model.test.ts';

vi.mock('../../src/runtime/internal/canonical/native-key.ts', async (original) => ({
  ...(await original()),
  MAX_NATIVE_SIZE: 3,
}));
