import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { attendToGuests } from '@/server/accounts/guest-watch';
import { recordLastSeen } from '@/server/people/presence';
import { sendAction, type Api } from '../support/api';
import { listen, listenLean } from '../support/live';
import { startWorkspace } from '../support/server';

const from = ({ id }: Api) => `from: { accountId: "${id}" }`;
const snapshotOf = (api: Api) => api.call(`{ snapshot(${from(api)}) { rows head { seq } } }`);
const namesIn = (rows, wanted: string) => rows.flatMap(({ kind, name }) => (kind === wanted ? name : [])).sort();
const PICTURE = { kind: 'setPicture', dataUrl: 'data:image/png;base64,AAAA' };

/** The owner and a guest share the public channel `project`. Hidden is a member who is not in it. */
async function setUp(terms = '', options = {}) {
  const { server, owner, general } = await startWorkspace(options);
  const hidden = await owner.invite('Hidden');
  const project = await owner.createChannel('project');
  const { token } = await owner.call(
    `mutation { createInvite(role: "guest", channelIds: ["${project}"] ${terms}) { token } }`,
  );
  const guest = await server.stranger().signUp(token, 'Gus');
  const { workspace_id: workspaceId } = await server.db.selectFrom('users').selectAll().executeTakeFirstOrThrow();
  const setAccess = (access: string) => owner.call(`mutation { setGuestAccess(userId: "${guest.id}", ${access}) }`);
  const see = ({ id }: Api) => recordLastSeen(server.running.services, { workspaceId, userId: id });
  return { server, owner, general, hidden, project, guest, setAccess, see };
}

test('G9: no read tells a guest of another public channel, or of someone who is not in theirs', async () => {
  const { owner, general, hidden, project, guest, see } = await setUp();
  const file = await hidden.upload(Buffer.from('bytes'));
  await hidden.send(general, 'sample outside', { attachmentIds: [file], urgent: true });
  await owner.send(project, 'sample inside', { urgent: true });
  for (const person of [owner, hidden]) await person.act(PICTURE).then(() => see(person));
  await guest.send(project, 'Hello @Hidden and @Owner');
  await guest.act({ ...sendAction(project, '@Pick'), mentions: [{ name: 'Pick', userIds: [hidden.id] }] });

  const exchange = (maxBytes: number) =>
    `mutation { exchange(${from(guest)}, batch: { sentAt: 0 }, pull: { cursor: 0, maxBytes: ${maxBytes} }) { packedRows } }`;
  for (const [query, shown] of [
    [`{ snapshot(${from(guest)}) { rows } }`, 'maxFileBytes'],
    [`{ changes(${from(guest)}, cursor: 0) { rows } }`, 'project'],
    [
      `{ missedRows(${from(guest)}, missed: { kinds: ["person", "channel"], fields: true, after: 0, upTo: 1e9 }) { rows } }`,
      'Owner',
    ],
    [`{ urgentRows(${from(guest)}, cursor: 0) { rows } }`, 'project'],
    [exchange(500_000), 'project'],
    [exchange(1), 'project'],
    [`{ searchPage(${from(guest)}, search: { query: "sample" }) { rows } }`, 'inside'],
    [`{ lastSeen(${from(guest)}) }`, owner.id],
    ['{ channels { id name } }', 'project'],
  ]) {
    const answer = JSON.stringify(await guest.call(query));
    expect.soft(answer, query).toContain(shown);
    expect.soft(answer, query).not.toMatch(new RegExp(`${hidden.id}|${general}|outside`));
  }
  expect((await guest.rows('message'))[1].mentions).toEqual([{ name: 'Owner', userIds: [owner.id] }]);
  const statuses = [`/pictures/${owner.id}`, `/pictures/${hidden.id}`, `/files/${file}`].map(
    async (path) => (await guest.request(path)).ok,
  );
  expect(await Promise.all(statuses)).toEqual([true, false, false]);
  await expect(guest.messages(general)).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('a guest joins, makes and manages nothing, and starts conversations only with those they see', async () => {
  const { owner, general, hidden, project, guest, setAccess } = await setUp();
  for (const action of [
    { kind: 'joinChannel', channelId: general },
    { kind: 'createChannel', channelId: randomUUID(), name: 'mine', private: true },
    { kind: 'setTopic', channelId: project, value: 'Mine', base: null },
    { kind: 'setMember', channelId: project, userId: hidden.id, member: true },
  ])
    expect((await guest.act(action)).error, action.kind).toMatchObject({ code: 'FORBIDDEN' });
  expect((await guest.message([owner.id, hidden.id], 'Hello')).error).toMatchObject({ code: 'NOT_FOUND' });
  expect((await guest.message([owner.id], 'Hello')).outcome).toBe('APPLIED');

  await setAccess(`add: ["${general}"], remove: ["${project}"]`);
  const { rows } = await snapshotOf(guest);
  expect([namesIn(rows, 'channel'), namesIn(rows, 'person')]).toEqual([['general'], ['Gus', 'Hidden', 'Owner']]);
  await setAccess(`remove: ["${general}"]`);
  expect(namesIn((await snapshotOf(guest)).rows, 'person')).toEqual(['Gus', 'Owner']);
});

test.for(['small', 'large'])(
  'in a %s workspace, a guest follows people’s presence only while they share a channel',
  async (size) => {
    const { server, owner, hidden, project, guest, see } = await setUp();
    if (size === 'large') await server.db.updateTable('workspaces').set({ large: 1 }).execute();
    await Promise.all([listen(server, owner), listen(server, hidden)]);
    const live = await listenLean(server, guest);
    await live.watch([owner.id, hidden.id]);
    const isConnected = ({ id }: Api) => (size === 'large' ? live.stateOf(id)?.connected : live.isConnected(id));
    const rowOfHidden = () =>
      live
        .pages()
        .flatMap(({ rows }) => rows)
        .findLast(({ id }) => id === hidden.id);
    await expect.poll(() => isConnected(owner)).toBe(true);
    expect(JSON.stringify(live.events)).not.toContain(hidden.id);

    await hidden.join(project);
    await expect.poll(() => [isConnected(hidden), rowOfHidden()?.name]).toEqual([true, 'Hidden']);
    await hidden.leave(project);
    await expect.poll(() => [isConnected(hidden), rowOfHidden()?.kind]).toEqual([false, 'removal']);

    await hidden.join(project);
    await hidden.send(project, 'Goodbye');
    await hidden.leave(project);
    await expect.poll(rowOfHidden).toMatchObject({ name: 'Hidden', presence: null, lastSeenAt: null });
    const { cursor } = await guest.changes();
    await see(hidden);
    await hidden.act(PICTURE);
    expect([(await guest.changes(cursor)).rows, isConnected(hidden)]).toEqual([[], false]);
    // A guest's copy without presence is nobody else's news.
    expect((await listen(server, owner)).isConnected(hidden.id)).toBe(true);
    expect((await guest.message([hidden.id], 'Hello')).outcome).toBe('REFUSED');
  },
);

test('G9: becoming or ceasing to be a guest ends a person’s sockets and older cursors', async () => {
  const { server, owner, hidden, guest } = await setUp();
  for (const [person, role, channels] of [
    [guest, 'member', ['general', 'project']],
    [hidden, 'guest', []],
    [guest, 'guest', ['project']],
  ]) {
    const [live, { head }] = [await listen(server, person), await snapshotOf(person)];
    await owner.setRole(person.id, role);
    await expect.poll(() => live.hasEnded).toBe(true);
    expect(live.pages().at(-1).cursor).toBe(head.seq);
    await expect(person.changes(head.seq)).rejects.toMatchObject({ code: 'HISTORY_LOST' });
    const fresh = await snapshotOf(person);
    expect(namesIn(fresh.rows, 'channel')).toEqual(channels);
    expect((await person.channels()).every(({ joined }) => joined)).toBe(true);
    await person.changes(fresh.head.seq);
    await server.running.services.background.idle();
  }
});

test('a guest’s access ends at their date, which an admin can move', async () => {
  let skew = 0;
  const end = Date.now() + DAY;
  const { server, owner, guest, setAccess } = await setUp(`guestUntil: ${end}`, { now: () => Date.now() + skew });
  const ownRow = async (reader: Api) => (await reader.rows('person')).find(({ id }) => id === guest.id);
  expect(await ownRow(guest)).toMatchObject({ role: 'guest', guestUntil: end });
  await expect(setAccess('guestUntil: 1')).rejects.toMatchObject({ field: 'guestUntil' });
  await setAccess(`guestUntil: ${end + DAY}`);
  skew = 1.5 * DAY;
  await attendToGuests(server.running.services);
  expect(await ownRow(guest)).toMatchObject({ active: true, guestUntil: end + DAY });

  skew = 3 * DAY;
  await expect(guest.changes()).rejects.toMatchObject({ code: 'ACCESS_REVOKED' });
  await attendToGuests(server.running.services);
  expect(await ownRow(owner)).toMatchObject({ active: false });
  const entries = server.db.selectFrom('audit_entries').select('kind').where('person_id', '=', guest.id);
  expect(await entries.where('kind', '=', 'guestEnded').execute()).toHaveLength(1);

  await owner.call(`mutation { setActive(userId: "${guest.id}", active: true) { id } }`);
  expect((await ownRow(await guest.again())).guestUntil).toBeUndefined();
});
