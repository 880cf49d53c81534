import { randomBytes } from 'node:crypto';
import { Agent, request, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, deflateSync, inflateSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { DAY, MINUTE } from '@/domain/primitives/time';
import { startWorkspace } from '../../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const { server, owner } = workspace;
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const post = async (body: string | Buffer, own = {}) => {
    const headers = { cookie: owner.cookie, 'content-type': 'application/json', ...own };
    const sent = request(`${server.url()}/graphql`, { method: 'POST', headers, agent });
    const answer = await new Promise<IncomingMessage>((resolve, reject) =>
      sent.on('response', resolve).on('error', reject).end(body),
    );
    return {
      status: answer.statusCode,
      headers: answer.headers,
      body: await buffer(answer),
      isReused: sent.reusedSocket,
    };
  };
  const exchange = JSON.stringify({
    operationName: 'Exchange',
    variables: {
      from: { accountId: owner.id, protocol: 1 },
      batch: { sentAt: 0, packedOperations: [] },
      pull: { cursor: 0, maxBytes: 10_000 },
    },
  });
  return { ...workspace, post, exchange };
}

test('a document goes by its name, and its answer is compressed and has few headers', async () => {
  const { post, exchange } = await setUp();
  const plain = await post(exchange);
  expect(JSON.parse(String(plain.body)).data.answer.rows).not.toEqual([]);
  expect(Object.keys(plain.headers).sort()).toEqual(['content-length', 'content-type', 'x-content-type-options']);

  const overHttps = await post(deflateSync(exchange), { 'content-encoding': 'deflate', 'accept-encoding': 'gzip, br' });
  const overHttp = await post(exchange, { 'accept-encoding': 'gzip, deflate' });
  expect([brotliDecompressSync(overHttps.body), inflateSync(overHttp.body)]).toEqual([plain.body, plain.body]);
  expect(overHttp.isReused).toBe(true);
  expect(String((await post('{"operationName":"constructor"}')).body)).toContain('Send a query');
});

test('a compressed body is bounded as sent and as inflated, and a damaged one is refused', async () => {
  const { post, exchange } = await setUp();
  const statusOf = async (body: Buffer) => (await post(body, { 'content-encoding': 'deflate' })).status;
  expect(await statusOf(deflateSync(exchange.padEnd(1_000_000)))).toBe(200);
  expect(await statusOf(deflateSync(exchange.padEnd(1_000_001)))).toBe(413);
  expect(await statusOf(deflateSync(exchange).subarray(0, 40))).toBe(400);
  expect(await statusOf(Buffer.from(exchange))).toBe(400);
  expect(await statusOf(Buffer.concat([deflateSync(exchange), randomBytes(1_000_000)]))).toBe(413);
});

test('metered syncs renew the cookie once a day', async () => {
  const { server, post, exchange } = await setUp();
  const tomorrow = DAY - (Date.now() % DAY);
  const renewed: boolean[] = [];
  for (const offset of [15 * MINUTE, 30 * MINUTE, DAY]) {
    server.clockOffset = tomorrow + offset + MINUTE;
    renewed.push('set-cookie' in (await post(exchange)).headers);
  }
  expect(renewed).toEqual([true, false, true]);
});
