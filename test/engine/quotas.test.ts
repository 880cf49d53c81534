import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('G13: words go though a quota refuses their file, which says why and is sent once there is room', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.call('mutation { setQuota(of: WORKSPACE, bytes: 2000000) }');
  const { tab } = await openDevice(server, owner);
  // Large enough to go in parts.
  const bytes = randomBytes(3_000_000);
  await tab.files.attach(general, new File([bytes], 'sample.bin'), null);
  await tab.send(general, 'Report');
  await expect.poll(() => tab.outbox.items).toMatchObject([{ entry: { failure: { key: 'refusal.workspaceFull' } } }]);
  expect(await owner.texts(general)).toEqual(['Report']);

  await owner.call('mutation { setQuota(of: WORKSPACE, bytes: 3000000) }');
  await tab.commands.retry(tab.outbox.items[0]!.entry);
  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(bytes)]);
});
