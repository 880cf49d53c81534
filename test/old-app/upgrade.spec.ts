import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { unpackPage } from '@/engine/store/pages';
import { file } from '../../e2e/support/samples';
import { sendAction, sha256 } from '../support/api';
import { isNamed, sends } from '../support/fault-proxy';
import { SERVER } from '../support/server-process';
import { post, slackExport, slackUser, ts, zipOf } from '../support/slack-export';
import { expect, readStore, test, upgrade } from './fixtures';

test('G11: after an upgrade, the stored history opens offline, and is not fetched anew', async ({
  old,
  member,
  general,
}) => {
  const ids = await member.sendMany(general, 250);
  await old.page.goto(`${old.url}/chat/${general}?message=${ids.at(-1)}`);
  await expect(old.message('Sample 250')).toBeVisible();
  await old.expectInSync();
  await old.goOffline();
  await upgrade(old);

  for (const number of [1, 150, 250]) {
    await old.page.goto(`${old.url}/chat/${general}?message=${ids[number - 1]}`);
    await expect(old.message(`Sample ${number}`)).toBeInViewport();
  }

  await member.send(general, 'Since');
  await old.goOnline();
  await expect(old.message('Since')).toBeAttached();
  await old.expectInSync();
  expect(old.link.requests.filter(isNamed('Snapshot'))).toHaveLength(1);
});

test('G2, G11: after an upgrade, the draft is there, and the outbox drains once', async ({ old, owner, general }) => {
  await old.send('Typo');
  await old.expectStatus('Typo', 'sent');
  // The server applies this one, and the old app never hears of it.
  old.link.muteSockets();
  old.link.on(sends('Unanswered'), { after: async () => old.link.cut() });
  await old.send('Unanswered');
  await old.expectOffline();

  const attached = file('notes.txt', 'text/plain', 'Written offline');
  await old.edit('Typo', 'Mended');
  await old.send('Waiting');
  await old.react('Waiting', 'anchor');
  await old.sendFiles(attached);
  await old.input.fill('Unfinished');
  await old.expectPending(5);
  await upgrade(old);

  await old.expectPending(5);
  await old.expectStatus('Waiting', 'pending');
  await expect(old.input).toHaveValue('Unfinished');
  expect(await owner.texts(general)).toEqual(['Typo', 'Unanswered']);

  await old.goOnline();
  await old.expectInSync();
  expect(await owner.messages(general)).toMatchObject([
    { text: 'Mended' },
    { text: 'Unanswered' },
    { text: 'Waiting', reactions: [{ emoji: '⚓', userIds: [owner.id] }] },
    { attachments: [{ name: 'notes.txt' }] },
  ]);
  expect(await owner.fileHashes(general)).toEqual([sha256(attached.buffer)]);
  await expect(old.messages).toHaveCount(4);
});

test('G11: a tab that stays on the old app is shut out once another has upgraded, and loses nothing', async ({
  old,
  owner,
  general,
}) => {
  const stays = await old.newTab();
  await stays.send('Before');
  await stays.expectStatus('Before', 'sent');
  await old.page.bringToFront();
  await upgrade(old);
  await old.expectTexts(['Before']);

  // It would keep its socket on a metered link, and never fill in what was left.
  await stays.page.bringToFront();
  await expect(stays.page.getByText('needs a newer version of Waypost').first()).toBeVisible();
  await stays.input.fill('Unsaved');
  await stays.input.press('Enter');
  await expect(stays.input).toHaveValue('Unsaved');
  await old.page.bringToFront();
  await old.send('After');
  await expect.poll(() => owner.texts(general)).toEqual(['Before', 'After']);
});

test('G11: the old app shows every reply as a quote, and after an upgrade they are in their thread, and none stays unread', async ({
  old,
  owner,
  member,
  general,
}) => {
  const threadId = await owner.send(general, 'Root');
  const first = await member.send(general, 'First', { threadId });
  await member.act({ ...sendAction(general, 'Second'), threadId: first, alsoInChannel: true });
  await member.act({ kind: 'pinMessage', channelId: general, messageId: threadId, position: 1, pinned: true });
  await old.expectTexts(['Root', 'First', 'Second']);
  for (const text of ['First', 'Second'])
    await expect(old.message(text).getByRole('button', { name: 'Owner Root' })).toBeVisible();

  const deck = await member.createChannel('deck');
  await owner.join(deck);
  await member.send(deck, 'Not followed', { threadId: await member.send(deck, 'Other root') });
  await expect(old.channelLink('deck')).toHaveAccessibleName('deck, 2 unread');
  await old.expectInSync();
  await upgrade(old);

  await old.expectTexts(['Root', 'Second']);
  await expect(old.channelLink('deck')).toHaveAccessibleName('deck, 1 unread');
  await expect.poll(() => readStore(old, owner.id, 'rows')).toContainEqual(expect.objectContaining({ kind: 'pin' }));
  await old.page.getByRole('link', { name: /2 replies/ }).click();
  await expect(old.page.getByTestId('thread-pane').locator('[data-message-text]')).toHaveText([
    'Root',
    'First',
    'Second',
  ]);
  await expect(old.channelLink('Inbox')).toHaveAccessibleName('Inbox');
  await old.channelLink('deck').click();
  await old.expectTexts(['Other root']);
  await expect(old.channelLink('deck')).toHaveAccessibleName('deck');
  expect(old.link.requests.filter(isNamed('Snapshot'))).toHaveLength(1);
});

test('G11: the old app shows the text of a message with content, and after an upgrade the device has the content', async ({
  old,
  owner,
  member,
  general,
}) => {
  const storedMessages = async () =>
    (await readStore(old, owner.id, 'pages')).flatMap((page) => unpackPage(page)!.messages);
  const content = { type: 'sample', version: 1, answers: ['Yes', 'No'] };
  await member.act({ ...sendAction(general, 'In words'), content });
  await old.expectTexts(['In words']);
  await old.goOffline();
  expect((await storedMessages()).map(({ text, content }) => [text, content])).toEqual([['In words', undefined]]);

  await upgrade(old);
  await old.expectTexts(['In words']);
  await old.goOnline();
  await expect.poll(storedMessages).toMatchObject([{ text: 'In words', content }]);
  await old.expectInSync();
  expect(old.link.requests.some(isNamed('MissedRows'))).toBe(true);
  expect(old.link.requests.filter(isNamed('Snapshot'))).toHaveLength(1);
});

test('G11: the old app shows imported history as read and follows a merge, and after an upgrade has its threads', async ({
  old,
  server,
  owner,
  member,
  folder,
}) => {
  const users = [slackUser('U1', 'Twin'), { ...slackUser('U2', 'Owner'), profile: { email: owner.email } }];
  const files = slackExport([post(1, 'Root', { thread_ts: ts(1) }), post(2, 'Reply', { thread_ts: ts(1) })], {
    'users.json': users,
  });
  await writeFile(join(folder, 'export.zip'), await zipOf(files));
  const env = { DATA_DIR: server.dataDir };
  await promisify(execFile)(process.execPath, [SERVER, 'import', 'slack', join(folder, 'export.zip')], { env });
  await expect(old.channelLink('deck')).toHaveAccessibleName('deck');
  await old.channelLink('deck').click();
  await old.expectTexts(['Root', 'Reply']);

  const twin = (await owner.rows('person')).find(({ name }) => name === 'Twin');
  await owner.call(`mutation { mergeAccount(userId: "${twin.id}", intoId: "${member.id}") }`);
  await expect(old.messages.first()).toHaveAccessibleName(/Member/);
  await old.expectInSync();

  await upgrade(old);
  await old.expectTexts(['Root']);
  await expect(old.page.getByRole('link', { name: /1 reply/ })).toBeVisible();
  await expect
    .poll(() => readStore(old, owner.id, 'rows'))
    .toContainEqual(expect.objectContaining({ kind: 'removal', of: 'person', id: twin.id }));
});
