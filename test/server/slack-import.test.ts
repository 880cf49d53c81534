import { describe, expect, test } from 'vitest';
import { runImport } from '@/server/imports/run-import';
import type { FileHosts } from '@/server/imports/slack/file-hosts';
import { openSlack } from '@/server/imports/slack/open-slack';
import { inEnglish } from '@/server/language/wording';
import { sha256, type Api } from '../support/api';
import { startWorkspace, type TestServer } from '../support/server';
import {
  fileOf,
  folderOf,
  mockFileHosts,
  post,
  slackExport,
  slackFile,
  slackUser,
  TOKEN,
  ts,
  zipOf,
} from '../support/slack-export';

async function importSlack(server: TestServer, path: string, hosts?: FileHosts) {
  const { id } = await server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  const source = await openSlack({ path, name: 'export.zip' }, { fetchFiles: hosts !== undefined, hosts });
  const report = await runImport(server.running.services, id, source).finally(() => source.close());
  const skipped = Object.fromEntries(report.skipped.map(({ reason, count }) => [inEnglish(reason), count]));
  return { ...report, skipped, idOf: (name: string) => report.channels.find((channel) => channel.name === name)!.id };
}

async function everythingIn({ db }: TestServer) {
  const tables = (await db.introspection.getTables()).filter(({ name }) => !name.includes('search'));
  return JSON.stringify(
    await Promise.all(
      tables.map(({ name }) =>
        db
          .selectFrom(name as 'users')
          .selectAll()
          .execute(),
      ),
    ),
  );
}

function as(id: string, name: string, { email }: Api) {
  return { id, profile: { real_name: name, email: email.toUpperCase() } };
}

describe('a Slack export', () => {
  test('comes in whole, shows each person only their own, and is continued by a later one', async () => {
    const { server, owner } = await startWorkspace();
    const ben = await owner.invite('Ben');
    const first = {
      'users.json': [
        as('U1', 'Ana', owner),
        as('U2', 'Benjamin', ben),
        slackUser('U3', 'Cy', { deleted: true }),
        slackUser('U4', 'Guest', { is_restricted: true }),
      ],
      'channels.json': [{ id: 'C1', name: 'новый', members: ['U1', 'U2'], pins: [{ id: ts(1) }] }],
      'groups.json': [{ id: 'G1', name: 'board', members: ['U2', 'U4'] }],
      'dms.json': [{ id: 'D1', members: ['U2', 'U3'] }],
      'новый/2023-12-31.json': [
        post(2, 'joined', { subtype: 'channel_join' }),
        post(1, '*Hi* <@U2> &amp; all', { thread_ts: ts(1), reactions: [{ name: 'tada', users: ['U2', 'U9'] }] }),
        post(3, 'This message was deleted.', { subtype: 'tombstone', thread_ts: ts(3) }),
        post(4, 'Orphan', { user: 'U3', thread_ts: ts(3) }),
        { ts: ts(5), subtype: 'bot_message', bot_id: 'B1', username: 'Pager', text: 'Down' },
        post(6, 'Gone', { files: [{ id: 'F1', mode: 'tombstone' }] }),
      ],
      'board/2024-01-01.json': [post(1, 'Secret plan', { user: 'U4' })],
      'D1/2024-01-01.json': [post(1, 'Secret word', { user: 'U3' })],
      'lost/2024-01-01.json': [post(1, 'Secret folder', { user: 'U2' })],
    };
    const report = await importSlack(server, await fileOf(await zipOf(first)));
    expect(report.counts).toMatchObject({ channels: 3, conversations: 1, messages: 7, reactions: 2, pins: 1, bots: 1 });
    expect(report.skipped).toEqual({
      'Joins, leaves and other events': 1,
      'Messages deleted in Slack': 1,
      'Files deleted in Slack': 1,
    });
    expect(await owner.search('Secret')).toEqual([]);
    expect((await ben.search('Secret')).sort()).toEqual(['Secret folder', 'Secret plan', 'Secret word']);
    const inactive = await server.db
      .selectFrom('users')
      .select('name')
      .where('active', '=', 0)
      .orderBy('name')
      .execute();
    expect(inactive.map(({ name }) => name)).toEqual(['Cy', 'Slack U9']);

    const { 'новый/2023-12-31.json': day, ...rest } = first;
    const later = await folderOf({
      ...rest,
      'channels.json': [{ id: 'C1', name: 'renamed', members: ['U1', 'U2'] }],
      'renamed/2023-12-31.json': day,
      'renamed/2024-02-01.json': [
        post(3e6, 'Late', { user: 'U2', thread_ts: ts(1) }),
        post(3e6 + 1, 'Later', { thread_ts: ts(3) }),
      ],
    });
    expect((await importSlack(server, later)).counts).toMatchObject({ people: 0, channels: 0, messages: 2 });
    const messages = await ben.messages(report.idOf('новый'));
    const [root, orphan, , , late, last] = messages;
    expect(messages.map(({ author, text }) => `${author.name}: ${text}`)).toEqual([
      'Owner: **Hi** @Benjamin & all',
      'Cy: Orphan',
      'Pager: Down',
      'Owner: Gone',
      'Ben: Late',
      'Owner: Later',
    ]);
    expect(root.reactions).toEqual([{ emoji: '🎉', userIds: expect.arrayContaining([ben.id]) }]);
    expect([late.replyToId, last.replyToId]).toEqual([root.id, orphan.replyToId]);
    expect(orphan.replyToId).not.toBeNull();
  });

  test('has its files fetched over several runs, each once, and leaves its token nowhere', async () => {
    const { server, owner } = await startWorkspace();
    let isBusy = true;
    const { hosts, asked } = await mockFileHosts(({ url = '' }, response) => {
      if (url.includes('F3') && isBusy) response.writeHead(503).end();
      else if (url.includes('F4')) response.setHeader('content-type', 'text/html').end('Sign in');
      else response.end(/F\d/.exec(url)?.[0]);
    });
    const files = ['F1', 'F2', 'F3', 'F4'].map((id) => slackFile(id, `${id}.txt`));
    const messages = [post(1, `<${files[0]!.url_private}>`, { files })];
    const path = await fileOf(await zipOf(slackExport(messages, { '__uploads/F1/F1.txt': 'F1' })));

    const first = await importSlack(server, path, hosts);
    expect([first.counts.files, Object.keys(first.skipped).sort()]).toEqual([
      2,
      [
        'Files for which Slack asks to sign in (import a new export)',
        'Files whose download failed (import again to retry)',
      ],
    ]);
    [isBusy, asked.length] = [false, 0];
    const second = await importSlack(server, path, hosts);
    expect(asked.map(({ address }) => /F\d/.exec(address)?.[0]).sort()).toEqual(['F3', 'F4']);
    await owner.call(`mutation { joinChannel(id: "${first.idOf('deck')}") { id } }`);
    expect(await owner.fileHashes(first.idOf('deck'))).toEqual(
      ['F1', 'F2', 'F3'].map((text) => sha256(Buffer.from(text))),
    );
    expect(JSON.stringify([await everythingIn(server), server.logged, first, second])).not.toContain(TOKEN);
  });

  test('changes nothing if its last day or one of its files is damaged', async () => {
    const { server } = await startWorkspace();
    const messages = [post(1, 'Hi', { files: [slackFile('F1', 'a.txt')] })];
    const brokenDay = await zipOf(slackExport(messages, { 'zoo/2024-01-02.json': '[{"ts":' }));
    const brokenFile = await zipOf(slackExport(messages, { '__uploads/F1/a.txt': 'Sample bytes' }), {
      compress: false,
    });
    brokenFile.write('X', brokenFile.indexOf('Sample bytes'));
    const stored = () =>
      Promise.all(
        (['users', 'channels', 'messages', 'files', 'changes'] as const).map((table) =>
          server.db.selectFrom(table).selectAll().execute(),
        ),
      );
    const before = await stored();

    await expect(importSlack(server, await fileOf(brokenDay))).rejects.toMatchObject({
      phrase: { key: 'refusal.slackBrokenJson', values: { name: 'zoo/2024-01-02.json' } },
    });
    await expect(importSlack(server, await fileOf(brokenFile))).rejects.toMatchObject({
      phrase: { key: 'refusal.archiveEntryDamaged', values: { name: '__uploads/F1/a.txt' } },
    });
    expect(await stored()).toEqual(before);
  });
});
