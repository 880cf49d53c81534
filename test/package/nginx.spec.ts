import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../e2e/support/fixtures';
import { Screen } from '../../e2e/support/screen';
import { sha256 } from '../support/api';
import { freePort } from '../support/free-port';

test.use({ serverEnv: { TRUST_PROXY: 'loopback' } });

test('behind nginx, set up as the manual says, live updates and a 100 MB upload work', async ({
  browser,
  folder,
  server,
  owner,
  member,
  general,
}) => {
  const port = await freePort();
  const location = /^ *location \/ \{[^}]*\}/m.exec(readFileSync('docs/operating.md', 'utf8'))![0];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path ${name};`)
    .join(' ');
  const site = `server { listen 127.0.0.1:${port}; ${location.replace(':3000', `:${server.port}`)} }`;
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid pid; events {} http { access_log access.log; ${temporary} ${site} }`,
  );
  // Its workers run as another user.
  chmodSync(folder, 0o755);
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' });
  try {
    const url = `http://127.0.0.1:${port}`;
    await expect.poll(() => fetch(`${url}/readyz`).then(({ status }) => status, String)).toBe(200);
    const screens: Screen[] = [];
    const frames: string[] = [];
    for (const { cookie } of [owner, member]) {
      const page = await browser.newPage();
      const [name, value] = cookie.split('=') as [string, string];
      await page.context().addCookies([{ name, value, url }]);
      if (cookie === member.cookie)
        page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => frames.push(String(payload))));
      await page.goto(`${url}/chat`);
      screens.push(new Screen(page));
    }
    const [writer, reader] = screens as [Screen, Screen];
    await expect.poll(() => frames.join()).toContain('"feed"');
    await writer.send('Live');
    await expect(reader.message('Live')).toBeVisible();
    await expect.poll(() => frames.join()).toContain('"Live"');

    const bytes = randomBytes(100 * 1024 ** 2);
    writeFileSync(join(folder, 'sample.bin'), bytes);
    await writer.sendFiles(join(folder, 'sample.bin'));
    await expect(reader.id('attachment')).toBeVisible({ timeout: 180_000 });
    const [{ url: path }] = (await member.messages(general)).at(-1).attachments;
    const download = await fetch(url + path, { headers: { cookie: member.cookie } });
    expect(sha256(Buffer.from(await download.arrayBuffer()))).toBe(sha256(bytes));
    // The default limit of 1 MiB was met, and got round.
    expect(readFileSync(join(folder, 'access.log'), 'utf8')).toMatch(/"PATCH [^"]*" 413/);
    for (const { page } of screens) await page.close();
  } finally {
    if (nginx.kill()) await once(nginx, 'exit');
  }
});
