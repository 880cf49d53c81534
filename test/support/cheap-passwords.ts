import { vi } from 'vitest';

// Nearly every test signs people up. The browser tests do so at the real cost.
vi.mock('@/server/accounts/password-cost', () => ({ COST: { N: 2 ** 6, r: 8, p: 1 } }));
