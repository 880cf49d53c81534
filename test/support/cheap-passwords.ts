import { vi } from 'vitest';

// Nearly every test signs people up. The upgrade tests still sign in with a hash of the real cost.
vi.mock('@/server/accounts/password-cost', () => ({ COST: { N: 2 ** 6, r: 8, p: 1 } }));
