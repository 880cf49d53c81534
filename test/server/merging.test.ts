import { Readable } from 'node:stream';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { createInvite } from '@/server/accounts/invites';
import { createWorkspace } from '@/server/accounts/workspaces';
import { beginMerge } from '@/server/merging/accounts';
import { advanceMerge } from '@/server/merging/merge';
import { readUser } from '@/server/people/people';
import { operation, sendAction, type Api } from '../support/api';
import { openDevice } from '../support/device';
import { importHistory, type SampleChannel } from '../support/history';
import { startWorkspace } from '../support/server';

const merge = (caller: Api, userId: string, intoId: string) =>
  caller.call(`mutation { mergeAccount(userId: "${userId}", intoId: "${intoId}") }`);

/** Ana is a member, and the import brings her once more as `old`. */
async function setUp(channels: SampleChannel[]) {
  const workspace = await startWorkspace();
  const { server, owner } = workspace;
  const ana = await owner.invite('Ana');
  const runImport = (wanted = channels) =>
    importHistory(server.running.services, { owner: owner.id, ana: ana.id, old: null, other: null }, wanted);
  return { ...workspace, ana, runImport, ids: await runImport() };
}

const said = (authorKey: string, ...texts: string[]) => texts.map((text) => ({ authorKey, text }));
const withOld = (messages: SampleChannel['messages'], memberKeys = ['owner', 'old']): SampleChannel => ({
  key: memberKeys.join(),
  kind: 'direct',
  memberKeys,
  messages,
});

test('all that an account had follows it, with no history in the feed, and a second import or merge adds nothing', async () => {
  const file = {
    key: 'f',
    name: 'plan.txt',
    bytes: {
      isRemote: false,
      async *read() {
        yield Buffer.from('plan');
      },
    },
  };
  const { server, owner, ana, general, ids, runImport } = await setUp([
    {
      key: 'vault',
      kind: 'private',
      memberKeys: ['owner', 'old'],
      creatorKey: 'old',
      messages: [
        { authorKey: 'old', text: 'Root', isPinned: true, files: [file] },
        { authorKey: 'ana', text: 'First', threadKey: 'Root' },
        { authorKey: 'old', text: 'Second', threadKey: 'Root' },
        {
          authorKey: 'owner',
          text: '@old',
          mentions: [{ name: 'old', personKey: 'old' }],
          reactions: [{ emoji: '👍', personKeys: ['old', 'ana'] }],
        },
      ],
    },
    withOld(said('old', 'Between us')),
    withOld(said('old', 'To myself'), ['ana', 'old']),
  ]);
  const [{ token }] = await owner.call(`mutation { createPersonalLinks(userIds: ["${ids.old}"]) { token } }`);
  const [root] = await owner.messages(ids.vault);
  await owner.send(ids.vault, 'Today', { threadId: root.id });
  const [onlyOld, both] = [
    await owner.send(ids.vault, 'Order', { needsAcknowledgement: true }),
    await owner.send(general, 'For all', { needsAcknowledgement: true }),
  ];
  const { tab } = await openDevice(server, owner);
  await tab.message(ids.vault, '@old');
  const { cursor } = await owner.changes();

  expect(await merge(owner, ids.old, ana.id)).toBe(true);
  expect((await owner.changes(cursor)).rows.filter(({ kind }) => kind === 'message')).toEqual([]);
  await expect
    .poll(() => tab.shown(ids.vault)[0])
    .toMatchObject({ authorId: ana.id, thread: { userIds: [owner.id, ana.id] } });
  await expect
    .poll(() => tab.shown(ids.vault)[1])
    .toMatchObject({ mentions: [{ userIds: [ana.id] }], reactions: [{ userIds: [ana.id] }] });
  await expect.poll(() => tab.view.get().people.has(ids.old)).toBe(false);
  expect(await ana.fileHashes(ids.vault)).toHaveLength(1);
  expect(await ana.rows('follow')).toMatchObject([{ messageId: root.id, unreadCount: 1 }]);
  expect((await ana.rows('order')).map(({ messageId }) => messageId).sort()).toEqual([onlyOld, both].sort());
  expect(await owner.call(`{ claimLink(token: "${token}") { name } }`)).toBeNull();

  await runImport();
  expect(await merge(owner, ids.old, ana.id)).toBe(true);
  expect(await ana.texts(conversationIdOf([owner.id, ana.id]))).toEqual(['Between us']);
  expect(await ana.texts(conversationIdOf([ana.id]))).toEqual(['To myself']);
  expect(await ana.texts(ids.vault)).toHaveLength(6);
  await owner.delete(onlyOld);
  expect((await owner.rows('answer')).map(({ messageId }) => messageId)).not.toContain(onlyOld);
  // What may still name it: its empty record, its removal, the audit log, and the conversations that it has left empty.
  const naming = [];
  for (const { name } of await server.db.introspection.getTables())
    for (const row of (await sql`select * from ${sql.table(name)}`.execute(server.db)).rows)
      if (JSON.stringify(row).includes(ids.old) && !row.ended_at && !row.participants) naming.push(row.data ?? name);
  expect([...new Set(naming)].sort()).toEqual(['audit_entries', 'merges', 'users']);
});

test('G4, G12: two conversations become one by time, and what waits in an outbox for the old one arrives there', async () => {
  const { server, owner, ana, ids } = await setUp([withOld(said('old', 'Old 1', 'Old 2'))]);
  const [before, after] = [conversationIdOf([owner.id, ids.old]), conversationIdOf([owner.id, ana.id])];
  await owner.message([ids.old], 'Are you there?');
  await ana.message([owner.id], 'Hello');
  const [hello] = await owner.messages(after);
  const answer = await owner.send(after, 'Welcome', { replyToId: hello.id });
  for (const person of [owner, ana])
    await person.act({ kind: 'markRead', channelId: after, messageId: answer, position: 2 });
  await owner.act({ kind: 'pinMessage', channelId: after, messageId: hello.id, position: 1, pinned: true });
  const device = await openDevice(server, owner);
  const { tab } = device;
  const old = await tab.message(before, 'Old 2');
  await tab.commands.save(old, true);
  await tab.drained();

  await device.goOffline();
  await tab.send(before, 'Waiting', old.id);
  await tab.commands.react(old, '👍', true);
  const mentions = [{ name: 'old', userIds: [ids.old] }];
  const group = [owner.id, ids.old, ids.other];
  await tab.commands.sendMessage(
    conversationIdOf(group),
    { text: 'A new group, @old', replyTo: null, mentions },
    group,
  );
  await tab.commands.saveDraft(before, { text: 'Half a thought', replyTo: null });
  await tab.commands.saveDraft(after, { text: 'Another', replyTo: null });
  await tab.files.attach(before, new File(['plan'], 'plan.txt'), null);
  await merge(owner, ids.old, ana.id);
  await device.goOnline();
  await tab.drained();

  expect(tab.outbox.items).toEqual([]);
  await expect
    .poll(() => tab.texts(after))
    .toEqual(['Old 1', 'Old 2', 'Hello', 'Welcome', 'Are you there?', 'Waiting']);
  expect(tab.channel(before)?.joined).toBeFalsy();
  expect([...tab.view.get().drafts]).toMatchObject([[after, { text: 'Another\nHalf a thought' }]]);
  expect(tab.uploads).toMatchObject([{ composerKey: after }]);
  const rows = await ana.rows('message');
  expect(rows.map(({ text, replyTo, mentions }) => [text, replyTo?.position ?? mentions?.[0].userIds])).toEqual(
    expect.arrayContaining([
      ['Welcome', 3],
      ['Waiting', 2],
      ['A new group, @old', [ana.id]],
    ]),
  );
  expect(tab.shown(after)[1]).toMatchObject({ isSaved: true, reactions: [{ emoji: '👍' }] });
  expect(await ana.rows('pin')).toMatchObject([{ channelId: after, position: 3 }]);
  const { tab: hers } = await openDevice(server, ana);
  // She has never seen what was sent to her other account.
  expect([tab.channel(after)!.unreadCount, hers.channel(after)!.unreadCount]).toEqual([0, 2]);
});

test('G10: a merge that is cut off halfway keeps messages waiting and imports out, and ends after the next start', async () => {
  const series = (authorKey: string, offset: number) =>
    Array.from({ length: 450 }, (_, index) => ({
      authorKey,
      text: `${2 * index + offset}`,
      at: 1e12 + 2 * index + offset,
    }));
  const { server, owner, ana, ids, runImport } = await setUp([
    withOld(series('old', 1)),
    withOld(series('ana', 0), ['owner', 'ana']),
  ]);
  const { committer } = server.running.services;
  const [gone, kept] = [await readUser(server.db, ids.old), await readUser(server.db, ana.id)];
  await committer.commit(kept.workspace_id, (commit) => beginMerge(commit, gone, kept));
  for (let steps = 0; steps < 2; steps++)
    await committer.commit(kept.workspace_id, (commit) => advanceMerge(commit, () => true));

  const waiting = operation(sendAction(conversationIdOf([owner.id, ids.old]), 'Waiting'));
  expect(await owner.apply([waiting])).toMatchObject([{ outcome: 'SKIPPED' }]);
  await expect(runImport()).rejects.toMatchObject({ phrase: { key: 'refusal.mergeRunning' } });
  await expect(merge(owner, ids.other, ana.id)).rejects.toMatchObject({ key: 'refusal.mergeRunning' });
  await server.stop();
  await (await server.start()).running.services.background.idle();

  expect(await owner.apply([waiting])).toMatchObject([{ outcome: 'APPLIED' }]);
  const messages = await owner.messages(conversationIdOf([owner.id, ana.id]));
  expect(messages.slice(0, -1).map(({ position, text, author }) => [position, text, author.id])).toEqual(
    Array.from({ length: 900 }, (_, index) => [index + 1, `${index}`, ana.id]),
  );
});

test('G9: only an owner merges into themselves or an admin, and only an unclaimed account into an active person', async () => {
  const { owner, ana, ids, runImport } = await setUp([]);
  const admin = await owner.invite('Admin');
  await owner.setRole(admin.id, 'admin');
  const bot = await owner.call('mutation { createBot(name: "Bot") { id } }');
  const refusal = (...args: Parameters<typeof merge>) => merge(...args).catch(({ key }) => key);
  expect([
    await refusal(admin, ids.old, admin.id),
    await refusal(admin, ids.old, owner.id),
    await refusal(owner, ana.id, admin.id),
    await refusal(owner, bot.id, admin.id),
    await refusal(owner, ids.old, bot.id),
    await refusal(owner, ids.old, ids.old),
  ]).toEqual(
    ['notManager', 'notManager', 'mergeClaimed', 'mergeClaimed', 'mergeInto', 'mergeInto'].map(
      (key) => `refusal.${key}`,
    ),
  );

  const meanwhile = [];
  const onRead = async () => meanwhile.push(await refusal(owner, ids.old, ana.id));
  await runImport([{ ...withOld(said('old', 'Hello')), onRead }]);
  expect(meanwhile[0]).toBe('refusal.importRunning');

  expect([await merge(admin, ids.old, ids.other), await merge(owner, ids.other, owner.id)]).toEqual([true, true]);
  expect(await refusal(owner, ids.old, ana.id)).toBe('refusal.noSuchPerson');
  await owner.message([ids.old], 'Late');
  expect(await owner.texts(conversationIdOf([owner.id]))).toEqual(['Hello', 'Late']);
});

test('G9: a merge leaves the files of another workspace alone, where a message has the same id', async () => {
  const bytes = { isRemote: false, read: () => Readable.from([Buffer.from('plan')]) };
  const messages = [{ authorKey: 'old', text: 'Plan', files: [{ key: 'f', name: 'plan.txt', bytes }] }];
  const { server, owner, ana, ids } = await setUp([{ key: 'deck', memberKeys: ['owner', 'old'], messages }]);
  const { services } = server.running;
  const workspaceId = await createWorkspace(services);
  const other = await server
    .stranger()
    .signUp(await createInvite(services, { workspaceId, role: 'owner', createdBy: null }), 'Other');
  const [{ id }] = await owner.messages(ids.deck);
  await other.send(await other.general(), 'Twin', { id, attachmentIds: [await other.upload(Buffer.from('twin'))] });

  await merge(owner, ids.old, ana.id);
  const files = await server.db.selectFrom('files').select('owner_id').execute();
  expect(files.map(({ owner_id }) => owner_id).sort()).toEqual([ana.id, other.id].sort());
});
