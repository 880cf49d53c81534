import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PASSWORD } from '../test/support/api';
import { expect, test, type Device } from './support/fixtures';
import { SERVER } from '../test/support/server-process';

async function createAccount({ page }: Device, name: string) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email').fill(`${name}@example.org`);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();
}

test('G2, G3, G5, G7: two people sign up and chat, and one writes through an outage and a reload', async ({
  server,
  open,
}) => {
  const owner = await open(null, { path: `/join/${server.ownerInvite}` });
  await createAccount(owner, 'Owner');
  await owner.button('Invite your team').click();
  const invitation = owner.page.getByLabel('Invitation link');
  await expect(invitation).toHaveValue(/\/join\//);
  const member = await open(null, { path: new URL(await invitation.inputValue()).pathname });
  await owner.page.keyboard.press('Escape');
  await createAccount(member, 'Member');

  await owner.send('Hello');
  await expect(member.message('Hello')).toBeVisible();
  await member.send('Hello back');
  await owner.expectTexts(['Hello', 'Hello back']);

  await member.installed();
  await member.goOffline();
  await member.send('One', 'Two');
  await member.page.reload();
  await member.expectTexts(['Hello', 'Hello back', 'One', 'Two']);
  await member.send('Three');
  member.link.restore();
  for (const screen of [owner, member]) await screen.expectTexts(['Hello', 'Hello back', 'One', 'Two', 'Three']);
});

test('a first visit starts however long its scripts stall', async ({ server, open }) => {
  const { page, link, url } = await open(null, { path: '/healthz' });
  const shell = await (await fetch(server.url())).text();
  // Next.js gives some of the files that it adds to a page 3.8 s, and then never starts.
  const last = [...shell.matchAll(/<script src="([^"]+)"/g)].at(-1)![1];
  const stalled = link.hold((request) => request.url === last, 'before');
  await page.goto(`${url}/join/${server.ownerInvite}?from=mail`, { waitUntil: 'commit' });
  await stalled.reached;
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 5_000)));
  stalled.release();
  await expect(page.getByRole('button', { name: 'Create account' })).toBeVisible();
});

test('forms name what is wrong and keep what was typed, and a used link says so', async ({ server, owner, open }) => {
  const { page } = await open(null);
  await page.getByLabel('Email').fill(owner.email);
  await page.getByLabel('Password').fill('a wrong password');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription('The email or password is not right.');
  await expect(page.getByLabel('Email')).toHaveValue(owner.email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('general');

  await page.goto(new URL(`/join/${server.ownerInvite}`, page.url()).href);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('This link no longer works');
});

test('Chromium finds nothing that stops it from installing the app', async ({ owner, open }) => {
  const device = await open(owner, { persistent: true });
  await device.installed();
  const devtools = await device.context.newCDPSession(device.page);
  expect((await devtools.send('Page.getAppManifest')).errors).toEqual([]);
  expect((await devtools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
});

test('the server answers /healthz, forbids inline scripts, and stops cleanly', async ({ server, owner, open }) => {
  await open(owner);
  expect((await fetch(`${server.url()}/healthz`)).status).toBe(200);
  const page = await fetch(`${server.url()}/chat/anything`);
  expect(/script-src [^;]*/.exec(page.headers.get('content-security-policy')!)![0]).toMatch(
    /^script-src 'self'( 'sha256-[^']+')+$/,
  );
  expect((await fetch(`${server.url()}/_next/static/missing.js`)).status).toBe(404);
  expect(await server.kill('SIGTERM')).toBe(0);
});

test('a bad variable or a port in use gets one clear line', ({ server, folder }) => {
  writeFileSync(join(folder, 'file'), '');
  const cases = [
    [{ PORT: 'eighty' }, 'PORT must be a number'],
    [{ PORT: String(server.port) }, 'already in use'],
    [{ PUBLIC_URL: 'chat.example.org' }, 'PUBLIC_URL must be'],
    [{ DATA_DIR: join(folder, 'file') }, 'DATA_DIR'],
  ] as const;
  for (const [env, words] of cases) {
    const options = {
      env: { PORT: '0', DATA_DIR: join(folder, 'other'), ...env },
      encoding: 'utf8',
      timeout: 20_000,
    } as const;
    const { status, stderr } = spawnSync(process.execPath, [SERVER], options);
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(words)]]);
  }
});
