import { buffer } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CodedError } from '@/domain/validation/errors';
import { Days } from '@/server/imports/slack/days';
import { openSlack } from '@/server/imports/slack/open-slack';
import type { SourceMessage } from '@/server/imports/source';
import { inEnglish } from '@/server/language/wording';
import { fileOf, post, slackExport, slackFile, slackUser, TOKEN, ts, zipOf, type Files } from '../support/slack-export';

const DAY = 86_400;

async function read(files: Files) {
  const source = await openSlack({ path: await fileOf(await zipOf(files)), name: 'export.zip' }, { fetchFiles: false });
  onTestFinished(() => source.close());
  const skips = source.skips.map(({ skipped }) => skipped.key);
  const messages: (SourceMessage & { channel: string; author: string | undefined })[] = [];
  for (const channel of source.channels) {
    for await (const run of channel.read()) {
      for (const item of run) {
        if ('skipped' in item) skips.push(item.skipped.key);
        else messages.push({ ...item, channel: channel.name, author: source.people.get(item.authorKey)?.name });
      }
    }
  }
  const kinds = Object.fromEntries(source.channels.map(({ name, kind }) => [name, kind]));
  const reasons = skips.map((key) => key.replace('importSkip.slack', ''));
  return { ...source, kinds, messages, texts: messages.map(({ text }) => text), reasons };
}

describe('the Slack reader', () => {
  test('orders by ts, whatever the files are called and however they overlap', async () => {
    const { texts, reasons, messages } = await read(
      slackExport([post(9 * DAY, 'e'), post(0, 'b', { ts: ts(5, 2) })], {
        'deck/2024-01-02.json': [post(10 * DAY, 'f'), post(0, 'a', { ts: ts(5, 1) })],
        'deck/2023-12-31.json': [
          post(8 * DAY, 'd'),
          { type: 'canvas' },
          null,
          post(0, 'c', { ts: Number(ts(7, 5e5)) }),
        ],
        'deck/2024-01-03.json': [],
        'deck/canvas_in_the_conversation.json': {},
        'integration_logs.json': [],
      }),
    );
    expect(texts.join('')).toBe('abcdef');
    expect(messages[2]?.at).toBe(Date.parse('2024-01-01T00:00:07.500Z'));
    expect(reasons).toEqual(['OtherJson', 'Undated', 'Undated']);
  });

  test('holds one day at a time, even if every day repeats an old root', async () => {
    const opened = new Map<number, number>();
    const entries = Array.from({ length: 30 }, (_, day) => ({
      name: String(day),
      size: 1,
      async *chunks() {
        opened.set(day, (opened.get(day) ?? 0) + 1);
        yield await Promise.resolve(Buffer.from(JSON.stringify([post(0, 'root'), post((day + 5) * DAY, String(day))])));
      },
    }));
    const ahead = [];
    for await (const run of new Days(entries).inOrder()) {
      for (const { fields } of run) if (fields.text !== 'root') ahead.push(opened.get(Number(fields.text) + 1));
    }
    // The next day has been opened to look it over and for the root, but not yet for its own messages.
    expect(ahead).toEqual([...Array<number>(29).fill(2), undefined]);
  });

  test('parses a large file in parts, wherever its signs and letters fall', async () => {
    const words = (index: number) => `${index} },{ "é😀", ]\\`;
    const day = Array.from({ length: 1500 }, (_, index) =>
      post(index, 'x', { username: words(index), user: '', bot_id: 'B', pad: '"},\\'.repeat(60) }),
    );
    const { messages } = await read(
      slackExport([], { 'deck/2024-01-01.json': `\uFEFF${JSON.stringify(day, null, 1)}` }),
    );
    expect(messages.map(({ author }) => author)).toEqual(day.map((_, index) => words(index)));
  });

  test('tells content from events, and names every author', async () => {
    const { messages, reasons, people } = await read(
      slackExport([
        post(1, 'joined', { subtype: 'channel_join' }),
        post(2, 'new', { subtype: 'not_invented_yet' }),
        post(3, 'waves', { subtype: 'me_message', edited: { ts: ts(60) } }),
        post(4, 'added: <https://acme.slack.com/services/B1|github>', { subtype: 'bot_add' }),
        post(5, '', { subtype: 'bot_message', user: undefined, bot_id: 'B1', attachments: [{ text: 'Pushed' }] }),
        post(6, 'Down', { subtype: 'bot_message', user: undefined, bot_id: 'B2', username: 'Pager' }),
        post(7, '', {
          subtype: 'file_comment',
          user: undefined,
          comment: { user: 'U2', comment: 'Nice' },
          file: slackFile('F1', 'a.png'),
        }),
        post(8, 'Reminder', { user: 'USLACKBOT' }),
        post(9, 'Hello', { user: 'U8' }),
        post(10, 'Again', { user: 'U8', user_profile: { real_name: 'Partner' } }),
        post(11, ''),
        post(12, 'Via an app', { bot_id: 'B3' }),
      ]),
    );
    expect(messages.map(({ author, text }) => `${author}: ${text}`)).toEqual([
      'Ana: waves',
      'github: Pushed',
      'Pager: Down',
      'Ben: Nice',
      'Slackbot: Reminder',
      'Partner: Hello',
      'Partner: Again',
      'Ana: Via an app',
    ]);
    expect(messages[0]?.editedAt).toBe(Date.parse('2024-01-01T00:01Z'));
    expect(messages[3]?.files).toEqual([]);
    expect(reasons).toEqual(['Events', 'Events', 'Events', 'importSkip.empty']);
    expect([...people.values()].slice(3).map(({ kind, isDeactivated }) => isDeactivated ?? kind)).toEqual([
      'bot',
      'bot',
      'bot',
      true,
    ]);
  });

  test('marks guests, bots and deleted people, with or without an email', async () => {
    const users = [
      { id: 'U1', name: 'ana', profile: { title: 'Mate' } },
      slackUser('U2', 'Ben', { deleted: true }),
      slackUser('U3', 'Cy', { is_restricted: true }),
      slackUser('U4', 'Di', { is_ultra_restricted: true }),
      { id: 'U5', name: 'deploys', is_bot: true, profile: { bot_id: 'B5' } },
    ];
    const { people, messages } = await read(
      slackExport([{ ts: ts(1), text: 'Done', bot_id: 'B5' }], { 'users.json': users }),
    );
    expect([...people.values()]).toMatchObject([
      { name: 'ana', kind: 'person', email: undefined, job: 'Mate', isDeactivated: false },
      { email: 'ben@slack.example', isDeactivated: true },
      { kind: 'guest' },
      { kind: 'guest' },
      { kind: 'bot' },
    ]);
    expect(messages[0]?.authorKey).toBe('U5');
  });

  test('keeps threads, pins, reactions and mentions', async () => {
    const reactions = [
      { name: '+1::skin-tone-2', users: ['U2', 'U9'] },
      { name: 'thumbsup::skin-tone-2', users: ['U2', 'U3'] },
      { name: 'our-parrot', users: ['U1'] },
    ];
    const { messages, reasons, people, channels } = await read(
      slackExport(
        [
          post(1, '*Hi* <@U2>, see <#C1|> and <#G1|>', { thread_ts: ts(1), reactions }),
          post(2, 'Both', { thread_ts: ts(1), subtype: 'thread_broadcast', pinned_to: ['C1'] }),
          post(3, 'This message was deleted.', { subtype: 'tombstone', thread_ts: ts(3), reply_count: 1 }),
          post(4, 'Orphan', { thread_ts: ts(3) }),
          post(5, 'set the topic', { subtype: 'channel_topic', thread_ts: ts(5), reply_count: 1 }),
        ],
        {
          'channels.json': [
            {
              id: 'C1',
              name: 'deck',
              pins: [{ id: ts(1) }],
              purpose: { value: 'R&amp;D :tada: <https://a.example|plan>' },
            },
          ],
          'groups.json': [{ id: 'G1', name: 'layoffs', members: ['U1'] }],
        },
      ),
    );
    expect(messages).toMatchObject([
      {
        text: '**Hi** @Ben, see #deck and #private-channel',
        mentions: [{ name: 'Ben', personKey: 'U2' }],
        isPinned: true,
        reactions: [{ emoji: '👍🏻', personKeys: ['U2', 'U9', 'U3'] }],
      },
      { threadKey: messages[0]?.key, alsoInChannel: true, isPinned: true },
      { threadKey: ts(3).replace('.', ''), alsoInChannel: false, isPinned: false },
      { text: 'set the topic' },
    ]);
    expect(messages[0]).not.toHaveProperty('threadKey');
    expect(people.get('U9')?.isDeactivated).toBe(true);
    expect(reasons).toEqual(['CustomEmoji', 'Deleted']);
    expect(channels.at(-1)?.topic).toBe('R&D 🎉 plan (https://a.example)');
  });

  test('finds each kind of conversation’s folder', async () => {
    const { messages, kinds, channels } = await read({
      'notes.txt': 'Zipped beside the export',
      'x/users.json': [slackUser('U1', 'Ana')],
      'x/channels.json': [
        { id: 'C1', name: 'новый' },
        { id: 'C2', name: 'dumped', is_private: true },
        { id: 'G1', name: 'board' },
      ],
      'x/groups.json': [{ id: 'G1', name: 'board', members: ['U1'], is_archived: true }],
      'x/dms.json': [{ id: 'D1', members: ['U1', 'U7'] }],
      'x/mpims.json': [{ id: 'G2', name: 'mpdm-a--b--c-1', members: ['U1', 'U7', 'U8'] }],
      ...Object.fromEntries(
        ['новый'.normalize('NFD'), 'dumped', 'board', 'D1', 'mpdm-a--b--c-1'].map((name) => [
          `x/${name}/2024-01-01.json`,
          [post(1, 'Hi')],
        ]),
      ),
    });
    expect(kinds).toEqual({
      D1: 'direct',
      'mpdm-a--b--c-1': 'direct',
      board: 'private',
      новый: 'public',
      dumped: 'private',
    });
    expect(messages.map(({ channel }) => channel)).toEqual(Object.keys(kinds));
    expect(channels).toMatchObject([
      { memberKeys: ['U1', 'U7'] },
      {},
      { isArchived: true },
      {},
      { memberKeys: ['U1'] },
    ]);
  });

  test.each<[string, Files, string]>([
    ['lost', {}, 'public'],
    ['lost', { 'groups.json': [] }, 'private'],
    ['lost', { 'dms.json': [] }, 'private'],
    ['lost', { 'channels.json': [{ id: 'C1', name: 'deck', is_private: true }] }, 'private'],
    ['D024BE91L', {}, 'private'],
    ['mpdm-a--b-1', {}, 'private'],
  ])('archives the unlisted folder %s, beside %j, as %s', async (name, lists, kind) => {
    const day = [post(1, 'Hi'), post(2, 'Bye', { user: 'U2' }), post(3, '', { user: 'U2', subtype: 'group_leave' })];
    const { channels } = await read(slackExport([], { ...lists, [`${name}/2024-01-01.json`]: day }));
    expect(channels.at(-1)).toMatchObject({
      name,
      kind,
      isArchived: true,
      memberKeys: kind === 'public' ? null : ['U1'],
    });
  });

  test('keeps a Grid’s channels from those outside their workspace', async () => {
    const [ana, ben] = [slackUser('U1', 'Ana'), slackUser('U2', 'Ben')];
    const shared = { id: 'C3', name: 'shared', members: ['U1'] };
    const { kinds, messages, notes } = await read({
      'org_users.json': [ana, ben],
      'dms.json': [{ id: 'D1', members: ['U1', 'U2'] }],
      'D1/2024-01-01.json': [post(1, 'Direct')],
      'teams/all/users.json': [ana, ben],
      'teams/all/channels.json': [{ id: 'C1', name: 'news' }],
      'teams/all/news/2024-01-01.json': [post(1, 'News')],
      'teams/legal/users.json': [ana],
      'teams/legal/channels.json': [{ id: 'C2', name: 'cases', members: ['U1'], is_general: true }, shared],
      'teams/legal/cases/2024-01-01.json': [post(1, 'Case')],
      'teams/legal/shared/2024-01-01.json': [post(1, 'Once')],
      'teams/tax/channels.json': [shared],
      'teams/tax/shared/2024-01-01.json': [post(2, 'More')],
    });
    expect(kinds).toEqual({ D1: 'direct', news: 'public', cases: 'private', shared: 'private' });
    expect(messages.map(({ text }) => text)).toEqual(['Direct', 'News', 'Case', 'Once', 'More']);
    expect(notes).toHaveLength(2);
  });

  test('takes files from either of slackdump’s layouts, and says why it lacks the rest', async () => {
    const files = [
      slackFile('F1', 'a.txt'),
      slackFile('F2', 'users.json'),
      slackFile('F3', 'c.txt'),
      { id: 'F4', mode: 'tombstone' },
      { id: 'F5', mode: 'hidden_by_limit' },
      slackFile('F6', 'f.txt', { url_private: 'https://other.example/f.txt' }),
      { id: 'F7', name: 'Budget', mode: 'external', url_private: 'https://docs.example/1' },
    ];
    const { messages } = await read(
      slackExport([post(1, '', { files }), post(2, 'Old', { subtype: 'file_share', file: files[0] })], {
        'deck/attachments/F1-a-b.txt': 'one',
        '__uploads/F2/users.json': 'two',
      }),
    );
    const results = messages
      .flatMap((message) => message.files ?? [])
      .map(async ({ bytes }) =>
        'skipped' in bytes
          ? bytes.skipped.key.replace('importSkip.slackFile', '')
          : String(await buffer(bytes.read(new AbortController().signal))),
      );
    expect(await Promise.all(results)).toEqual(['one', 'two', 'NotFetched', 'Deleted', 'Hidden', 'Elsewhere', 'one']);
    expect(messages[0]?.text).toBe('[Budget](https://docs.example/1)');
  });

  test('hands over no token, wherever it was written', async () => {
    const url = slackFile('F1', 'a.png').url_private;
    const link = { type: 'rich_text_section', elements: [{ type: 'link', url, text: url.slice(8) }] };
    const { messages, channels } = await read(
      slackExport(
        [
          post(1, `<${url}|a> \`${url}\` https://files.slack.com/a?x=1&amp;t=opaque-secret ${TOKEN}`),
          post(2, '', { blocks: [{ type: 'rich_text', elements: [link] }] }),
          post(3, '', { attachments: [{ title: 'a', title_link: url, image_url: url }] }),
          post(4, '', {
            files: [
              slackFile('F1', '', { title: url }),
              { id: 'F2', is_external: true, url_private: `https://a.example/?t=${TOKEN}` },
            ],
          }),
          post(5, 'https://video.example/watch?t=90'),
        ],
        { 'channels.json': [{ id: 'C1', name: 'deck', topic: { value: `<${url}>` } }] },
      ),
    );
    expect(JSON.stringify([messages, channels[0]?.topic])).not.toMatch(/xoxe|1111|opaque/);
    expect(messages[0]?.text).toContain('[a](https://files.slack.com/files-pri/T1-F1/a.png)');
    expect(messages[4]?.text).toContain('?t=90');
  });

  const day = (content: unknown) => slackExport([], { 'deck/2024-01-02.json': content });
  test.each<[string, Files, string]>([
    ['a WhatsApp chat', { '_chat.txt': '' }, 'This is a WhatsApp chat'],
    ['one from Android', { 'Chat de WhatsApp con Ana.txt': '', 'a.zip': '' }, 'This is a WhatsApp chat'],
    ['a ZIP in a ZIP', { 'export.zip': '' }, 'another ZIP file, export.zip'],
    ['other files', { 'a.png': '' }, 'it has no users.json'],
    ['no files', {}, 'it has no users.json'],
    ['people alone', { 'users.json': [] }, 'it has no channels.json'],
    ['two exports', { 'a/users.json': [], 'b/users.json': [] }, 'several Slack exports'],
    ['a broken list', slackExport([], { 'groups.json': '[{' }), 'groups.json is not a valid JSON list'],
    ['a broken day', day(`[{"text": "${TOKEN}`), 'deck/2024-01-02.json is not a valid JSON list'],
    ['an empty day', day(''), 'deck/2024-01-02.json is not a valid JSON list'],
    ['a day that is no list', day({ messages: [] }), 'deck/2024-01-02.json is not a valid JSON list'],
    ['a day in another encoding', day(Buffer.from('["café"]', 'latin1')), 'deck/2024-01-02.json is not a valid'],
  ])('refuses %s, with the cause', async (_, files, cause) => {
    const error = await read(files).catch((thrown: unknown) => thrown);
    expect(error instanceof CodedError && inEnglish(error.phrase)).toMatch(cause);
  });
});
