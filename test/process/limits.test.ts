import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { operation, sendAction, type Api } from '../support/api';
import { startWorkspaceProcess } from '../support/processes';
import type { ServerProcess } from '../support/server-process';

// Anything here that made the server hold what it was sent would end it.
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=128' };

async function openSocket(server: ServerProcess, { cookie }: Api, perMessageDeflate = false) {
  const socket = new WebSocket(`${server.url().replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    headers: { cookie },
    perMessageDeflate,
  });
  const closed = once(socket, 'close').then(([code]) => code);
  await once(socket, 'open');
  socket.send('{"type":"connection_init"}');
  const refusal = await Promise.race([once(socket, 'message').then(() => null), closed]);
  const run = (id: string, query: string) => socket.send(JSON.stringify({ id, type: 'subscribe', payload: { query } }));
  return { socket, closed, refusal, run };
}

test('each limit on a request gives a clear refusal', async () => {
  const { server, owner, general } = await startWorkspaceProcess(SMALL_HEAP);
  const repeat = (count: number, part: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => part(index)).join(' ');
  const queries = {
    '20 aliases': `{ ${repeat(21, (index) => `a${index}: me { id }`)} }`,
    '20 levels': `{ __schema { queryType { ${'ofType { '.repeat(25)} name ${'}'.repeat(25)} } } }`,
    '500 fields': `{ ...f0 } ${repeat(30, (index) => `fragment f${index} on Query { ...f${index + 1} ...f${index + 1} }`)} fragment f30 on Query { me { id } }`,
    '2 fields that return many': `{ ${repeat(3, (index) => `a${index}: messages(channelId: "${general}") { text }`)} }`,
    '1000 tokens': '{ me '.repeat(100_000),
  };
  for (const [limit, query] of Object.entries(queries)) await expect(owner.call(query)).rejects.toThrow(limit);
  await owner.call(getIntrospectionQuery());

  await expect(owner.send(general, 'x'.repeat(20_001))).rejects.toThrow('20,000 characters');
  await expect(owner.send(general, '', { attachmentIds: Array(21).fill('some-file-id') })).rejects.toThrow('20 files');
  await expect(owner.apply(Array(1001).fill(operation({})))).rejects.toThrow('1000 operations');
  const post = (body: BodyInit, headers = {}) =>
    owner.request('/graphql', { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } });
  expect((await post(' '.repeat(1_000_001))).status).toBe(413);
  expect(
    (await post(Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1e6, ' ')))), { 'content-encoding': 'gzip' }))
      .status,
  ).toBe(415);
  expect(
    (await owner.request('/uploads', { method: 'POST', headers: { 'upload-length': String(2 ** 31 + 1) } })).status,
  ).toBe(413);
  expect((await fetch(`${server.url()}/healthz`)).status).toBe(200);
});

test('sockets are limited in number and frame size, and a reader that stops reading is let go', async () => {
  const { server, owner, general } = await startWorkspaceProcess(SMALL_HEAP);
  const member = await owner.invite('Member');
  const large = await openSocket(server, owner, true);
  // So the frame is small as sent, and the limit holds for it as inflated.
  expect(large.socket.extensions).toBe('permessage-deflate');
  large.socket.send('x'.repeat(1_000_001));
  expect(await large.closed).toBe(1009);

  const sockets = [];
  for (let count = 0; count < 51; count++) sockets.push(await openSocket(server, member));
  expect(sockets.map(({ refusal }) => refusal).filter(Boolean)).toEqual([4429]);

  const [slow] = sockets;
  slow!.run('live', `subscription { live(from: { accountId: "${member.id}" }) { feed { rows } } }`);
  await once(slow!.socket, 'message');
  slow!.socket.pause();
  for (let round = 0; round < 30; round++)
    await owner.apply(Array.from({ length: 40 }, () => operation(sendAction(general, 'x'.repeat(20_000)))));

  const frames: string[] = [];
  slow!.socket.on('message', (frame) => frames.push(String(frame))).resume();
  await expect.poll(() => JSON.parse(frames.at(-1) ?? '{}').type).toBe('complete');
  // Of 24 MB. The number of frames would depend on how many commits a batch took.
  expect(frames.join('').length).toBeLessThan(20_000_000);
  for (const { socket } of sockets) socket.terminate();
});
