import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import { openDevice } from '../support/device';
import { isBatch, sends, type FaultProxy, type SeenRequest } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const ways = (link: FaultProxy, matches: (request: SeenRequest) => boolean) =>
  link.requests.filter(matches).map(({ method }) => method);

test('a message, its marks and a probe go over the socket in few bytes, and a large batch over HTTP', async () => {
  const { server, owner, general } = await startWorkspace();
  const [writer, reader] = [await openDevice(server, owner), await openDevice(server, await owner.invite('Ben'))];
  const exchange = async (text: string) => {
    const before = [writer, reader].map(({ link }) => link.countedBytes());
    await writer.tab.send(general, text);
    const { position } = await reader.tab.message(general, text);
    await reader.tab.drained();
    await reader.tab.commands.markSeen(general, [[position!, position!]]);
    await expect.poll(() => writer.tab.shown(general).at(-1)?.status).toBe('read');
    await reader.tab.drained();
    return [writer, reader].map(({ link }, index) => link.countedBytes() - before[index]!);
  };
  await exchange('The first of its kind fills the compression contexts.');
  const [sent, received] = await exchange(
    'Pump 2 is running again, but watch its gauge and call me if it drops under 4 bar.',
  );
  expect(sent).toBeLessThan(600);
  expect(received).toBeLessThan(700);

  const { link, tab } = writer;
  link.requests.length = 0;
  tab.sync.recheck();
  await tab.send(general, 'Long'.repeat(3_000));
  await tab.drained();
  expect(link.requests.map(({ method }) => method)).toEqual(['SOCKET', 'POST']);
});

test('G2: a send on a socket that has died alone goes over HTTP, and the link stays online', async () => {
  const { server, owner, general } = await startWorkspace();
  const { link, tab } = await openDevice(server, owner);
  const statuses = new Set<string>();
  tab.sync.link.state.subscribe(() => statuses.add(tab.sync.link.state.get().status));
  link.killSockets();
  await tab.send(general, 'Once');
  await expect.poll(() => owner.texts(general)).toEqual(['Once']);
  expect(ways(link, isBatch)).toEqual(['POST']);
  expect(statuses).not.toContain('offline');
});

test('a batch that is refused on the socket learns its wait over HTTP', async () => {
  const { server, owner, general } = await startWorkspace();
  const { link, tab } = await openDevice(server, owner);
  await server.running.services.rateLimits.spendOperations(owner.id, limits.operationsPerMinute);
  await tab.send(general, 'Too many');
  await tab.linkIs('server-busy');
  expect(ways(link, sends('Too many'))).toEqual(['SOCKET', 'POST']);
  expect(tab.outbox.items).toMatchObject([{ entry: { state: 'waiting' } }]);
});

test('requests over the socket alone keep the sign-in alive, and count as being seen', async () => {
  const { server, owner } = await startWorkspace();
  const { link, tab } = await openDevice(server, owner);
  server.running.services.hub.isShownConnected = () => false;
  link.requests.length = 0;
  const lastSeen = async () =>
    (await server.db.selectFrom('users').select('last_seen_at').where('id', '=', owner.id).executeTakeFirst())!
      .last_seen_at;
  for (const days of [60, 120]) {
    server.clockOffset = days * DAY;
    tab.sync.recheck();
    await expect.poll(lastSeen).toBeGreaterThan(Date.now() + (days - 1) * DAY);
    await expect.poll(() => tab.sync.link.state.get().up).toBe(true);
  }
  expect(new Set(ways(link, () => true))).toEqual(new Set(['SOCKET']));
});
