import { createHash, randomBytes } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../e2e/support/fixtures';

const MIB = 1024 ** 2;

/** Resident memory that is the process's own, in MB. Linux only. */
function ownMemory(pid: number) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return ['RssAnon', 'RssShmem'].reduce(
    (sum, name) => sum + Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)![1]) / 1000,
    0,
  );
}

test('memory while a 1 GiB file is attached and sent', async ({ folder, server, owner, general, open }) => {
  const path = join(folder, 'large.bin');
  const hash = createHash('sha256');
  for (let count = 0; count < 1024; count++) {
    const piece = randomBytes(MIB);
    hash.update(piece);
    appendFileSync(path, piece);
  }

  const device = await open(owner, { persistent: true });
  await device.installed();
  await device.send('Warm-up');
  const devtools = await device.context.browser()!.newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const watched = { tab: renderers.sort((one, other) => ownMemory(other) - ownMemory(one))[0]!, server: server.pid };
  const before = { tab: ownMemory(watched.tab), server: ownMemory(watched.server) };
  const added = { tab: 0, server: 0 };
  const sampler = setInterval(() => {
    for (const name of ['tab', 'server'] as const)
      added[name] = Math.max(added[name], Math.round(ownMemory(watched[name]) - before[name]));
  }, 50);

  const startedAt = performance.now();
  await device.id('attach-input').setInputFiles(path);
  await device.id('send-button').click();
  await expect(device.id('status-sent'))
    .toHaveCount(2, { timeout: 500_000 })
    .finally(() => clearInterval(sampler));
  const seconds = Math.round((performance.now() - startedAt) / 1000);

  const { url } = (await owner.messages(general))[1].attachments[0];
  expect((await owner.request(url, { headers: { range: 'bytes=0-0' } })).headers.get('etag')).toBe(
    `"${hash.digest('hex')}"`,
  );
  console.log(`1 GiB in ${seconds} s. Peak memory added: tab ${added.tab} MB, server ${added.server} MB.`);
});
