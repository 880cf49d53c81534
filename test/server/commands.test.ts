import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tasksOf } from '@/domain/markup/tasks';
import { createWorkspace } from '@/server/accounts/workspaces';
import { migrations, readAppliedMigrations } from '@/server/db/migrate';
import { closingAfter, openDatabase, reachDatabase } from '@/server/db/open';
import { sendAction, sha256 } from '../support/api';
import { waypost } from '../support/processes';
import { startWorkspace, TestServer } from '../support/server';
import { newLocation, temporaryFolder } from '../support/storage';

const tokenIn = ({ stdout }: { stdout: string }) => /^http:\/\/127\.0\.0\.1:3000\/\w+\/(\S+)\n$/.exec(stdout)![1]!;

test('while the server runs, commands invite, reset a password and add a workspace that stands apart', async () => {
  const { server, owner, general } = await startWorkspace();
  const run = (...args: string[]) => waypost(server.location, ...args);
  const admin = await server.stranger().signUp(tokenIn(await run('invite', '--role', 'admin')), 'Admin');
  expect(await admin.inviteToken()).toEqual(expect.any(String));

  const invitations = [await run('invite', '--role', 'owner'), await run('invite', '--role', 'owner')];
  await server.stranger().signUp(tokenIn(invitations[0]!), 'Second');
  expect(await owner.call(`{ invitation(token: "${tokenIn(invitations[1]!)}") { forOwner } }`)).toEqual({
    forOwner: true,
  });

  const token = tokenIn(await run('reset-password', ' ADMIN@example.org'));
  await server.stranger().call(`mutation { resetPassword(token: "${token}", password: "another password") { id } }`);
  await expect(admin.channels()).rejects.toMatchObject({ code: expect.stringMatching(/UNAUTHENTICATED|REVOKED/) });
  await admin.signIn(admin.email, 'another password');
  await expect(run('reset-password', 'nobody@example.org')).rejects.toThrow('No account has the email');

  const other = await server.stranger().signUp(tokenIn(await run('create-workspace')), 'Other');
  expect(await other.general()).not.toBe(general);
  const configurationOf = async (account) => (await account.changes()).rows.find(({ kind }) => kind === 'workspace');
  expect((await configurationOf(other)).pushKey).toBe((await configurationOf(owner)).pushKey);
  expect((await run('workspaces')).stdout).toMatch(/3 people\t.*owner@example.org.*\n.*1 person\tother@example.org\n$/);
  await expect(run('invite')).rejects.toThrow('There are several workspaces');
  const { id } = await configurationOf(other);
  const member = await server.stranger().signUp(tokenIn(await run('invite', '--workspace', id)), 'Member');
  expect(await member.general()).toBe(await other.general());
  await expect(member.inviteToken()).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

const linesOf = (folder: string, name: string) =>
  readFileSync(join(folder, name), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('an export holds what was written and its files, and nothing deleted or secret', async () => {
  const { server, owner, general } = await startWorkspace();
  const file = await owner.upload(Buffer.from('bytes'), { filename: '../notes.txt' });
  const first = await owner.send(general, 'Two\nlines 👍', { attachmentIds: [file] });
  await owner.delete(await owner.send(general, 'Deleted'));
  const content = { type: 'position', version: 1 };
  await owner.act({ ...sendAction(general, 'Reply'), threadId: first, content });
  await owner.act({ kind: 'pinMessage', channelId: general, messageId: first, position: 1, pinned: true });
  const folder = join(temporaryFolder(), 'export');
  const lines = (name: string) => linesOf(folder, name);

  expect((await waypost(server.location, 'export', folder)).stderr).toContain('Messages: 100% of 2\nFiles: 100% of 1');
  expect(lines('people.jsonl')).toEqual([
    { id: owner.id, name: 'Owner', email: owner.email, role: 'owner', active: true, picture: null },
  ]);
  expect(lines('channels.jsonl')).toMatchObject([
    { id: general, name: 'general', memberIds: [owner.id], pinnedIds: [first] },
  ]);
  expect(lines('messages.jsonl')).toMatchObject([
    { text: 'Two\nlines 👍', authorId: owner.id, attachments: [{ size: 5, path: `files/${file}` }] },
    { text: 'Reply', replyToId: first, threadId: first, position: 3, content },
  ]);
  expect(readFileSync(join(folder, 'files', file), 'utf8')).toBe('bytes');
  await expect(waypost(server.location, 'export', folder)).rejects.toThrow('exists already');

  writeFileSync(join(server.dataDir, 'files', file), 'bytez');
  await expect(waypost(server.location, 'export', `${folder}-1`)).rejects.toThrow(new RegExp(`damaged.*${file}`));
  rmSync(join(server.dataDir, 'files', file));
  await expect(waypost(server.location, 'export', `${folder}-2`)).rejects.toThrow(`missing from DATA_DIR too: ${file}`);
});

test('an export has each wording of an order with its answers, and a checklist’s ticks in words', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const messageId = await owner.send(general, 'Muster', { needsAcknowledgement: true });
  await member.act({ kind: 'acknowledge', channelId: general, messageId, wording: 1 });
  const { text } = await owner.edit(messageId, '- [ ] Muster');
  await member.act({
    kind: 'tick',
    channelId: general,
    messageId,
    item: tasksOf(text)[0]!.key,
    done: true,
    seenSeq: 0,
  });
  const folder = join(temporaryFolder(), 'export');
  await waypost(server.location, 'export', folder);
  expect(linesOf(folder, 'messages.jsonl')).toMatchObject([{ wording: 2, ticks: [{ item: 'Muster', done: true }] }]);
  expect(linesOf(folder, 'roll-calls.jsonl')).toMatchObject([
    { messageId, text: 'Muster', current: false, answers: [{ userId: member.id, state: 'acknowledged' }] },
    { messageId, text, current: true, answers: [{ state: 'notReached', at: null }] },
  ]);
});

test('G10: a restore waits for the server to stop, and keeps what it replaces as a backup', async () => {
  const { server, owner, general } = await startWorkspace();
  const run = (...args: string[]) => waypost(server.location, ...args);
  const backup = join(temporaryFolder(), 'backup');
  const messageId = await owner.send(general, 'Before', { attachmentIds: [await owner.upload(Buffer.from('bytes'))] });
  await owner.act({ kind: 'followThread', channelId: general, messageId, following: true });
  await run('backup', backup);
  await owner.send(general, 'After');
  await expect(run('restore', backup)).rejects.toThrow('server is running');

  const restore = async (folder: string) => {
    await server.stop();
    const { stdout } = await run('restore', folder);
    await server.start();
    await expect(owner.texts(general)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
    await owner.signIn(owner.email);
    expect(await owner.fileHashes(general)).toEqual([sha256(Buffer.from('bytes'))]);
    expect(await server.db.selectFrom('follows').select('thread_id').execute()).toEqual([{ thread_id: messageId }]);
    return /was there is in (.*)/.exec(stdout)![1]!;
  };
  const aside = await restore(backup);
  expect(await owner.texts(general)).toEqual(['Before']);
  await restore(aside);
  expect(await owner.texts(general)).toEqual(['Before', 'After']);
});

test('one workspace of several moves to an installation of its own, and takes nothing of the others', async () => {
  const { server, owner, general } = await startWorkspace();
  const strangersFile = await owner.upload(Buffer.from('stays'));
  await owner.send(general, 'Stays', { attachmentIds: [strangersFile] });
  const created = await waypost(server.location, 'create-workspace');
  const other = await server.stranger().signUp(tokenIn(created), 'Other');
  await other.send(await other.general(), 'Moves');
  const backup = join(temporaryFolder(), 'backup');
  await waypost(server.location, 'backup', backup, '--workspace', /workspace (\S+)\./.exec(created.stderr)![1]!);
  expect(existsSync(join(backup, 'files', strangersFile))).toBe(false);

  await server.stop();
  const location = await newLocation();
  const slips = [{ ...location, dataDir: server.dataDir }];
  if (location.databaseUrl) slips.push({ ...server.location, dataDir: location.dataDir });
  for (const slip of slips) await expect(waypost(slip, 'restore', backup)).rejects.toThrow('would replace all');
  await waypost(location, 'restore', backup);
  const elsewhere = await new TestServer(location).start();
  const moved = await elsewhere.stranger().signIn(other.email);
  expect(await moved.texts(await moved.general())).toEqual(['Moves']);
  await expect(elsewhere.stranger().signIn(owner.email)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('G11: a command leaves the database of an older release, which may still be serving, in its format', async () => {
  const location = await newLocation();
  const firstRelease = { '0001-initial': migrations['0001-initial']! };
  const id = await closingAfter(openDatabase(location, firstRelease), (db) => createWorkspace({ db, now: Date.now }));
  expect((await waypost(location, 'workspaces')).stdout).toContain(id);
  await waypost(location, 'export', join(temporaryFolder(), 'export'));
  expect((await waypost(location, 'invite', '--role', 'admin')).stdout).toContain('/join/');
  await expect(waypost(location, 'invite', '--uses', '2')).rejects.toThrow('earlier release');
  expect((await waypost(location, 'create-workspace')).stdout).toContain('/join/');
  expect(await closingAfter(reachDatabase(location), readAppliedMigrations)).toEqual(firstRelease);
});
