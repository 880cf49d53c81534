import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { phrase } from '@/domain/language/phrase';
import { DAY } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { createWorkspace } from '@/server/accounts/workspaces';
import { runImport } from '@/server/imports/run-import';
import { endExpiredLeases, holdLease } from '@/server/messages/import-lease';
import { toMessageRow } from '@/server/sync/feed/message-row';
import { operation, sendAction, sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';
import { mockFileHosts, post, slackExport, slackFile, zipOf } from '../support/slack-export';

const PEOPLE = [
  { key: 'O', name: 'The owner', kind: 'person', email: 'OWNER@example.org' },
  { key: 'B', name: 'Ben', kind: 'person', email: 'ben@example.org' },
  { key: 'G', name: 'Guest', kind: 'guest' },
  { key: 'bot', name: 'Builds', kind: 'bot' },
  { key: 'idle', name: 'Idle bot', kind: 'bot' },
];

const said = (key, text = `Said ${key}`, more = {}) => ({ key: `${key}`, at: 1e12, authorKey: 'B', text, ...more });
const many = (count, first = 0) => Array.from({ length: count }, (_, index) => said(first + index));

function channel(name, entries, more = {}) {
  const read = async function* () {
    yield entries;
  };
  return { key: name, name, kind: 'public', memberKeys: ['O', 'B'], read, ...more };
}

function file(name, content, isRemote = false) {
  const read = async function* () {
    if (content instanceof Error) throw content;
    yield Buffer.from(content);
  };
  return {
    key: name,
    name,
    bytes: content === null ? { skipped: phrase('importSkip.largeFile') } : { isRemote, read },
  };
}

function sourceOf(channels, people) {
  return { kind: 'slack', people: new Map(people.map((each) => [each.key, each])), channels, skips: [] };
}

async function start(options = {}) {
  const workspace = await startWorkspace(options);
  const { server } = workspace;
  const { id } = await server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  const bring = (channels, options = {}, people = PEOPLE) =>
    runImport(server.running.services, id, sourceOf(channels, people), options);
  const rowsOf = async (channelId) => {
    const messages = server.db.selectFrom('messages').selectAll().where('channel_id', '=', channelId);
    return (await messages.orderBy('position').execute()).map(toMessageRow);
  };
  return { ...workspace, workspaceId: id, bring, rowsOf };
}

const counted = (tallies) => Object.fromEntries(tallies.map(({ reason, count }) => [reason.key, count]));
const storedFiles = (server) => ['files', 'uploads'].flatMap((folder) => readdirSync(join(server.dataDir, folder)));

test('history comes in as a dry run says, outside the feed and with nothing unread, and a later export adds only what is new', async () => {
  const { server, owner, general, bring, rowsOf } = await start();
  const picture = Buffer.from('GIF89a\x03\0\x02\0', 'latin1');
  const files = [file('plan.gif', picture), file('late.txt', null), ...many(19).map(({ key }) => file(key, null))];
  const entries = [
    said('root', 'Über @The owner and @Ben', { mentions: [{ name: 'The owner', personKey: 'O' }], isPinned: true }),
    said('reply', 'Yes', { threadKey: 'root', authorKey: 'bot', reactions: [{ emoji: '👍', personKeys: ['O', 'O'] }] }),
    said('orphan 1', 'One', { threadKey: 'gone' }),
    said('orphan 2', 'Two', { threadKey: 'gone' }),
    said('long', 'word '.repeat(5_000), { files }),
    said('root'),
    said('blank', ' '),
  ];
  const exported = (all) => [channel('town', all, { isGeneral: true, topic: 'News' })];
  const planned = await bring(exported(entries), { dryRun: true });
  expect(await owner.rows('person')).toHaveLength(1);
  expect(storedFiles(server)).toEqual([]);

  expect(await bring(exported(entries))).toEqual(planned);
  expect(planned.counts).toMatchObject({
    people: 2,
    bots: 1,
    messages: 5,
    replies: 3,
    reactions: 1,
    pins: 1,
    files: 1,
  });
  expect(counted(planned.skipped)).toEqual({
    'importSkip.empty': 1,
    'importSkip.repeated': 1,
    'importSkip.largeFile': 20,
  });
  const [root, reply, standIn, , second, ...parts] = await rowsOf(general);
  expect(root).toMatchObject({ arrivedAt: 1e12, thread: { count: 1 }, mentions: [{ userIds: [owner.id] }] });
  expect(reply).toMatchObject({ threadId: root.id, replyNumber: 1, reactions: [{ userIds: [owner.id] }] });
  expect([standIn, second]).toMatchObject([{ deleted: true }, { threadId: standIn.id, replyNumber: 2 }]);
  expect(`${parts[0].text} ${parts[1].text} `).toBe('word '.repeat(5_000));
  expect(parts.map(({ announced }) => announced?.length)).toEqual([undefined, 19, 1]);
  expect(parts[1].attachments).toMatchObject([{ image: { width: 3, height: 2 } }]);
  expect(await owner.fileHashes(general)).toEqual([sha256(picture)]);
  expect(await owner.search('uber')).toEqual([root.text]);
  expect(await owner.rows('pin')).toMatchObject([{ messageId: root.id }]);
  expect([await owner.rows('message'), await owner.rows('follow')]).toEqual([[], []]);
  expect(await owner.channels()).toMatchObject([{ name: 'general', unreadCount: 0 }]);
  const people = Object.fromEntries((await owner.rows('person')).map((person) => [person.name, person]));
  expect(people).toMatchObject({
    Ben: { unclaimed: true, active: true },
    Guest: { active: true, role: 'guest' },
    Builds: { bot: true },
  });
  expect((await owner.rows('member')).map(({ userId }) => userId).sort()).toEqual([owner.id, people.Ben.id].sort());

  const { cursor } = await owner.changes();
  const again = await bring(exported(entries));
  expect(Object.values(again.counts).filter(Boolean)).toEqual([]);
  expect(counted(again.skipped)).toMatchObject({ 'importSkip.largeFile': 20 });
  expect(again.people.map(({ inactive }) => inactive).filter(Boolean)).toEqual(['GUEST']);
  expect((await owner.changes(cursor)).rows).toEqual([]);

  const cy = await owner.invite('Cy');
  await cy.send(general, 'Live');
  await owner.delete(reply.id);
  files[1] = file('late.txt', 'Late', true);
  const later = await bring(exported([...entries, said('new', 'Again', { threadKey: 'root' })]));
  expect(later.counts).toMatchObject({ people: 0, channels: 0, messages: 1, files: 1 });
  const rows = await rowsOf(general);
  expect(rows.slice(8)).toMatchObject([{ text: 'Live' }, { text: 'Again', replyNumber: 2 }]);
  expect(rows.slice(0, 2)).toMatchObject([{ thread: { count: 1, lastNumber: 2 } }, { deleted: true }]);
  expect(await owner.fileHashes(general)).toEqual([sha256(picture), sha256(Buffer.from('Late'))]);
  expect(rows[6].announced).toHaveLength(18);
  // G12
  expect([await owner.channels(), await cy.channels()]).toMatchObject([[{ unreadCount: 1 }], [{ unreadCount: 0 }]]);
  expect(await cy.rows('membership')).toMatchObject([{ readPosition: 10 }]);
});

test('the report says why a channel got a number, also when the cause came after the check', async () => {
  const { owner, general, bring } = await start();
  const beforeWriting = (planned) => owner.send(general, 'Hello').then(() => planned);
  const { notes } = await bring([channel('general', [said(1)], { isGeneral: true })], { beforeWriting });
  expect(notes.map(({ reason }) => reason)).toContainEqual(
    phrase('importNote.numberedForMessages', { name: 'general', channel: 'general-2' }),
  );
});

test('nothing private is shown to anyone whom the export does not list', async () => {
  const { owner, general, bring } = await start();
  const [ben, cy] = [await owner.invite('Ben'), await owner.invite('Cy')];
  await owner.send(general, 'Hello');
  await owner.message([ben.id], 'Live');
  await cy.createChannel('open');
  await cy.createChannel('theirs', true);
  const ours = await owner.createChannel('ours', true);
  const crowd = many(9).map(({ key }) => ({ key, name: key, kind: 'person' }));
  const people = [...PEOPLE, ...crowd, { key: 'C', name: 'Cy', kind: 'person', email: 'cy@example.org' }];
  const secret = (name, more = {}) => channel(name, [said(1, `Secret ${name}`)], { kind: 'private', ...more });
  const channels = [
    channel('general', [said(1)], { isGeneral: true }),
    ...['open', 'theirs', 'ours'].map((name) => secret(name)),
    secret('used', { kind: 'direct' }),
    secret('fresh', { kind: 'direct', memberKeys: ['B', 'G'] }),
    secret('crowd', { kind: 'direct', memberKeys: ['B', ...crowd.map(({ key }) => key)] }),
  ];
  const planned = await bring(channels, { dryRun: true }, people);
  expect(await bring(channels, {}, people)).toEqual(planned);
  const names = async (account) => (await account.channels()).map(({ name }) => name).sort();
  expect(await names(cy)).toEqual(['general', 'general-2', 'open', 'theirs']);
  expect(await names(ben)).toEqual(
    [
      'Ben, 0, 1, 2, 3, 4, 5, 6, 7, 8',
      'The owner, Ben',
      ...'general general-2 open open-2 ours theirs-2'.split(' '),
    ].sort(),
  );
  expect([await cy.search('Secret'), await owner.texts(ours)]).toEqual([[], ['Secret ours']]);
  const guest = planned.people.find(({ key }) => key === 'G').userId;
  expect(await ben.texts(conversationIdOf([ben.id, guest]))).toEqual(['Secret fresh']);

  // Ben has left one, another has become private, and Cy has joined one in which people have written here.
  await owner.send(planned.channels.find(({ name }) => name === 'open-2').id, 'Secret here');
  const grown = (name, memberKeys) => channel(name, [said(1), said(2, 'Newer')], { kind: 'private', memberKeys });
  const later = await bring(
    [grown('ours', ['O']), grown('general', ['O']), secret('open', { memberKeys: ['O', 'B', 'C'] })],
    {},
    people,
  );
  expect(later.channels.map(({ name }) => name)).toEqual(['ours-2', 'general-3', 'open-2']);
  expect(counted(later.skipped)).toMatchObject({ 'importSkip.members': 1 });
  expect([await owner.search('Newer'), await ben.search('Newer'), await cy.search('Secret')]).toEqual([
    ['Newer', 'Newer'],
    [],
    [],
  ]);
});

test('a message waits out an import, whose lease ends even if it dies, and a rerun doubles nothing (G2)', async () => {
  const { server, owner, general, workspaceId, bring, rowsOf } = await start();
  const { tab } = await openDevice(server, owner);
  const { services } = server.running;
  const [history, stopper] = [many(900).map((message) => ({ ...message, isPinned: true })), new AbortController()];
  let passes = 0;
  const read = async function* () {
    yield history.slice(0, 400);
    if (++passes === 2) {
      const waiting = await owner.act(sendAction(general, 'Too soon'));
      expect(waiting).toMatchObject({ outcome: 'SKIPPED', error: { field: 'channelId' } });
      await expect(bring([])).rejects.toThrow('refusal.importRunning');
      stopper.abort(new Error('Stopped'));
    }
    yield history.slice(400);
  };
  const channels = [channel('general', [], { read })];
  await expect(bring(channels, { signal: stopper.signal })).rejects.toThrow('Stopped');
  expect((await bring(channels)).counts).toMatchObject({ messages: 500, pins: 0 });
  expect(await owner.rows('pin')).toHaveLength(100);
  expect((await rowsOf(general)).map(({ text }) => text)).toEqual(history.map(({ text }) => text));
  await tab.message(general, 'Said 899');
  expect(tab.channel(general).unreadCount).toBe(0);

  const die = () =>
    services.committer.commit(workspaceId, async (commit) =>
      holdLease(commit, await commit.db.selectFrom('channels').selectAll().executeTakeFirst(), 900),
    );
  const generation = async () => (await owner.rows('membership'))[0].generation;
  const before = await generation();
  await die();
  await endExpiredLeases(services);
  expect(await generation()).toBe(before);
  server.clockOffset += 31_000;
  await endExpiredLeases(services);
  expect(await generation()).toBe(before + 1);

  await die();
  const send = operation(sendAction(general, 'Live'));
  expect(await owner.apply([send])).toMatchObject([{ outcome: 'SKIPPED' }]);
  server.clockOffset += 31_000;
  expect(await owner.apply([send])).toMatchObject([{ outcome: 'APPLIED' }]);
  expect(await generation()).toBe(before + 2);
  await tab.message(general, 'Live');
});

test('an email in another workspace matches nobody, and stays that account’s login', async () => {
  const { server, owner } = await startWorkspace();
  const { services } = server.running;
  const report = await runImport(services, await createWorkspace(services), sourceOf([], PEOPLE));
  expect(report.people.map(({ match }) => match)).toEqual(['NEW', 'NEW', 'NEW']);
  const logins = await server.db.selectFrom('users').select('email').where('id', '!=', owner.id).execute();
  expect(logins.filter(({ email }) => email.includes('@'))).toEqual([{ email: 'ben@example.org' }]);
});

test('damage in the last file changes nothing, and a download that fails leaves only its name', async () => {
  const { server, owner, bring, rowsOf } = await start({ maxFileBytes: 10 });
  const broken = new CodedError('BAD_USER_INPUT', 'importSkip.empty');
  const withFiles = (...files) => [channel('first', many(2)), channel('last', [said(1, '', { files })])];
  const { cursor } = await owner.changes();
  await expect(bring(withFiles(file('a', 'A'), file('b', broken)))).rejects.toBe(broken);
  expect([(await owner.changes(cursor)).rows, storedFiles(server)]).toEqual([[], []]);

  const report = await bring(withFiles(file('a', broken, true), file('b', 'Over ten bytes', true)));
  expect([report.counts.files, counted(report.skipped)]).toEqual([
    0,
    { 'importSkip.empty': 1, 'importSkip.largeFile': 1 },
  ]);
  expect((await rowsOf(report.channels[1].id))[0].announced).toMatchObject([
    { name: 'a', notImported: true },
    { name: 'b' },
  ]);
  expect(storedFiles(server)).toEqual([]);
});

test('an uploaded export is previewed, stopped, continued after a restart, and then deleted', async () => {
  let isHeld = true;
  const { hosts, asked } = await mockFileHosts((request, response) => {
    if (!isHeld || request.url.includes('F1')) response.end('Sample');
  });
  const { server, owner } = await start({ slackHosts: hosts });
  const fields = '{ id state error report { counts { messages files people } people { match } } }';
  const call = (name, id, more = '') => owner.call(`mutation { ${name}Import(id: "${id}" ${more}) ${fields} }`);
  const reaches = async (state) => {
    await expect.poll(async () => (await owner.call(`{ imports ${fields} }`))[0].state).toBe(state);
    return (await owner.call(`{ imports ${fields} }`))[0];
  };
  await call('preview', await owner.upload(Buffer.from('No ZIP')), 'kind: SLACK');
  expect((await reaches('FAILED')).error.key).toMatch(/^refusal\.(?!internal)/);

  const messages = ['F1', 'F2'].map((id, index) => post(index, id, { files: [slackFile(id, 'a.txt')] }));
  const id = await owner.upload(await zipOf(slackExport(messages)));
  await call(
    'preview',
    id,
    `kind: SLACK, choices: { fetchFiles: true, matches: [{ key: "U1", userId: "${owner.id}" }] }`,
  );
  const { report } = await reaches('READY');
  expect([report.counts, asked]).toEqual([{ messages: 2, files: 2, people: 2 }, []]);
  await owner.send(await owner.general(), 'Named after it', { id: id.slice(1) });
  expect((await owner.request(`/files/${id}`)).status).toBe(404);

  await Promise.all([call('start', id), call('start', id)]);
  const whole = server.db.selectFrom('files').select('id').where('name', '=', 'a.txt').where('sha256', 'is not', null);
  await expect.poll(() => whole.execute()).toHaveLength(1);
  expect(await call('stop', id)).toMatchObject({ state: 'STOPPED' });
  expect(await call('start', id)).toMatchObject({ state: 'RUNNING' });
  await server.stop();
  isHeld = false;
  await server.start();
  expect((await reaches('DONE')).report).toEqual(report);
  expect(asked.filter(({ address }) => address.includes('F1'))).toHaveLength(1);
  const deck = (await owner.channels()).find(({ name }) => name === 'deck');
  expect(await owner.fileHashes(deck.id)).toHaveLength(2);
  await expect.poll(() => storedFiles(server)).toHaveLength(2);

  await call('preview', await owner.upload(await zipOf(slackExport([]))), 'kind: SLACK');
  await reaches('READY');
  await server.runFor(6 * DAY);
  expect(storedFiles(server)).toHaveLength(3);
  await server.runFor(2 * DAY);
  expect(storedFiles(server)).toHaveLength(2);
});

test('G12: an unread message stays unread behind any length of history', async () => {
  const { server, owner, general } = await start();
  await (await owner.invite('Member')).send(general, 'Before the import');
  await server.db.updateTable('channels').set({ last_position: 50_000 }).execute();
  const { channels } = await owner.call(
    'query($from: SyncOrigin!, $ids: [ID!]!) { channelSnapshots(from: $from, channelIds: $ids) { channels { unreadPositions } } }',
    { from: { accountId: owner.id }, ids: [general] },
  );
  expect(channels).toEqual([{ unreadPositions: [1] }]);
});
