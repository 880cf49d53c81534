import { expect, onTestFinished, test, vi } from 'vitest';
import { RequestError } from '../../base/failures';
import { LinkSpeed } from '../../base/link-speed';
import { Link } from './link';

function start(answer: (speed: LinkSpeed) => Promise<void>, meteredDelay?: number) {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const after = (delay: number, run: () => void) => {
    const timer = setTimeout(run, delay);
    return () => clearTimeout(timer);
  };
  const speed = new LinkSpeed();
  const probedAt: number[] = [];
  const link = new Link(() => (probedAt.push(Date.now() / 1_000), answer(speed)), {
    clock: { now: () => Date.now(), after },
    isVisible: () => true,
    random: () => 0,
    meteredDelay: () => meteredDelay,
    speed,
  });
  link.resume();
  const statusAt = async (seconds: number) => {
    await vi.advanceTimersByTimeAsync(seconds * 1_000 - Date.now());
    return link.state.get().status;
  };
  return { probedAt, statusAt };
}

const hang = () => new Promise<void>(() => {});

test('a good link that hangs is offline after five seconds, and only now and then is a probe left alone', async () => {
  const { probedAt, statusAt } = start(hang);
  expect(await statusAt(5)).toBe('offline');
  await statusAt(60);
  expect(probedAt).toEqual([0, 5, 10, 15, 20, 25, 30, 52.5, 57.5]);
});

test('a link that is remembered as slow gets one probe, and is not called offline meanwhile', async () => {
  const { probedAt, statusAt } = start(async (speed) => {
    await Promise.resolve();
    speed.requestTime = 6_000;
    await new Promise((resolve) => setTimeout(resolve, 15_000));
  });
  expect([await statusAt(14), await statusAt(15), probedAt]).toEqual(['connecting', 'online', [0]]);
});

test('a metered device that is signed out does not ask again by itself', async () => {
  const { probedAt, statusAt } = start(() => Promise.reject(new RequestError({ code: 'UNAUTHENTICATED' })), 15_000);
  expect([await statusAt(3_600), probedAt]).toEqual(['signed-out', [0]]);
});
