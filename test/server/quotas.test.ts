import { expect, test } from 'vitest';
import { runImport } from '@/server/imports/run-import';
import { openChat } from '@/server/imports/whatsapp/open-chat';
import type { Api } from '../support/api';
import { startWorkspace } from '../support/server';
import { fileOf, zipOf } from '../support/slack-export';

async function setUp() {
  const workspace = await startWorkspace();
  const { owner } = workspace;
  const member = await owner.invite('Member');
  const setQuota = (input: string) => owner.call(`mutation { setQuota(${input}) }`);
  const storage = () => owner.call('{ storage { bytes recordBytes } }');
  return { ...workspace, member, setQuota, storage };
}

const create = (caller: Api, headers: Record<string, string>) =>
  caller.request('/uploads', { method: 'POST', headers });
const outcomeOf = ({ status, headers }: Response) => `${status} ${headers.get('upload-quota')}`;
const tryToStore = async (caller: Api, size: number) => outcomeOf(await create(caller, { 'upload-length': `${size}` }));

test('parallel uploads get exactly the room that there is, and a person’s own quota replaces the usual one', async () => {
  const { owner, member, setQuota, storage } = await setUp();
  await setQuota('of: PERSON, bytes: 100');
  await setQuota('of: WORKSPACE, bytes: 250');
  const outcomes = await Promise.all(Array.from({ length: 4 }, () => tryToStore(member, 50)));
  expect(outcomes.sort()).toEqual(['201 null', '201 null', '413 person', '413 person']);
  await setQuota(`of: PERSON, userId: "${member.id}", bytes: 1000`);
  expect(await tryToStore(member, 100)).toBe('201 null');
  expect(await tryToStore(owner, 51)).toBe('413 workspace');
  expect(await storage()).toMatchObject({ bytes: 200 });
  await setQuota('of: WORKSPACE');
  expect(await tryToStore(owner, 51)).toBe('201 null');
  for (const bytes of [-1, 0.5, 1e16])
    await expect(setQuota(`of: WORKSPACE, bytes: ${bytes}`)).rejects.toMatchObject({ field: 'bytes' });
});

test('a deferred length is held to the quota, a joined file counts once, and a refused part frees the others', async () => {
  const { member, setQuota, storage } = await setUp();
  await setQuota('of: PERSON, bytes: 100');
  const append = async (size: number, more = {}) => {
    const address = (await create(member, { 'upload-defer-length': '1' })).headers.get('location')!;
    const headers = { 'upload-offset': '0', 'content-type': 'application/offset+octet-stream', ...more };
    return outcomeOf(await member.request(address, { method: 'PATCH', headers, body: Buffer.alloc(size) }));
  };
  expect([await append(101), await append(1, { 'upload-length': '101' })]).toEqual(['413 person', '413 person']);

  const createPart = async (digit: number) => {
    const metadata = `id ${btoa(`0190a000-0000-7000-8000-000000000000-${digit}`)}`;
    return outcomeOf(
      await create(member, { 'upload-length': '60', 'upload-concat': 'partial', 'upload-metadata': metadata }),
    );
  };
  expect([await createPart(0), await createPart(1)]).toEqual(['201 null', '413 person']);
  expect(await storage()).toMatchObject({ bytes: 0 });

  await member.upload(Buffer.alloc(90), undefined, { parallelUploads: 3 });
  expect([await append(10), await append(1)]).toEqual(['204 null', '413 person']);
  expect(await storage()).toMatchObject({ bytes: 100 });
});

test('a file that is kept for the record counts for the workspace alone', async () => {
  const { owner, member, general, setQuota, storage } = await setUp();
  await setQuota('of: PERSON, bytes: 100');
  await setQuota('of: WORKSPACE, bytes: 200');
  await owner.call('mutation { setKeepsRecord(on: true) }');
  await member.delete(
    await member.send(general, 'Sample', { attachmentIds: [await member.upload(Buffer.alloc(100))] }),
  );
  expect(await storage()).toEqual({ bytes: 100, recordBytes: 100 });
  expect([await tryToStore(member, 100), await tryToStore(owner, 1)]).toEqual(['201 null', '413 workspace']);
});

test('an import leaves out a file that exceeds a quota, and brings it when run again with room', async () => {
  const { server, owner, setQuota, storage } = await setUp();
  const { id: workspaceId } = await server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  const chat = {
    'WhatsApp Chat with Crew.txt': '23/06/2018, 13:54 - Owner: notes.txt (file attached)',
    'notes.txt': 'Sample',
  };
  const upload = { path: await fileOf(await zipOf(chat)), name: 'export' };
  const matches = [{ key: 'name:Owner', userId: owner.id }];
  const choices = { dateOrder: 'DMY', timeZone: 'UTC', channelName: 'Crew', private: true } as const;
  const bring = async () => {
    const source = await openChat(upload, choices, { db: server.db, workspaceId }, matches);
    return runImport(server.running.services, workspaceId, source, { matches }).finally(source.close);
  };
  await setQuota('of: WORKSPACE, bytes: 5');
  expect((await bring()).skipped).toEqual([{ reason: { key: 'importSkip.overQuota' }, count: 1 }]);
  expect(await storage()).toMatchObject({ bytes: 0 });
  await setQuota('of: WORKSPACE, bytes: 6');
  await bring();
  expect(await storage()).toMatchObject({ bytes: 6 });
});
