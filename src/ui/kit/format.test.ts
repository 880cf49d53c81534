import { expect, onTestFinished, test, vi } from 'vitest';
import { formatTime } from './format';

test('a time is told in the zone that the device is in now', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const times = ['UTC', 'Asia/Kathmandu'].map((zone) => {
    vi.stubEnv('TZ', zone);
    return formatTime(Date.parse('2026-01-10T12:00Z'), '24h');
  });
  expect(times).toEqual(['12:00', '17:45']);
});
