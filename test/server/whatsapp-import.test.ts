import { expect, test } from 'vitest';
import type { Match } from '@/server/imports/people';
import { runImport } from '@/server/imports/run-import';
import { openChat, previewChat } from '@/server/imports/whatsapp/open-chat';
import { startWorkspace } from '../support/server';
import { fileOf, slackExport, zipOf } from '../support/slack-export';

/** Owner's sample messages, a minute apart. */
function lines(from: number, to: number, words = 'Sample') {
  const line = (minute: number) => `23/06/2018, 13:${String(minute).padStart(2, '0')} - Owner: ${words} ${minute}\n`;
  return Array.from({ length: to - from }, (_, index) => line(from + index)).join('');
}

async function setUp() {
  const { server, owner } = await startWorkspace();
  const { id: workspaceId } = await server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  const workspace = { db: server.db, workspaceId };
  const exportOf = async (bytes: Buffer | string, name = 'export') => ({ path: await fileOf(bytes), name });
  async function bring(bytes: Buffer | string, matches: Match[] = [{ key: 'name:Owner', userId: owner.id }]) {
    const choices = { dateOrder: 'DMY', timeZone: 'Europe/Madrid', channelName: 'Crew', private: true } as const;
    const source = await openChat(await exportOf(bytes), choices, workspace, matches);
    return runImport(server.running.services, workspaceId, source, { matches }).finally(source.close);
  }
  const preview = async (bytes: Buffer | string, name?: string) =>
    previewChat(await exportOf(bytes, name), [], workspace);
  return { owner, bring, preview };
}

test('a chat comes into a private channel, and a later export adds only its news and its media', async () => {
  const { owner, bring, preview } = await setUp();
  const outsider = await owner.invite('Outsider');
  const start = '23/06/2018, 13:55 - Owner: ok\n'.repeat(2);
  const first = await bring(`${start}23/06/2018, 13:54 - +34 600 111 222: <Media omitted>`);
  const { id } = first.channels[0]!;
  expect(first.skipped).toEqual([{ reason: { key: 'importSkip.chatFiles' }, count: 1 }]);
  expect(await outsider.channels()).not.toContainEqual(expect.objectContaining({ id }));

  const later = await zipOf({
    'WhatsApp Chat with Night crew.txt': `${start}23/06/2018, 13:54 - Ana: notes.txt (file attached)\n${lines(56, 57)}`,
    'notes.txt': 'Sample notes',
  });
  expect(await preview(later)).toMatchObject({ name: 'Night crew', messages: 4, files: 1, earlierChannelId: id });
  expect((await bring(later)).counts).toMatchObject({ messages: 1, files: 1, channels: 0 });
  expect((await bring(later)).counts).toMatchObject({ messages: 0, files: 0 });

  const messages = await owner.messages(id);
  expect(messages.map(({ text }) => text)).toEqual(['ok', 'ok', '', 'Sample 56']);
  expect(messages[2].author.name).toBe('+34 600 111 222');
  expect(await (await owner.request(messages[2].attachments[0].url)).text()).toBe('Sample notes');
});

test('a chat is known by its messages, and not by its name or by a greeting', async () => {
  const { bring, preview } = await setUp();
  const { id } = (await bring(lines(0, 30))).channels[0]!;
  const earlierOf = async (text: string) => (await preview(text)).earlierChannelId;
  expect(await earlierOf(lines(15, 60))).toBe(id);
  expect(await earlierOf(lines(0, 40).replace('Sample 3\n', 'This message was deleted\n'))).toBe(id);
  expect(await earlierOf(lines(0, 2) + lines(2, 9, 'Other'))).toBeNull();
  expect(await earlierOf(lines(29, 30) + lines(30, 40, 'Other'))).toBeNull();
  expect((await bring(lines(0, 2) + lines(2, 9, 'Other'))).counts).toMatchObject({ channels: 1, messages: 9 });
});

test('a name is one person in every chat, unless it is parted from its namesake, which a later export remembers', async () => {
  const { owner, bring, preview } = await setUp();
  await bring(lines(0, 2));
  expect((await bring(lines(0, 2, 'Second'), [])).people).toMatchObject([{ userId: owner.id }]);

  const [author] = (await preview(lines(0, 2, 'Third'))).authors;
  const { people, channels } = await bring(lines(0, 2, 'Third'), [{ key: author!.ownKey!, userId: null }]);
  expect((await bring(lines(0, 3, 'Third'), [])).people).toMatchObject([{ userId: people[0]!.userId }]);
  expect(await owner.channels()).not.toContainEqual(expect.objectContaining({ id: channels[0]!.id }));
});

test('the chat is found in its ZIP, or the refusal says what is there instead', async () => {
  const { preview } = await setUp();
  const iphone = await zipOf({ '_chat.txt': lines(0, 2), 'WhatsApp Chat with Bo.txt': lines(0, 1) });
  expect(await preview(iphone, 'WhatsApp Chat - Night crew (1).zip')).toMatchObject({
    name: 'Night crew',
    messages: 2,
  });
  for (const [bytes, key] of [
    [await zipOf(slackExport([])), 'refusal.chatIsSlack'],
    [await zipOf({ 'a.jpg': 'Sample' }), 'refusal.noChatInside'],
    [await zipOf({ 'a.txt': lines(0, 1), 'b.txt': lines(0, 1) }), 'refusal.severalChats'],
    [iphone.subarray(0, -30), 'refusal.archiveDamaged'],
    ['', 'refusal.archiveEmpty'],
  ] as const)
    await expect(preview(bytes)).rejects.toMatchObject({ phrase: { key } });
});
