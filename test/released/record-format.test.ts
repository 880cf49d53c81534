import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { tasksOf } from '@/domain/markup/tasks';
import { composerKeyOf } from '@/engine/files/composer-key';
import { keepChannel } from '@/engine/keeping/choices';
import { savePart } from '@/engine/recordings/recordings';
import { sendAction } from '../support/api';
import { openDevice } from '../support/device';
import { importHistory } from '../support/history';
import { startWorkspace } from '../support/server';
import { readStores, toFixture } from '../support/stored-device';
import { recordLockedDevice } from './locked-device';

const format = process.env.RECORD_FORMAT;

// Writes the folder of a new format with today's code. `test/engine/upgrades.test.ts` says what it must hold.
test.runIf(format)('record a stored format', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Sample member');
  const deck = await member.createChannel('sample-deck');
  await owner.join(deck);
  await member.sendMany(deck, 3);
  await member.act({ ...sendAction(deck, 'Sample with content'), content: { type: 'sample', version: 1 } });
  const yard = await owner.createChannel('sample-yard');
  await member.join(yard);
  const threadId = await owner.send(yard, 'Sample root');
  const replyId = await member.send(yard, 'Sample reply for @Owner', { threadId });
  await member.call(`mutation { addReaction(messageId: "${threadId}", emoji: "✅") { id } }`);
  const onRoot = { channelId: yard, messageId: threadId, position: 1 };
  await owner.act({ kind: 'pinMessage', ...onRoot, pinned: true });
  await owner.act({ kind: 'saveMessage', ...onRoot, saved: true });
  const site = await owner.createChannel('sample-site');
  await member.join(site);
  const orderId = await member.send(site, 'Sample order', { needsAcknowledgement: true, urgent: true });
  const checklist = '- [ ] Sample task\n- [ ] Sample task for later';
  const [ticked, open] = tasksOf(checklist).map(({ key }) => key);
  const listId = await owner.send(site, checklist, { needsAcknowledgement: true });
  const onList = { channelId: site, messageId: listId };
  await member.act({ kind: 'acknowledge', ...onList, wording: 1 });
  await member.act({ kind: 'tick', ...onList, item: ticked, done: true, seenSeq: 0 });
  const manualId = await owner.send(site, 'Sample manual', { attachmentIds: [await owner.upload(Buffer.from('first'))] });
  const onManual = { channelId: site, messageId: manualId };
  await owner.act({ kind: 'pinMessage', ...onManual, position: 3, pinned: true });
  await member.act({ kind: 'markHeld', ...onManual, deviceId: randomUUID(), held: true });
  await owner.call('mutation { setWorkspaceName(name: "Sample workspace") }');
  await owner.call('mutation { setWorkspacePicture(dataUrl: "data:image/png;base64,AAAA") }');
  const said = { authorKey: 'Sample twin', text: 'Sample import' };
  const imported = await importHistory(server.running.services, { owner: owner.id, 'Sample twin': null, 'Sample absentee': null }, [
    { key: 'sample-history', memberKeys: ['owner', 'Sample twin', 'Sample absentee'], messages: [said, { authorKey: 'Sample absentee', text: 'Sample imported reply', threadKey: said.text }] },
    { key: 'direct', kind: 'direct', memberKeys: ['owner', 'Sample twin'], messages: [said] },
  ]);
  const history = imported['sample-history'];
  await owner.call(`mutation { mergeAccount(userId: "${imported['Sample twin']}", intoId: "${member.id}") }`);
  await owner.call(`mutation { setDefaultChannel(channelId: "${history}", isDefault: true) }`);
  await owner.call(`mutation { createInvite(uses: 5, label: "Sample", channelIds: ["${history}"]) { token } createPersonalLinks { token } }`);
  const hook = await owner.call(`mutation { createIncomingWebhook(channelId: "${history}", name: "Sample monitor") { url } }`);
  const alert = { attachments: [{ color: 'danger', title: 'Sample alert', fields: [{ title: 'Site', value: 'Sample' }] }] };
  await owner.request(new URL(hook.url).pathname, { method: 'POST', body: JSON.stringify(alert) });
  const bot = await owner.call(`mutation { createBot(name: "Sample bot", channelIds: ["${history}"]) { id } }`);
  await owner.call(`mutation { createBotToken(botId: "${bot.id}", name: "Sample") }`);
  await owner.call(`mutation { createOutgoingWebhook(channelId: "${history}", url: "https://receiver.example/sample") { id } }`);
  await owner.call('mutation { setKeepsRecord(on: true) }');
  const regretted = await member.send(history, 'Sample first wording');
  await member.call(`mutation { editMessage(id: "${regretted}", text: "Sample on record") { id } deleteMessage(id: "${regretted}") }`);
  await owner.call('mutation { setQuota(of: WORKSPACE, bytes: 1e9) }');
  await owner.call(`mutation { setRetention(channelId: "${history}", days: 3650, hold: true) }`);
  const { token } = await owner.call(`mutation { createInvite(role: "guest", channelIds: ["${history}"]) { token } }`);
  await server.stranger().signUp(token, 'Sample guest');
  const device = await openDevice(server, owner);
  const { tab } = device;
  await tab.send(general, 'Sample');
  await tab.drained();
  await tab.sendFile(general, Buffer.from('stored'), 'Sample with a stored file');
  await tab.drained();
  await expect.poll(() => owner.texts(general)).toHaveLength(2);
  await tab.commands.markSeen(deck, [[3, 3]]);
  await tab.drained();
  const archived = await owner.createChannel('sample-archive');
  await expect.poll(() => tab.view.get().channels.some(({ id }) => id === archived)).toBe(true);
  await device.goOffline();
  await tab.send(archived, 'Sample that is refused');
  await owner.act({ kind: 'archiveChannel', channelId: archived, archived: true });
  await tab.commands.setSetting('general.language', 'fr');
  await device.goOnline();
  await tab.drained();
  await tab.commands.setOptions({ metered: true, dataSaver: true, syncMinutes: 60, leftChannels: [deck] });
  await expect.poll(() => tab.view.get().exchangedAt).toBeDefined();
  await member.sendMany(deck, 2, 'Sample that waits');
  await tab.sync.syncNow();
  await expect.poll(() => tab.channel(deck)?.waiting).toEqual([[5, 6]]);
  device.link.cut();
  await expect.poll(() => tab.sync.syncNow().then(() => tab.sync.link.state.get().status), { interval: 500 }).toBe('offline');
  await tab.edit(general, 'Sample', 'Sample, edited offline');
  const first = await tab.message(general, 'Sample, edited offline');
  await tab.commands.react(first, '👍', true);
  await tab.send(general, 'Sample answer', first.id);
  await tab.edit(general, 'Sample answer', 'Sample reply');
  await tab.sendFile(general, Buffer.from('waiting'), 'Sample with a waiting file');
  await tab.commands.setSetting('theme.fontSize', 'large');
  await tab.commands.perform({ kind: 'setName', name: 'Sample owner' });
  const [root, reply] = [{ id: threadId, channelId: yard, position: 1, thread: { lastNumber: 1 } }, { id: replyId, channelId: yard, position: 2 }];
  await tab.commands.markSeen(yard, [[1, 1]], threadId);
  await tab.commands.sendMessage(composerKeyOf(yard, threadId), {
    text: 'Sample for @Sample member, written offline',
    replyTo: null,
    mentions: [{ name: 'Sample member', userIds: [member.id] }],
    alsoInChannel: true,
  });
  await tab.commands.resolveThread(root, true);
  await tab.commands.follow(root, true);
  await tab.commands.pin(reply, true);
  await tab.commands.save(reply, true);
  await tab.commands.markReactionsSeen(root);
  await tab.commands.markUnread(root);
  await tab.commands.perform({ kind: 'setFavourite', channelId: yard, favourite: true });
  await tab.commands.perform({ kind: 'setNotificationLevel', channelId: yard, level: 'nothing' });
  await tab.commands.perform({ kind: 'setTimeZone', timeZone: 'Europe/Oslo' });
  await tab.commands.saveDraft(composerKeyOf(yard, threadId), { text: 'Sample draft of a reply', replyTo: null });
  await tab.commands.acknowledge({ id: orderId, channelId: site, wording: 1 });
  await tab.commands.tick({ id: listId, channelId: site }, open!, true);
  await tab.commands.perform({ kind: 'remind', ...onList });
  const rules = { posting: true, everyone: false, urgent: true, trustedIds: [member.id] };
  await tab.commands.perform({ kind: 'setChannelRules', channelId: site, rules });
  await tab.files.attach(site, new File(['second'], 'sample.txt'), null);
  await tab.commands.sendMessage(site, { text: 'Sample revision', replyTo: null, revisionOf: manualId });
  await tab.commands.saveDraft(site, { text: 'Sample draft of an order', replyTo: null, needsAcknowledgement: true });
  await tab.store.write((transaction) => keepChannel(transaction, site, true));
  const part = { startedAt: Date.now(), type: 'audio/webm', bytes: new ArrayBuffer(4), seconds: 1, levels: [0.5] };
  await savePart(tab.store, site, 0, part);
  await tab.commands.saveDraft(general, { text: 'Sample draft', replyTo: null });
  await expect.poll(() => tab.uploads.every(({ sha256 }) => sha256)).toBe(true);
  tab.stop();
  const database = await device.database();
  // Its key cannot be exported, so the device registers another.
  const stores = { ...(await readStores(database)), deviceKey: [] };
  const folder = `test/released/format-${format}`;
  mkdirSync(folder, { recursive: true });
  const account = { id: owner.id, email: owner.email, cookie: owner.cookie };
  const json = {
    note: `Sample data, as format ${format} stored it.`,
    writtenAt: Date.now(),
    version: database.version,
    account,
    stores,
  };
  writeFileSync(`${folder}/device.json`, toFixture(json));
  const locked = await recordLockedDevice(server, await owner.invite('Sample locked member'));
  writeFileSync(`${folder}/locked-device.json`, toFixture({ note: json.note, ...locked }));
  await server.stop();
  cpSync(`${server.dataDir}/files`, `${folder}/files`, { recursive: true });
  const db = new Sqlite(`${server.dataDir}/waypost.db`);
  const lines = [`-- ${json.note}`, 'pragma foreign_keys = off;'];
  for (const { type, name, sql } of db.prepare('select * from sqlite_master where sql is not null and name not like \'search_grams_%\'').all()) {
    lines.push(`${sql};`);
    if (type !== 'table') continue;
    const columns = db
      .pragma(`table_info(${name})`)
      .map((c) => `quote("${c.name}")`)
      .join(` || ', ' || `);
    for (const row of db.prepare(`select ${columns} from ${name}`).pluck().all())
      lines.push(`insert into ${name} values (${row});`);
  }
  db.close();
  writeFileSync(`${folder}/server.sql`, lines.join('\n') + '\n');
  await server.start();
});
