import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { armour } from '@/domain/parcels/armour';
import { operation, sendAction } from '../support/api';
import { listen } from '../support/live';
import { registerSealer } from '../support/parcels';
import { waypost } from '../support/processes';
import { MockPushService } from '../support/push-service';
import { startWorkspace } from '../support/server';
import { SERVER } from '../support/server-process';
import { temporaryFolder } from '../support/storage';

test('waypost parcels answers without a server, and watching beside one reaches sockets and pushes (G15)', async () => {
  const pushes = await new MockPushService().start();
  onTestFinished(() => pushes.stop());
  const { server, owner, general } = await startWorkspace({ pushOrigins: [pushes.origin] });
  const [member, seal, folder] = [await owner.invite('Member'), await registerSealer(owner), temporaryFolder()];
  const put = async (text: string) => {
    const { bytes } = await seal({ operations: [operation(sendAction(general, text))] });
    writeFileSync(join(folder, `${text}.txt`), armour(bytes));
  };

  await server.stop();
  await put('First');
  expect((await waypost(server.location, 'parcels', folder)).stdout).toMatch(/^Answered "First.txt" in "[^"]+"\n$/);
  await expect(waypost(server.location, 'parcels', join(folder, 'First.txt'))).rejects.toThrow('must be a folder');
  await server.start();

  await member.call('mutation($subscription: PushSubscription) { setPushSubscription(subscription: $subscription) }', {
    subscription: { endpoint: pushes.subscription.endpoint, ...pushes.subscription.keys, timeZone: 'UTC' },
  });
  const listener = await listen(server, member);
  const env = { DATA_DIR: server.dataDir, DATABASE_URL: server.location.databaseUrl, PUSH_ORIGINS: pushes.origin };
  const child = spawn(process.execPath, [SERVER, 'parcels', folder, '--watch'], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (lines) => (output += lines));
  await expect.poll(() => output).toContain('Watching');
  renameSync(folder, `${folder}-away`);
  await expect.poll(() => output).toContain('Waiting for the folder');
  renameSync(`${folder}-away`, folder);
  await put('Second');

  await expect.poll(() => pushes.notices.map(({ body }) => body)).toEqual(['Second']);
  // On SQLite it takes the server's next heartbeat or commit.
  if (!env.DATABASE_URL) await owner.createChannel('sample');
  await expect.poll(listener.texts).toEqual(['Second']);
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual([0, null]);
  expect([await owner.texts(general), readdirSync(folder).length]).toEqual([['First', 'Second'], 4]);
  expect(output).not.toContain('First');
});
