import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { StoreUnavailable } from '@/server/files/file-store';
import { openArchive } from '@/server/imports/archives/open-archive';
import { forgetRecord } from '@/server/record/forget';
import { operation, sendAction, type Api } from '../support/api';
import { importHistory } from '../support/history';
import { startWorkspace } from '../support/server';
import { temporaryFolder } from '../support/storage';
import { waypost } from '../support/processes';

const keepRecord = (owner: Api, on: boolean) => owner.call(`mutation { setKeepsRecord(on: ${on}) }`);

const wordingsOf = (reader: Api, id: string, before = null) =>
  reader.call(`{ wordings(messageId: "${id}", before: ${before}) { number text followsGap } }`);

function pathOf(caller: Api, channelId: string, wanted = {}) {
  return caller.call(
    `query($channelId: ID!, $format: String!, $from: String, $to: String, $timeZone: String!) {
      exportPath(channelId: $channelId, format: $format, from: $from, to: $to, timeZone: $timeZone) }`,
    { channelId, format: 'jsonl', timeZone: 'UTC', ...wanted },
  );
}

const parseLines = (text: string) => text.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));

/** By name, the lines of each file in the ZIP, or the text of an attachment. */
async function exported(caller: Api, channelId: string, wanted = {}) {
  const path = join(temporaryFolder(), 'export.zip');
  writeFileSync(path, await (await caller.request(await pathOf(caller, channelId, wanted))).bytes());
  const archive = await openArchive({ path });
  const files = {};
  for (const entry of archive.entries) {
    const text = await readText(entry.chunks());
    files[entry.name] = entry.name.startsWith('files/') ? text : parseLines(text);
  }
  await archive.close();
  return files;
}

const transcript = async (caller: Api, channelId: string, wanted = {}) =>
  (await caller.request(await pathOf(caller, channelId, { format: 'html', ...wanted }))).text();

test('the record keeps each wording that reached the server while it was on, and says where one is missing', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const messageId = await owner.send(general, 'Unrecorded');
  await owner.edit(messageId, 'Gate one opens at six');
  const authorization = `Bearer ${await owner.call('mutation { createApiToken(name: "script") }')}`;
  const { data } = await server.stranger().post('mutation { setKeepsRecord(on: true) }', {}, { authorization });
  expect(data).toEqual({ setKeepsRecord: true });
  expect(await member.rows('workspace')).toMatchObject([{ keepsRecord: true }]);

  // Two devices edit from one version and are merged. A repeat and a conflict keep nothing.
  const [{ text: value, version }] = await owner.rows('message');
  const editTo = (text: string) => {
    const dot = { deviceId: randomUUID(), counter: 1 };
    return { kind: 'editMessage', channelId: general, messageId, text, base: { value, version }, dot };
  };
  const [first, second] = [editTo('Gate two opens at six'), editTo('Gate one opens at ten')];
  const results = await owner.apply(
    [first, second, second, editTo('Gate nine opens at six')].map((each) => operation(each)),
  );
  expect(results.map(({ outcome }) => outcome)).toEqual(['APPLIED', 'APPLIED', 'APPLIED', 'CONFLICT']);
  await keepRecord(owner, false);
  expect(await wordingsOf(member, messageId)).toMatchObject([{ text: 'Gate two opens at ten' }]);
  await owner.edit(messageId, 'While off');
  await keepRecord(owner, true);
  await owner.edit(messageId, 'Last');
  expect(await wordingsOf(member, messageId)).toEqual([
    { number: 4, text: 'Last', followsGap: false },
    { number: 3, text: 'While off', followsGap: true },
    { number: 2, text: 'Gate two opens at six', followsGap: false },
    { number: 1, text: 'Gate one opens at six', followsGap: true },
  ]);

  for (let edit = 5; edit <= 23; edit++) await owner.edit(messageId, `Wording ${edit}`);
  expect((await wordingsOf(member, messageId)).at(-1)).toMatchObject({ number: 4 });
  expect((await wordingsOf(member, messageId, 4)).map(({ number }) => number)).toEqual([3, 2, 1]);
  await keepRecord(owner, false);
  expect((await exported(owner, general))['earlier-wordings.jsonl']).toHaveLength(22);
  await owner.delete(messageId);
  for (const table of ['kept_wordings', 'kept_deletions'])
    expect(await server.db.selectFrom(table).selectAll().execute()).toEqual([]);
});

test('a deleted order, its wordings, roll calls and file are in exports and nowhere else, until they are forgotten', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  await keepRecord(owner, true);
  const file = await member.upload(Buffer.from('plan'));
  const messageId = await member.send(general, 'Muster north', { needsAcknowledgement: true, attachmentIds: [file] });
  await owner.act({ kind: 'acknowledge', channelId: general, messageId, wording: 1 });
  await member.edit(messageId, 'Muster south');
  await owner.delete(messageId);
  await server.runFor(8 * 24 * 3600_000);

  for (const reader of [owner, member]) {
    expect(JSON.stringify((await reader.changes()).rows)).not.toContain('Muster');
    expect(await reader.search('Muster')).toEqual([]);
    expect((await reader.request(`/files/${file}`)).status).toBe(404);
    await expect(wordingsOf(reader, messageId)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  }
  await expect(member.send(general, 'Again', { attachmentIds: [file] })).rejects.toThrow('only once');
  const zip = await exported(owner, general);
  expect(zip).toMatchObject({
    'messages.jsonl': [],
    'roll-calls.jsonl': [],
    'earlier-wordings.jsonl': [{ messageId, text: 'Muster north' }],
    'deleted-messages.jsonl': [
      {
        text: 'Muster south',
        authorId: member.id,
        deletedBy: owner.id,
        attachments: [{ path: `files/${file}` }],
        rollCalls: [
          { text: 'Muster north', answers: [{ userId: owner.id, state: 'acknowledged' }] },
          { text: 'Muster south', answers: [{ state: 'notReached' }] },
        ],
      },
    ],
    [`files/${file}`]: 'plan',
  });
  expect(await transcript(owner, general)).toMatch(
    /keeps a record.*Wording 2.*Deleted by Owner.*Muster south.*Wording 1.*1 of 1 ack.*<td><bdi>Owner.*0 of 1 ack.*Not reached:<\/b> <bdi>Owner/s,
  );

  const folder = join(temporaryFolder(), 'export');
  await waypost(server.location, 'export', folder);
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  for (const name of ['earlier-wordings.jsonl', 'deleted-messages.jsonl'])
    expect(parseLines(read(name))).toEqual(zip[name]);
  expect(read(`files/${file}`)).toBe('plan');
  expect(parseLines(read('audit.jsonl')).filter(({ kind }) => /^(record|message|export)/.test(kind))).toEqual(
    expect.arrayContaining(
      [
        { kind: 'recordChanged', actorId: owner.id },
        { kind: 'messageDeleted', actorId: owner.id, personId: member.id },
        { kind: 'exported', actorId: owner.id, channelId: general },
        { kind: 'exported', actorId: null },
      ].map((entry) => expect.objectContaining(entry)),
    ),
  );

  const { committer, background } = server.running.services;
  const { id: workspaceId } = await server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  await committer.commit(workspaceId, (commit) => forgetRecord(commit, [messageId]));
  await background.idle();
  expect(existsSync(join(server.dataDir, 'files', file))).toBe(false);
  for (const table of ['kept_wordings', 'kept_deletions', 'kept_roll_calls', 'kept_answers'])
    expect(await server.db.selectFrom(table).selectAll().execute()).toEqual([]);
});

test('the record follows a conversation that a merge moves, and names the admin whose deletion came first', async () => {
  const { server, owner, general } = await startWorkspace();
  const ana = await owner.invite('Ana');
  const messages = [{ authorKey: 'old', text: 'Imported', reactions: [{ emoji: '👍', personKeys: ['old'] }] }];
  const { old } = await importHistory(server.running.services, { owner: owner.id, old: null }, [
    { key: 'direct', kind: 'direct', memberKeys: ['owner', 'old'], messages },
  ]);
  await keepRecord(owner, true);
  await owner.delete((await owner.messages(conversationIdOf([owner.id, old])))[0].id);
  await owner.call(`mutation { mergeAccount(userId: "${old}", intoId: "${ana.id}") }`);
  await server.running.services.background.idle();
  expect((await exported(owner, conversationIdOf([owner.id, ana.id])))['deleted-messages.jsonl']).toMatchObject([
    { text: 'Imported', authorId: ana.id, reactions: [{ userIds: [ana.id] }] },
  ]);

  // As when both are offered again after a restore.
  const send = sendAction(general, 'Offered again');
  await owner.act({ kind: 'deleteMessage', channelId: general, messageId: send.messageId });
  await ana.act(send);
  expect((await exported(owner, general))['deleted-messages.jsonl']).toMatchObject([
    { text: 'Offered again', authorId: ana.id, deletedBy: owner.id },
  ]);
});

test('an export has the days of its time zone, with replies under their root, and refuses what is wrong', async () => {
  const { server, owner, general } = await startWorkspace();
  const ids = await owner.sendMany(general, 4, 'Root');
  const late = await owner.send(general, 'To an earlier root', { threadId: ids[0] });
  const reply = await owner.send(general, 'To the second', { threadId: ids[1] });
  // In Oslo, 29 March 2026 has 23 hours.
  const times = ['28T22:59:59', '28T23:00:00', '29T21:59:59', '29T22:00:00', '29T12:00:00', '29T12:00:00'];
  for (const [index, id] of [...ids, late, reply].entries()) {
    const arrived_at = Date.parse(`2026-03-${times[index]}Z`);
    await server.db.updateTable('messages').set({ arrived_at }).where('id', '=', id).execute();
  }
  const days = { from: '2026-03-29', to: '2026-03-29', timeZone: 'Europe/Oslo' };
  const textsOf = (html: string) => Array.from(html.matchAll(/class="text" dir="auto">(.*?)</g), ([, text]) => text);
  const html = await transcript(owner, general, days);
  expect(textsOf(html)).toEqual(['Root 2', 'To the second', 'Root 3', 'To an earlier root']);
  expect(html).toMatch(/Europe\/Oslo.*End of the transcript: 4 messages/s);
  const zip = await exported(owner, general, days);
  expect(zip['messages.jsonl'].map(({ id }) => id)).toEqual([ids[1], ids[2], late, reply]);
  await owner.sendMany(general, 600);
  expect(textsOf(await transcript(owner, general))).toHaveLength(606);

  for (const [wrong, key] of [
    [{ from: '2026-02-30' }, 'exportDay'],
    [{ from: '2026-03-29', to: '2026-03-28' }, 'exportDaysReversed'],
    [{ to: '2020-01-01' }, 'exportEmpty'],
    [{ timeZone: 'Nowhere' }, 'misuse'],
    [{ format: 'pdf' }, 'misuse'],
  ])
    await expect(pathOf(owner, general, wrong)).rejects.toMatchObject({ key: `refusal.${key}` });
  const path = await pathOf(owner, general);
  expect((await owner.request(`${path}&from=soon`)).status).toBe(400);
  expect((await owner.request(path, { headers: { 'sec-fetch-site': 'cross-site' } })).status).toBe(403);
});

test('an admin exports only what they may read, an owner anything, and a failing store never gives a part as whole', async () => {
  const { server, owner } = await startWorkspace();
  const [admin, member] = [await owner.invite('Admin'), await owner.invite('Zoë "; x=\\/../名')];
  await owner.setRole(admin.id, 'admin');
  const [open, secret] = [await member.createChannel('open'), await member.createChannel('secret', true)];
  const file = await member.upload(Buffer.from('plan'));
  await member.send(open, 'Open', { attachmentIds: [file] });
  await member.send(secret, 'Secret');
  await member.message([], 'To myself');
  const direct = conversationIdOf([member.id]);
  const listed = async (caller: Api, search = '') =>
    (await caller.call(`{ exportableChannels(search: "${search}") { id } }`)).map(({ id }) => id);
  expect((await listed(admin)).slice(1)).toEqual([open]);
  expect((await listed(owner)).slice(1)).toEqual([open, secret, direct]);
  expect(await listed(owner, 'zoe')).toEqual([direct]);
  for (const id of [secret, direct]) expect((await admin.request(await pathOf(owner, id))).status).toBe(404);
  expect((await exported(admin, open))['people.jsonl'].map(({ id }) => id)).toEqual([admin.id, member.id].sort());
  const response = await owner.request(await pathOf(owner, direct, { format: 'html' }));
  expect(await response.text()).toContain('To myself');
  expect(response.headers.get('content-disposition')).toMatch(
    /^attachment; filename="Zo_ _; x=__\.\.__\.html"; filename\*=UTF-8''[\w%.]+$/,
  );

  const { fileStore } = server.running.services;
  const path = await pathOf(owner, open);
  const down = vi.spyOn(fileStore, 'sizeOf').mockRejectedValue(new StoreUnavailable('Down'));
  await expect(pathOf(owner, open)).rejects.toMatchObject({ key: 'refusal.exportNoStore' });
  await expect(owner.request(path).then((answer) => answer.bytes())).rejects.toThrow();
  down.mockRestore();
  rmSync(join(server.dataDir, 'files', file));
  expect((await exported(owner, open))['export.json']).toMatchObject([{ lostFileIds: [file] }]);
});
