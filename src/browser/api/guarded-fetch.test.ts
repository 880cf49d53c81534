import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { guardedFetch } from './guarded-fetch';

test('a request gives up after 10 s of silence, unless it may be queued behind a large one', async () => {
  const waiting: ServerResponse[] = [];
  const server = createServer((_, response) => waiting.push(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => (vi.useRealTimers(), server.closeAllConnections(), void server.close()));

  const post = async (bytes: number) => {
    const outcome = guardedFetch(url, { method: 'POST', body: 'x'.repeat(bytes) }).then(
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

  expect(await after(15_000, [await post(50_000), await post(10)])).toEqual(['answered', 'answered']);
  expect(await after(15_000, [await post(10)])).toEqual(['gave up']);
});
