import { expect, test } from 'vitest';
import { createInvite } from '@/server/accounts/invites';
import { findParcelKey } from '@/server/accounts/parcel-key';
import { publishConfiguration } from '@/server/accounts/workspace-row';
import { createWorkspace } from '@/server/accounts/workspaces';
import { startWorkspace } from '../support/server';

const workspaceOf = async (account) => (await account.changes()).rows.find(({ kind }) => kind === 'workspace');

test('a workspace keeps its name and picture when the configuration changes, and no other workspace gets them', async () => {
  const { server, owner } = await startWorkspace();
  const { services } = server.running;
  await expect(owner.call('mutation { setWorkspaceName(name: " ") }')).rejects.toMatchObject({ field: 'name' });
  await owner.call(`mutation { setWorkspaceName(name: " Sample  Marine ") setChecklistDismissed(dismissed: true)
    setWorkspacePicture(dataUrl: "data:image/png;base64,${btoa('sample')}") }`);
  await publishConfiguration(services, { maxFileBytes: 5, pushKey: 'another' });
  const workspace = await workspaceOf(owner);
  expect(workspace).toMatchObject({ name: 'Sample Marine', isSetUp: true, maxFileBytes: 5 });
  expect(await (await owner.request(workspace.picture)).text()).toBe('sample');

  const workspaceId = await createWorkspace(services);
  const other = await server
    .stranger()
    .signUp(await createInvite(services, { workspaceId, role: 'owner', createdBy: null }), 'Other');
  expect(await workspaceOf(other)).toEqual({
    kind: 'workspace',
    id: workspaceId,
    parcelKey: (await findParcelKey(services.db, workspaceId)).publicKey,
    seq: expect.any(Number),
    maxFileBytes: 5,
    pushKey: 'another',
  });
  expect((await other.request(workspace.picture)).status).toBe(404);

  await owner.call('mutation { setWorkspacePicture(dataUrl: null) }');
  expect(await workspaceOf(owner)).not.toHaveProperty('picture');
  expect((await owner.request(workspace.picture)).status).toBe(404);
});

test('new people join the default channels, which are public, and the checklist follows what is true', async () => {
  const { server, owner, general } = await startWorkspace();
  const choose = (id: string, on = true) =>
    owner.call(`mutation { setDefaultChannel(channelId: "${id}", isDefault: ${on}) }`);
  const read = () => owner.call('{ setUp { defaultChannelIds hasImported hasInvited } }');
  const [deck, galley] = [await owner.createChannel('deck'), await owner.createChannel('galley')];
  await expect(choose(await owner.createChannel('secret', true))).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await Promise.all([choose(deck), choose(galley).then(() => choose(galley, false))]);
  const messageId = await owner.send(general, 'Hello');
  expect(await read()).toEqual({ defaultChannelIds: [deck], hasImported: false, hasInvited: false });

  const token = await owner.inviteToken();
  expect((await read()).hasInvited).toBe(true);
  const member = await server.stranger().signUp(token, 'Member');
  const joined = (await member.channels()).filter(({ joined }) => joined);
  expect(joined.map(({ name }) => name).sort()).toEqual(['deck', 'general']);
  await server.db.updateTable('messages').set({ imported: 1, seq: 0 }).where('id', '=', messageId).execute();
  expect(await read()).toMatchObject({ hasImported: true, hasInvited: true });
});

test('G9: a default channel leaves another workspace’s channel with the same id as it is', async () => {
  const { server, owner } = await startWorkspace();
  const { services } = server.running;
  const channelId = await owner.createChannel('secret', true);
  const workspaceId = await createWorkspace(services);
  const other = await server
    .stranger()
    .signUp(await createInvite(services, { workspaceId, role: 'owner', createdBy: null }), 'Other');
  await other.act({ kind: 'createChannel', channelId, name: 'twin', private: false });
  await other.call(`mutation { setDefaultChannel(channelId: "${channelId}", isDefault: true) }`);
  expect(await other.call('{ setUp { defaultChannelIds } }')).toEqual({ defaultChannelIds: [channelId] });

  const newcomer = await owner.invite('Newcomer');
  expect((await newcomer.channels()).map(({ name }) => name)).toEqual(['general']);
});
