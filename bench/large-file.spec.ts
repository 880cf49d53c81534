import { spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { expect, test } from '../e2e/support/fixtures';
import { Screen } from '../e2e/support/screen';
import { report } from './support/report';

const MIB = 1024 ** 2;

/** Resident memory that is the process's own, in MB. Linux only. */
function ownMemory(pid: number) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return ['RssAnon', 'RssShmem'].reduce(
    (sum, name) => sum + Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)![1]) / 1000,
    0,
  );
}

function writeSample(path: string, mebibytes: number) {
  const hash = createHash('sha256');
  for (let count = 0; count < mebibytes; count++) {
    const piece = randomBytes(MIB);
    hash.update(piece);
    appendFileSync(path, piece);
  }
  return hash.digest('hex');
}

for (const isResumed of [false, true]) {
  test(`memory while a 1 GiB file is ${isResumed ? 'sent from its stored copy, after a reload' : 'attached and sent'}`, async ({
    folder,
    server,
    owner,
    general,
    launchOptions,
  }) => {
    const path = join(folder, 'large.bin');
    const hash = writeSample(path, 1024);

    // DevTools keeps a copy of every request's body in the tab, so Playwright lets go once Send is pressed.
    const flags = [
      '--headless',
      '--remote-debugging-port=0',
      `--user-data-dir=${join(folder, 'profile')}`,
      '--disable-background-networking',
      '--no-first-run',
      '--disable-component-update',
      '--disable-extensions',
      '--password-store=basic',
      'about:blank',
    ];
    const running = spawn(launchOptions.executablePath!, [
      ...launchOptions.args!,
      ...flags,
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ]);
    let sampler;
    try {
      const endpoint = await new Promise<string>((resolve) =>
        running.stderr.on('data', (text) => /ws:\S+/.exec(text)?.forEach(resolve)),
      );
      const browser = await chromium.connectOverCDP(endpoint, { isLocal: true });
      const context = browser.contexts()[0]!;
      const [name, value] = owner.cookie.split('=') as [string, string];
      await context.addCookies([{ name, value, url: server.url() }]);
      const screen = new Screen(await context.newPage());
      await screen.page.goto(server.url());
      await screen.installed();
      await screen.send('Warm-up');

      if (isResumed) {
        await screen.sendFiles(path);
        await screen.button('Pause upload').click();
        await expect(screen.id('attachment')).not.toContainText('Saving', { timeout: 300_000 });
        await screen.page.reload();
      }

      const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
      const largest = (wanted: string) =>
        processInfo
          .filter(({ type }) => type === wanted)
          .map(({ id }) => id)
          .sort((one, other) => ownMemory(other) - ownMemory(one))[0]!;
      const watched = Object.entries({
        tab: largest('renderer'),
        'browser process': largest('browser'),
        server: server.pid,
      }).map(([label, pid]) => ({ label, pid, before: ownMemory(pid), peak: 0 }));
      sampler = setInterval(
        () => watched.forEach((each) => (each.peak = Math.max(each.peak, ownMemory(each.pid)))),
        50,
      );

      const startedAt = performance.now();
      await (isResumed ? screen.button('Resume upload').click() : screen.sendFiles(path));
      await browser.close();
      const delivered = async () => (await owner.messages(general))[1]?.attachments ?? [];
      await expect.poll(delivered, { timeout: 500_000, intervals: [250] }).toHaveLength(1);
      const seconds = Math.round((performance.now() - startedAt) / 1000);

      const { url } = (await owner.messages(general))[1].attachments[0];
      expect((await owner.request(url, { headers: { range: 'bytes=0-0' } })).headers.get('etag')).toBe(`"${hash}"`);
      const added = watched.map(({ label, before, peak }) => `${label} ${Math.round(peak - before)} MB`);
      report({
        work: `Peak memory added by 1 GiB, ${isResumed ? 'resumed after a reload' : 'attached and sent'}`,
        measured: `${added.join(', ')}; ${seconds} s`,
      });
    } finally {
      clearInterval(sampler);
      if (running.kill()) await once(running, 'exit');
    }
  });
}
