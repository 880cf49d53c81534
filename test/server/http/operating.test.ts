import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { get } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { Api, operation, PASSWORD, sendAction } from '../../support/api';
import { listen } from '../../support/live';
import { startProcess } from '../../support/processes';
import { startWorkspace } from '../../support/server';
import { newLocation, temporaryFolder } from '../../support/storage';

test('metrics count on a port of their own, and the log is JSON without what people wrote', async () => {
  const server = await startProcess(await newLocation(), { METRICS_PORT: '0', LOG_LEVEL: 'info' });
  const owner = await new Api(server.url).signUp(server.ownerInvite, 'Owner');
  const general = await owner.general();
  await listen(server, owner);
  await owner.upload(Buffer.from('Confidential'), { filename: 'Confidential.txt' });
  const send = sendAction(general, 'Confidential');
  const edit = (text: string) => {
    const change = { text, base: { value: 'Confidential', version: {} }, dot: { deviceId: randomUUID(), counter: 1 } };
    return operation({ kind: 'editMessage', channelId: general, messageId: send.messageId, ...change });
  };
  const late = operation(send, { writtenAt: Date.now() - 30_000 });
  await owner.apply([late, edit('One'), edit('Other'), operation(sendAction(randomUUID(), 'Confidential'))]);
  await owner.request(`/graphql?query={Confidential}`);

  const metrics = await (await fetch(/Metrics are at (\S+)/.exec(server.output)![1]!)).text();
  expect(metrics.split('\n')).toEqual(
    expect.arrayContaining([
      'waypost_operations_total{result="applied"} 2',
      'waypost_operations_total{result="refused"} 1',
      'waypost_conflicts_total 1',
      'waypost_sync_lag_seconds_bucket{le="10"} 0',
      'waypost_sync_lag_seconds_bucket{le="60"} 1',
      'waypost_sockets 1',
      'waypost_upload_bytes_total 12',
    ]),
  );
  expect((await owner.request('/metrics')).status).toBe(404);

  expect(await server.kill('SIGTERM')).toBe(0);
  const log = server.output.split('\n').filter((line) => line.startsWith('{'));
  expect(log.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ route: '/uploads', status: 201 }),
  );
  expect(log.join()).not.toMatch(new RegExp(`Confidential|${PASSWORD}|${owner.cookie.split('=')[1]}`));
});

test('a stop ends sockets at once, and lets a request that has begun finish', async () => {
  const server = await startProcess(await newLocation());
  const owner = await new Api(server.url).signUp(server.ownerInvite, 'Owner');
  const query = `mutation { sendMessage(channelId: "${await owner.general()}", text: "Late") { position } }`;
  const listener = await listen(server, owner);
  const headers = { 'content-type': 'application/json', cookie: owner.cookie, expect: '100-continue' };
  const slow = request(`${server.url()}/graphql`, { method: 'POST', headers });
  await once(slow, 'continue');

  const stopped = server.kill('SIGTERM');
  await expect.poll(() => listener.hasEnded).toBe(true);
  const [response] = await once(slow.end(JSON.stringify({ query })), 'response');
  expect([JSON.parse(await text(response)), await stopped]).toEqual([{ data: { sendMessage: { position: 1 } } }, 0]);
});

test('it serves HTTPS from a certificate and key, and reads them again on SIGHUP', async () => {
  const folder = temporaryFolder();
  const env = { TLS_CERT: join(folder, 'cert.pem'), TLS_KEY: join(folder, 'key.pem') };
  const issue = () => {
    const args =
      'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...args.split(' '), '-out', env.TLS_CERT, '-keyout', env.TLS_KEY], { stdio: 'ignore' });
    return readFileSync(env.TLS_CERT);
  };
  const first = issue();
  const server = await startProcess(await newLocation(), env);
  const statusTrusting = (ca: Buffer) =>
    once(get(`https://127.0.0.1:${server.port}/readyz`, { ca, agent: false }), 'response').then(
      ([{ statusCode }]) => statusCode,
      ({ code }) => code,
    );
  expect([await statusTrusting(first), server.output]).toEqual([200, expect.stringContaining('running at https://')]);

  const second = issue();
  process.kill(server.pid, 'SIGHUP');
  await expect.poll(() => statusTrusting(second)).toBe(200);
  rmSync(env.TLS_KEY);
  process.kill(server.pid, 'SIGHUP');
  await expect.poll(() => server.output).toContain('Kept the old certificate');
  expect(await statusTrusting(second)).toBe(200);
});

test.each([
  { trustedProxies: undefined, believed: false },
  { trustedProxies: ['192.0.2.1'], believed: false },
  { trustedProxies: ['loopback'], believed: true },
])('with $trustedProxies trusted, forwarded headers are believed: $believed', async ({ trustedProxies, believed }) => {
  const { server, owner } = await startWorkspace({ trustedProxies });
  const signIn = (password: string, headers: object) =>
    server.stranger().post(`mutation { signIn(email: "${owner.email}", password: "${password}") { id } }`, {}, headers);
  const { headers } = await signIn(PASSWORD, { 'x-forwarded-proto': 'https' });
  const elsewhere = await signIn(PASSWORD, {
    'x-forwarded-host': 'chat.example.org',
    origin: 'https://chat.example.org',
  });
  for (let guess = 0; guess < 10; guess++) await signIn('a wrong guess', { 'x-forwarded-for': '198.51.100.1' });
  const neighbour = await signIn(PASSWORD, { 'x-forwarded-for': '198.51.100.2' });
  expect([headers.get('set-cookie')!.includes('Secure'), elsewhere.status, neighbour.status]).toEqual(
    believed ? [true, 200, 200] : [false, 403, 429],
  );
});

test('without its folder for files it is alive but not ready', async () => {
  const { server, owner } = await startWorkspace();
  const statuses = () => Promise.all(['/healthz', '/readyz'].map(async (path) => (await owner.request(path)).status));
  expect(await statuses()).toEqual([200, 200]);
  rmSync(join(server.dataDir, 'files'), { recursive: true });
  expect(await statuses()).toEqual([200, 503]);
});
