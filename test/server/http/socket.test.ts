import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { HEARTBEAT_INTERVAL, SLOW_HEARTBEAT_INTERVAL } from '@/domain/protocol/operations';
import { listen } from '../../support/live';
import { startWorkspace } from '../../support/server';

async function openSocket(server: { url: () => string }, cookie: string, options: WebSocket.ClientOptions = {}) {
  const address = `${server.url().replace('http', 'ws')}/graphql`;
  const socket = new WebSocket(address, 'graphql-transport-ws', { headers: { cookie }, ...options });
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init' }));
  await once(socket, 'message');
  return socket;
}

test('every offer of compression is taken with small windows, or passed over', async () => {
  const { server } = await startWorkspace();
  const answerTo = async (offer: string) => {
    const headers = {
      connection: 'upgrade',
      upgrade: 'websocket',
      'sec-websocket-version': '13',
      'sec-websocket-key': Buffer.alloc(16).toString('base64'),
      'sec-websocket-protocol': 'graphql-transport-ws',
      'sec-websocket-extensions': `permessage-deflate${offer}`,
    };
    const [response, socket] = await once(request(`${server.url()}/graphql`, { headers }).end(), 'upgrade');
    socket.destroy();
    return response.headers['sec-websocket-extensions']?.replace('permessage-deflate; ', '');
  };
  expect(await answerTo('; client_max_window_bits')).toBe('client_max_window_bits=12; server_max_window_bits=12');
  expect(await answerTo('')).toBe('server_max_window_bits=12');
  expect(await answerTo('; server_max_window_bits=9')).toBeUndefined();
});

test('a small frame that inflates beyond the limit closes its socket', async () => {
  const { server, owner } = await startWorkspace();
  const socket = await openSocket(server, owner.cookie);
  expect(socket.extensions).toBe('permessage-deflate');
  socket.send(JSON.stringify({ type: 'ping', payload: { filling: 'x'.repeat(1_000_000) } }));
  expect((await once(socket, 'close'))[0]).toBe(1009);
});

test('a frame is compressed against those before it, also after a long one, without a zlib stream for each socket', async () => {
  const { server, owner } = await startWorkspace();
  const socket = await openSocket(server, owner.cookie);
  const connection = socket._socket;
  const echo = async (text: string) => {
    const before = connection.bytesRead;
    socket.send(JSON.stringify({ type: 'ping', payload: { text } }));
    expect(JSON.parse((await once(socket, 'message'))[0]).payload.text).toBe(text);
    return connection.bytesRead - before;
  };
  const noise = randomBytes(300).toString('hex');
  await echo(noise.repeat(9));
  expect(await echo(noise)).toBeLessThan(100);
  // `ws` itself would compress this.
  expect(await echo(noise.repeat(1_000))).toBeGreaterThan(600_000);
  expect(await echo(noise)).toBeLessThan(100);
});

test('a message is inflated against those before it, whole or in fragments, and one that is not deflated closes its socket', async () => {
  const { server, owner } = await startWorkspace();
  // Firefox does not offer to narrow its window.
  const socket = await openSocket(server, owner.cookie, { perMessageDeflate: { clientMaxWindowBits: false } });
  const text = randomBytes(10_000).toString('hex');
  const ping = JSON.stringify({ type: 'ping', payload: { text } });
  for (const cut of [0, 0, 5_000]) {
    if (cut) socket.send(ping.slice(0, cut), { fin: false });
    socket.send(ping.slice(cut));
    expect(JSON.parse((await once(socket, 'message'))[0]).payload.text).toBe(text);
  }
  // A masked text frame that is marked as compressed, and begins a kind of block that does not exist.
  socket._socket.write(Buffer.from([0xc1, 0x81, 0, 0, 0, 0, 0xff]));
  expect((await once(socket, 'close'))[0]).toBe(1007);
});

test('a slow heartbeat is every third one, and a socket that answers no ping is dropped', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const { server, owner } = await startWorkspace();
  const [usual, slow] = [await listen(server, owner), await listen(server, owner, 'slowHeartbeat: true')];
  const dead = await openSocket(server, owner.cookie, { autoPong: false });
  const beat = async () => {
    vi.advanceTimersByTime(HEARTBEAT_INTERVAL);
    await server.running.services.background.idle();
  };
  for (let beats = 0; beats < 3; beats++) await beat();
  await expect.poll(() => [usual.pages().length, slow.pages().length]).toEqual([4, 2]);

  // This also waits for the pongs, which the server has to read before its time runs out.
  await owner.general();
  vi.advanceTimersByTime(SLOW_HEARTBEAT_INTERVAL);
  await once(dead, 'close');
  expect([usual.hasEnded, slow.hasEnded]).toEqual([false, false]);
});
