import { expect, test } from 'vitest';
import { operation, sendAction } from '../../support/api';
import { startWorkspace } from '../../support/server';

const outcomes = (results) => results.map(({ outcome }) => outcome);

test('a backlog of 10,000 passes, a flood after it gets 429, and a batch has a limit', async () => {
  const { owner, general } = await startWorkspace();
  await expect(owner.apply(Array.from({ length: 1001 }, () => operation({})))).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'operations',
  });
  await owner.sendMany(general, 10_000);
  await expect(owner.sendMany(general, 3000)).rejects.toMatchObject({ code: 'RATE_LIMITED' });
  const { status, headers } = await owner.post(
    `mutation { sendMessage(channelId: "${general}", text: "More") { id } }`,
  );
  expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true]);
});

test('a batch over 900 kB is refused, and one just under it passes', async () => {
  const { owner, general } = await startWorkspace();
  const batch = (count: number) =>
    Array.from({ length: count }, () => operation(sendAction(general, 'é'.repeat(9_890))));
  for (const asSent of [(all) => [all], (all) => [[], { packedOperations: all }]])
    await expect(owner.apply(...asSent(batch(48)))).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'operations',
    });
  expect(new Set(outcomes(await owner.apply(batch(44))))).toEqual(new Set(['APPLIED']));
});

test('an action of too many values is refused by itself, unread', async () => {
  const { owner, general } = await startWorkspace();
  const results = await owner.apply([
    operation({ ...sendAction(general, 'Files'), attachments: Array(5_000).fill({}) }),
    operation(sendAction(general, 'Fine')),
  ]);
  expect(results).toMatchObject([{ error: { message: 'This change is too large.' } }, { outcome: 'APPLIED' }]);
});

test('an account’s searches have a limit of their own, which holds up no message and nobody else', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  await Promise.all(Array.from({ length: 120 }, () => owner.search('word')));
  await expect(owner.search('word')).rejects.toMatchObject({ code: 'RATE_LIMITED' });
  await owner.send(general, 'A word');
  expect(await member.search('word')).toEqual(['A word']);
});

test('a bad variable gets one short error, however much is wrong with it', async () => {
  const { owner } = await startWorkspace();
  const from = {
    accountId: owner.id,
    ...Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`f${index}`, 1])),
  };
  const { errors } = await owner.post('query($from: SyncOrigin!) { snapshot(from: $from) { rows } }', { from });
  expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT', field: 'from' } }]);
  expect(errors[0].message).toMatch(/^.{0,100}"f0".{0,100}$/);
});

test('a field with arguments cannot be repeated without end, even in a fragment that nothing uses', async () => {
  const { owner } = await startWorkspace();
  const repeated = (count: number) => 'invitation(token: "none") { forOwner } '.repeat(count);
  expect(await owner.call(`{ ${repeated(5)} }`)).toBeNull();
  for (const query of [`{ ${repeated(6)} }`, `{ me { id } } fragment Unused on Query { ${repeated(6)} }`])
    await expect(owner.call(query)).rejects.toThrow('at most 5');
});
