import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { startWorkspace } from '../../support/server';

test('an internal error is logged and masked', async () => {
  const { server, owner, general } = await startWorkspace();
  await sql`alter table messages rename to elsewhere`.execute(server.db);
  await expect(owner.texts(general)).rejects.toMatchObject({
    code: 'INTERNAL',
    message: 'Something went wrong on the server.',
  });
  expect(server.logged.join()).toMatch(/no such table|does not exist/);
});

test('a malformed request gets a coded error', async () => {
  const { server, owner } = await startWorkspace();
  await expect(owner.call('{ nothing }')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  await expect(owner.call('{ me')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  await expect(owner.send('x', 5 as never)).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field: 'text' });
  for (const [body, status] of [
    ['{"query":', 400],
    ['[]', 400],
    [`"${'x'.repeat(1_000_000)}"`, 413],
  ] as const) {
    const response = await fetch(`${server.url()}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([status, 'BAD_USER_INPUT']);
  }
});

test('requests and sockets from another origin are refused', async () => {
  const { server, owner } = await startWorkspace({ publicUrl: new URL('https://chat.example.org') });
  const statusFrom = async (origin: string) => (await owner.post('{ me { id } }', {}, { origin })).status;
  expect(
    await Promise.all([server.url(), 'https://chat.example.org', 'https://example.com', 'null'].map(statusFrom)),
  ).toEqual([200, 200, 403, 403]);

  const socket = new WebSocket(`${server.url().replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    origin: 'https://example.com',
  });
  expect(String(await new Promise((resolve) => socket.on('error', resolve).on('open', resolve)))).toContain('403');
});

test('large answers are compressed and never cached', async () => {
  const { owner, general } = await startWorkspace();
  await owner.sendMany(general, 100);
  const { headers } = await owner.post(
    `{ messages(channelId: "${general}") { id text } }`,
    {},
    { 'accept-encoding': 'gzip' },
  );
  expect([headers.get('content-encoding'), headers.get('cache-control')]).toEqual(['gzip', 'no-store']);
});

test('a socket whose greeting is held up on a slow link is still taken', async () => {
  const { server, owner } = await startWorkspace();
  const address = `${server.url().replace('http', 'ws')}/graphql`;
  const socket = new WebSocket(address, 'graphql-transport-ws', { headers: { cookie: owner.cookie } });
  onTestFinished(() => socket.terminate());
  const answer = Promise.race([once(socket, 'message'), once(socket, 'close')]);
  await once(socket, 'open');
  await sleep(3_200);
  socket.send(JSON.stringify({ type: 'connection_init' }));
  expect(String(await answer)).toContain('connection_ack');
});
