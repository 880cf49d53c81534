import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { addBotAccount } from '@/server/bots/bot-account';
import { addBot, createBot, createBotToken, holding } from '../support/integrations';
import { startWorkspace } from '../support/server';

const BOTS = '{ bots { id name active channelIds tokens { id usedAt } } }';
const refused = (call: Promise<unknown>, code: string) => expect(call).rejects.toMatchObject({ code });

test('a bot acts through its tokens until they end, is made once, and is never a person', async () => {
  const { server, owner, general } = await startWorkspace();
  const [id, tokenId] = [randomUUID(), randomUUID()];
  for (const name of ['Deplyos', 'Deploys']) await createBot(owner, name, [general], id);
  const lost = holding(server.stranger(), id, await createBotToken(owner, id, tokenId));
  const bot = holding(server.stranger(), id, await createBotToken(owner, id, tokenId));
  const { workspace_id } = await server.db.selectFrom('users').selectAll().executeTakeFirstOrThrow();
  const { result: imported } = await server.running.services.committer.commit(workspace_id, (commit) =>
    addBotAccount(commit, { name: 'Imported', channels: [] }),
  );
  expect(await owner.call(BOTS)).toEqual([
    { id, name: 'Deploys', active: true, channelIds: [general], tokens: [{ id: tokenId, usedAt: null }] },
  ]);
  for (const other of [imported.id, owner.id]) {
    await refused(createBotToken(owner, other), 'NOT_FOUND');
    await refused(createBot(owner, 'Impostor', [], other), 'BAD_USER_INPUT');
  }
  await refused(createBot(owner, 'everyone', []), 'BAD_USER_INPUT');

  await refused(lost.send(general, 'No'), 'UNAUTHENTICATED');
  await bot.send(general, 'Shipped');
  await refused(createBotToken(owner, id, tokenId), 'BAD_USER_INPUT');
  await owner.call(`mutation { renameBot(id: "${id}", name: "Releases") { id } }`);
  expect(await owner.messages(general)).toMatchObject([{ text: 'Shipped', author: { id, name: 'Releases' } }]);
  await refused(bot.call('mutation { createApiToken(name: "More") }'), 'FORBIDDEN');
  await refused(owner.setRole(id, 'admin'), 'FORBIDDEN');
  await refused(owner.resetToken(id), 'FORBIDDEN');

  await owner.call(`mutation { setBotChannels(id: "${id}", remove: ["${general}"]) { id } }`);
  await refused(bot.send(general, 'No'), 'FORBIDDEN');
  const second = holding(server.stranger(), id, await createBotToken(owner, id));
  await owner.call(`mutation { revokeBotToken(botId: "${id}", id: "${tokenId}") }`);
  await refused(bot.channels(), 'UNAUTHENTICATED');
  await second.channels();
  await owner.call(`mutation { setBotActive(id: "${id}", active: false) { id } }`);
  await refused(createBotToken(owner, id), 'FORBIDDEN');
  await owner.call(`mutation { setBotActive(id: "${id}", active: true) { id } }`);
  await refused(second.channels(), 'UNAUTHENTICATED');
});

test('G9, G12: a bot opens no private channel to an admin, and nothing counts as having reached it', async () => {
  const { server, owner } = await startWorkspace();
  const admin = await owner.invite('Admin');
  await owner.setRole(admin.id, 'admin');
  const channelId = await owner.createChannel('bridge', true);
  await refused(createBot(admin, 'Spy', [channelId]), 'NOT_FOUND');
  const bot = await addBot(owner, server.stranger(), [channelId]);
  expect(await admin.call(BOTS)).toMatchObject([{ id: bot.id, channelIds: [] }]);
  await refused(createBotToken(admin, bot.id), 'FORBIDDEN');

  const attachmentIds = [await owner.upload(Buffer.from('Sample'))];
  const messageId = await owner.send(channelId, 'Muster', { needsAcknowledgement: true, attachmentIds });
  const place = { channelId, messageId, position: 1 };
  await owner.act({ kind: 'pinMessage', ...place, pinned: true });
  const marks = [
    { kind: 'markDelivered' },
    { kind: 'markRead' },
    { kind: 'markHeld', deviceId: randomUUID(), held: true },
  ];
  for (const mark of marks) expect(await bot.act({ ...mark, ...place })).toMatchObject({ outcome: 'APPLIED' });
  await bot.setSetting('privacy.showReadReceipts', true);
  expect({
    asked: await owner.call(`{ rollCall(messageId: "${messageId}") { state } }`),
    holders: await owner.rows('holder'),
    delivered: (await owner.rows('membership')).find(({ id }) => id === channelId).deliveredPosition,
    read: (await owner.rows('member')).find(({ userId }) => userId === bot.id).readPosition,
    ownUnread: (await bot.channels()).find(({ id }) => id === channelId).unreadCount,
  }).toEqual({ asked: [], holders: [], delivered: 0, read: null, ownUnread: 0 });
});
