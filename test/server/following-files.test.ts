import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { sendAction } from '../support/api';
import { startWorkspace } from '../support/server';

const picture = { width: 4, height: 3, thumbnailId: null };

async function announce(text: string, ...claims: object[]) {
  const { owner, general } = await startWorkspace();
  const reader = await owner.invite('Reader');
  const attachments = claims.map((claim) => ({
    id: randomUUID(),
    name: 'a.jpg',
    type: 'image/jpeg',
    size: 1,
    image: picture,
    ...claim,
  }));
  const send = { ...sendAction(general, text), filesFollow: true, attachments };
  const result = await owner.act(send);
  const target = { channelId: general, messageId: send.messageId };
  const act = (kind: string, fileId: string, extra = {}, account = owner) =>
    account.act({ kind, ...target, fileId, ...extra });
  const upload = (id: string, filetype = 'image/jpeg', account = owner) =>
    account.upload(Buffer.from('bytes'), { id, filename: 'true.jpg', filetype });
  const row = async () => (await reader.rows('message'))[0];
  const statusOf = async (id: string) => (await reader.request(`/files/${id}`)).status;
  return { owner, reader, general, result, ids: attachments.map(({ id }) => id), act, upload, row, statusOf };
}

test('G13: an announcement is cleaned, only what is delivered can be downloaded, and the file’s own facts are the truth', async () => {
  const claim = {
    name: '../a\u0000.jpg',
    type: '<b>',
    size: 2 ** 50,
    image: { ...picture, thumbnailId: randomUUID() },
  };
  const { reader, general, ids, act, upload, row, statusOf } = await announce('', claim, {});
  expect((await row()).announced[0]).toEqual({
    id: ids[0],
    name: expect.stringMatching(/^_a ?\.jpg$/),
    type: 'application/octet-stream',
    size: 2 ** 40,
    image: picture,
    index: 0,
    state: 'coming',
  });
  expect(await act('deliverFile', ids[0]!)).toMatchObject({ error: { code: 'NOT_FOUND', field: 'attachmentIds' } });

  const previewId = await upload(randomUUID());
  await upload(ids[0]!);
  expect(await statusOf(previewId)).toBe(404);
  await act('deliverPreview', ids[0]!, { previewId });
  expect([await statusOf(previewId), await statusOf(ids[0]!)]).toEqual([200, 404]);
  expect((await reader.messages(general))[0].attachments).toEqual([]);

  await upload(ids[1]!, 'text/html');
  for (const id of [ids[1]!, ids[0]!, ids[0]!]) expect((await act('deliverFile', id)).outcome).toBe('APPLIED');
  await act('cancelFile', ids[0]!);
  expect((await row()).announced).toBeUndefined();
  expect((await row()).attachments).toMatchObject([
    { id: ids[0], name: 'true.jpg', type: 'image/jpeg', size: 5, image: { thumbnailId: previewId } },
    { id: ids[1], type: 'text/html', image: null },
  ]);
  expect(await statusOf(ids[0]!)).toBe(200);
});

test('G9: a reader can neither take an announced id, nor deliver or cancel the file', async () => {
  const { reader, ids, act, upload, row } = await announce('Report', {});
  for (const id of [ids[0]!, `${ids[0]}-1`])
    await expect(upload(id, 'image/jpeg', reader)).rejects.toThrow('response code: 409');
  const previewId = await upload(randomUUID(), 'image/png', reader);
  for (const kind of ['deliverPreview', 'deliverFile'])
    expect((await act(kind, ids[0]!, { previewId }, reader)).error.code).toBe('FORBIDDEN');
  await act('cancelFile', ids[0]!, {}, reader);
  expect((await row()).announced).toMatchObject([{ state: 'coming', image: picture }]);
});

test('a preview that is no picture is dropped, a cancelled file stays so, and the last takes an empty message with it', async () => {
  const { owner, ids, act, upload, row, statusOf } = await announce('', {}, {});
  const previewId = await upload(randomUUID(), 'image/svg+xml');
  await act('deliverPreview', ids[1]!, { previewId });
  await act('cancelFile', ids[0]!);
  await act('deliverFile', await upload(ids[0]!));
  expect(await row()).toMatchObject({ attachments: [], announced: [{ state: 'cancelled' }, { image: picture }] });
  expect([await statusOf(previewId), (await owner.request(`/files/${ids[0]}`)).status]).toEqual([404, 404]);
  await act('cancelFile', ids[1]!);
  expect(await row()).toMatchObject({ deleted: true });
});

test('files still reach a channel that was archived after their words', async () => {
  const { owner } = await startWorkspace();
  const channelId = await owner.createChannel('survey');
  const fileId = await owner.upload(Buffer.from('bytes'));
  const attachments = [{ id: fileId, name: 'a', type: '', size: 5, image: null }];
  const send = { ...sendAction(channelId, 'Report'), filesFollow: true, attachments };
  await owner.act(send);
  await owner.act({ kind: 'archiveChannel', channelId, archived: true });
  await owner.act({ kind: 'deliverFile', channelId, messageId: send.messageId, fileId });
  expect(await owner.fileHashes(channelId)).toHaveLength(1);
});

test('one file cannot be announced twice', async () => {
  const id = randomUUID();
  expect((await announce('', { id }, { id })).result.error.code).toBe('BAD_USER_INPUT');
});
