import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { HOUR } from '@/domain/primitives/time';
import { auditLines } from '@/server/audit/export-entries';
import { audit, auditFailedSignIn } from '@/server/audit/write-entry';
import { readUser } from '@/server/people/people';
import { PASSWORD, type Api } from '../support/api';
import { waypost } from '../support/processes';
import { startWorkspace } from '../support/server';
import { fileOf } from '../support/slack-export';
import { temporaryFolder } from '../support/storage';

async function read(admin: Api, filter = '') {
  const all = [];
  for (let before = null; ;) {
    const page = await admin.call(
      `query($before: String) { auditLog(before: $before ${filter}) { next entries { at kind actorId personId channelId address details } } }`,
      { before },
    );
    all.push(...page.entries);
    if (!(before = page.next)) return all;
  }
}

test('each kind of act is logged once, with who did it, and with no text or secret', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const mutate = (field: string) => owner.call(`mutation { ${field} }`);
  let seen = (await read(owner)).length;
  /** Does it twice, as a device does that has lost the answer. */
  const logs = async (act: string | (() => Promise<unknown>), entries: object[], times = 2) => {
    let result;
    for (let round = 0; round < times; round++) result = await (typeof act === 'string' ? mutate(act) : act());
    const all = (await read(owner)).toReversed();
    expect.soft(all.slice(seen), String(act)).toMatchObject(entries.map((entry) => ({ actorId: owner.id, ...entry })));
    seen = all.length;
    return result;
  };
  const toMember = { personId: member.id };
  const signIn = { ...toMember, address: '127.0.0.1', details: { method: 'password' } };

  await logs(() => member.again(), [{ kind: 'signedIn', actorId: member.id, ...signIn }], 1);
  await logs(
    () => server.stranger().signIn(member.email, 'hush hush').catch(String),
    [{ kind: 'signInFailed', actorId: null, ...signIn }],
    1,
  );
  await logs(() => member.signOutOtherDevices(), [{ kind: 'devicesSignedOut', actorId: member.id, ...toMember }]);
  await logs(`setRole(userId: "${member.id}", role: "admin") { id }`, [
    { kind: 'roleChanged', ...toMember, details: { from: 'member', to: 'admin' } },
  ]);
  const invite = await logs('createInvite(label: "hush") { token }', [{ kind: 'invitationCreated' }], 1);
  await logs(`revokeInvite(id: "${(await owner.call('{ invites { id } }'))[0].id}")`, [{ kind: 'invitationRevoked' }]);
  const reset = await logs(
    `createPasswordReset(userId: "${member.id}")`,
    [{ kind: 'resetLinkCreated', ...toMember }],
    1,
  );

  const channelId = await logs(
    () => owner.createChannel('hush', true),
    [{ kind: 'memberAdded', personId: owner.id }],
    1,
  );
  const setMember = (on: boolean) => () => owner.act({ kind: 'setMember', channelId, userId: member.id, member: on });
  await logs(setMember(true), [{ kind: 'memberAdded', channelId, ...toMember }]);
  await logs(setMember(false), [{ kind: 'memberRemoved', channelId, ...toMember }]);
  await logs(async () => owner.delete(await owner.send(general, 'hush')), []);
  const messageId = await member.send(general, 'hush');
  await logs(() => owner.delete(messageId), [{ kind: 'messageDeleted', ...toMember, details: { messageId } }]);

  const token = await logs('createApiToken(name: "hush")', [{ kind: 'tokenCreated' }], 1);
  const [bot, id] = [randomUUID(), randomUUID()];
  await logs(`createBot(id: "${bot}", name: "hush", channelIds: ["${channelId}"]) { id }`, [
    { kind: 'botCreated' },
    { kind: 'memberAdded', personId: bot },
  ]);
  await logs(`createBotToken(botId: "${bot}", id: "${id}", name: "hush")`, [{ kind: 'tokenCreated', personId: bot }]);
  await logs(`revokeBotToken(botId: "${bot}", id: "${id}")`, [{ kind: 'tokenRevoked', personId: bot }]);
  await logs(`setBotActive(id: "${bot}", active: false) { id }`, [{ kind: 'deactivated', personId: bot }]);
  await logs(`createIncomingWebhook(id: "${id}", channelId: "${general}", name: "hush") { id }`, [
    { kind: 'webhookCreated' },
  ]);
  await logs(`revokeIncomingWebhook(id: "${id}")`, [{ kind: 'webhookRemoved' }]);
  const quiet = await owner.createChannel('quiet');
  await logs(`createOutgoingWebhook(id: "${id}", channelId: "${quiet}", url: "https://example.org/hush") { id }`, [
    { kind: 'webhookCreated' },
  ]);
  for (const verb of ['pause', 'resume'])
    await logs(`${verb}OutgoingWebhook(id: "${id}")`, [{ kind: 'webhookChanged' }]);
  await logs(`deleteOutgoingWebhook(id: "${id}")`, [{ kind: 'webhookRemoved' }]);

  await logs(`importRoster(file: "${btoa('name,email\nhush,hush@example.org')}") { problems { row } }`, [
    { kind: 'joined', actorId: null },
    { kind: 'imported' },
  ]);
  const [link] = await logs('createPersonalLinks { userId token }', [{ kind: 'personalLinkCreated' }], 1);
  await logs(`mergeAccount(userId: "${link.userId}", intoId: "${member.id}")`, [
    { kind: 'accountsMerged', ...toMember },
  ]);
  await logs(`setActive(userId: "${member.id}", active: false) { id }`, [{ kind: 'deactivated', ...toMember }]);

  await logs('setKeepsRecord(on: true)', [{ kind: 'recordChanged', details: { on: true } }]);
  await logs('setRetention(days: 90, hold: false)', [{ kind: 'retentionChanged', details: { days: 90 } }]);
  await logs('setRetention(days: 90, hold: true)', [{ kind: 'holdChanged', details: { on: true } }]);
  await logs(`setDefaultChannel(channelId: "${quiet}", isDefault: true)`, [{ kind: 'defaultChannelsChanged' }]);

  const command =
    (...args: string[]) =>
    () =>
      waypost(server.location, ...args);
  const folder = join(temporaryFolder(), 'export');
  await logs(command('export', folder), [{ kind: 'exported', actorId: null }], 1);
  const exported = readFileSync(join(folder, 'audit.jsonl'), 'utf8');
  expect(exported.trim().split('\n').length).toBeGreaterThanOrEqual(seen - 1);
  for (const secret of ['hush', PASSWORD, invite.token, reset, token, link.token])
    expect(exported).not.toContain(secret);
  const chat = await fileOf('31/01/2024, 10:00 - Ana: Hello\n');
  await command('import', 'whatsapp', chat, '--time-zone', 'UTC', '--channel', 'chat')();
  expect((await read(owner, 'kinds: ["imported"]'))[0]).toMatchObject({
    actorId: null,
    details: { source: 'whatsapp' },
  });
}, 30_000);

test('the log is paged and filtered without a gap, bounds failures, and the database refuses to change it', async () => {
  const { server, owner } = await startWorkspace();
  const { db } = server;
  const workspaceId = (await readUser(db, owner.id)).workspace_id;
  const entries = Array.from({ length: 1_100 }, (_, count) => ({
    kind: 'devicesSignedOut' as const,
    actorId: count % 10 === 0 ? 'ana' : null,
    personId: count % 15 === 0 ? 'ana' : null,
    count,
  }));
  await audit({ db, workspaceId, now: 1_000 }, entries);
  await audit({ db, workspaceId, now: 2_000 }, { kind: 'restored', actorId: 'ana' });
  await audit({ db, workspaceId: 'elsewhere', now: 1_000 }, entries.slice(0, 1));
  const counts = async (filter: string) => (await read(owner, filter)).map(({ details }) => details.count);
  const ofAna = entries
    .filter(({ actorId, personId }) => actorId ?? personId)
    .map(({ count }) => count)
    .reverse();
  expect(await counts('personId: "ana", to: 2000')).toEqual(ofAna);
  expect(await counts('personId: "ana", kinds: ["devicesSignedOut", "signedIn"]')).toEqual(ofAna);
  expect(await read(owner, 'from: 2000, to: 2001')).toMatchObject([{ kind: 'restored' }]);
  for (const wrong of ['kinds: ["nothing"]', 'before: "x"', 'from: 1e300'])
    await expect(owner.call(`{ auditLog(${wrong}) { next } }`)).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  const lines = await Readable.from(auditLines(db, workspaceId)).toArray();
  expect(lines.slice(0, 1_100).map(({ details }) => details.count)).toEqual(entries.map(({ count }) => count));

  const fail = (now: number) => auditFailedSignIn({ db, workspaceId, now }, { personId: 'ana', method: 'password' });
  for (let tries = 0; tries < 12; tries++) await fail(5_000);
  await fail(5_000 + HOUR);
  expect(await read(owner, 'kinds: ["signInFailed"]')).toHaveLength(11);

  for (const statement of [
    `update audit_entries set kind = 'x'`,
    `update audit_entries set address = 'x'`,
    'delete from audit_entries',
  ])
    await expect(sql.raw(statement).execute(db)).rejects.toThrow('append-only');
});
