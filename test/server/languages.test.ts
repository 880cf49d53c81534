import { expect, test } from 'vitest';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { operation, sendAction } from '../support/api';
import { startWorkspace } from '../support/server';

test('a refusal has its key and values beside its English, also when it is repeated', async () => {
  const { server, owner, general } = await startWorkspace();
  const tooLong = {
    message: 'A message can be at most 20,000 characters long.',
    key: 'refusal.messageTooLong',
    values: { most: 20_000 },
  };
  await expect(owner.send(general, 'a'.repeat(20_001))).rejects.toMatchObject(tooLong);

  const member = await server.stranger().signUp(await owner.inviteToken(), 'ليلى', `second.${owner.email}`);
  await member.setSetting('privacy.allowDirectMessages', 'none');
  const participants = [owner.id, member.id];
  const direct = operation({ ...sendAction(conversationIdOf(participants), 'Hello'), participants });
  const document = `mutation($from: SyncOrigin!, $batch: Batch!) {
    applyOperations(from: $from, batch: $batch) { results { error { message key values } } }
  }`;
  const error = {
    message: 'ليلى does not take direct messages from you.',
    key: 'refusal.noDirectMessages',
    values: { name: 'ليلى' },
  };
  for (let time = 0; time < 2; time++)
    expect(
      (await owner.call(document, { from: { accountId: owner.id }, batch: { sentAt: 0, operations: [direct] } }))
        .results,
    ).toEqual([{ error }]);
});

test('a script is told of two clocks only, and of a stored choice', async () => {
  const { owner } = await startWorkspace();
  const clock = async () => (await owner.call('{ settings }')).chat.timestampFormat;
  expect(await clock()).toBe('12h');
  await owner.setSetting('chat.timestampFormat', '24h');
  expect(await clock()).toBe('24h');
});

test('the page for a file that cannot be had is in the person’s language, or else the browser’s', async () => {
  const { owner } = await startWorkspace();
  const page = async (headers) =>
    (await owner.request('/files/no-such-file', { headers: { accept: 'text/html', ...headers } })).text();
  expect(await page({ cookie: '', 'accept-language': 'de, fr-CA;q=0.8, *' })).toContain('Connectez-vous à Waypost');
  await owner.setSetting('general.language', 'ar');
  expect(await page({ 'accept-language': 'fr' })).toMatch(/lang="ar" dir="rtl".*هذا الملف غير متاح/s);
});
