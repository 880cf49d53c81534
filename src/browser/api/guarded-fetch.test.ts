import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LinkSpeed } from '@/engine/base/link-speed';
import { guardedFetch } from './guarded-fetch';
import { serverClock } from './server-clock';

async function setUp() {
  const waiting: ServerResponse[] = [];
  const server = createServer((_, response) => waiting.push(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => (vi.useRealTimers(), server.closeAllConnections(), void server.close()));

  const speed = new LinkSpeed();
  const post = async (bytes: number) => {
    const outcome = guardedFetch(
      url,
      { method: 'POST', body: 'x'.repeat(bytes) },
      { speed, clock: serverClock, timed: bytes < 100 },
    ).then(
      () => 'answered',
      () => 'gave up',
    );
    await once(server, 'request');
    return { outcome };
  };
  const after = (time: number, requests: { outcome: Promise<string> }[]) => {
    vi.advanceTimersByTime(time);
    for (const response of waiting.splice(0)) response.end('{}');
    return Promise.all(requests.map(({ outcome }) => outcome));
  };
  return { speed, post, after };
}

test('a request gives up after 10 s of silence, unless it may be queued behind a large one', async () => {
  const { post, after } = await setUp();
  expect(await after(15_000, [await post(50_000), await post(100)])).toEqual(['answered', 'answered']);
  expect(await after(15_000, [await post(100)])).toEqual(['gave up']);
});

test('deadlines grow on a link that proves slow, stay under a minute, and shrink with one quick answer', async () => {
  const { speed, post, after } = await setUp();
  await after(6_000, [await post(10)]);
  expect(speed.isSlow.get()).toBe(false);
  expect(await after(40_000, [await post(10)])).toEqual(['answered']);
  expect(speed.isSlow.get()).toBe(true);
  expect(await after(60_000, [await post(10)])).toEqual(['gave up']);

  await after(100, [await post(10)]);
  expect(speed.isSlow.get()).toBe(false);
  expect(await after(11_000, [await post(10)])).toEqual(['gave up']);
});
