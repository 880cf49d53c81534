import { Api, PASSWORD } from '../test/support/api';
import { expect, test, testWithOwnServer, type Device } from './support/fixtures';

async function createAccount({ page }: Device, name: string) {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('Email').fill(`${name}@example.org`);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();
}

testWithOwnServer(
  'G2, G3, G5, G7: two people sign up and chat, and one writes through an outage and a reload @quick',
  async ({ server, open }) => {
    const owner = await open(null, { path: `/join/${server.ownerInvite}` });
    await createAccount(owner, 'Owner');
    await owner.button('Invite your team').click();
    await owner.button('Make link').click();
    const invitation = owner.page.getByRole('textbox', { name: 'Invitation link' });
    await expect(invitation).toHaveValue(/\/join\//);
    const member = await open(null, { installed: true, path: new URL(await invitation.inputValue()).pathname });
    await owner.page.keyboard.press('Escape');
    await createAccount(member, 'Member');

    await owner.send('Hello');
    await expect(member.message('Hello')).toBeVisible();
    await member.send('Hello back');
    await owner.expectTexts(['Hello', 'Hello back']);

    await member.goOffline();
    await member.send('One', 'Two');
    await member.page.reload();
    await member.expectTexts(['Hello', 'Hello back', 'One', 'Two']);
    await member.send('Three');
    member.link.restore();
    for (const screen of [owner, member]) await screen.expectTexts(['Hello', 'Hello back', 'One', 'Two', 'Three']);
  },
);

test('a first visit starts however long its scripts stall', async ({ server, owner, open }) => {
  const { page, link, url } = await open(null, { fresh: true, path: '/healthz' });
  const shell = await (await fetch(server.url())).text();
  // Next.js gives some of the files that it adds to a page 3.8 s, and then never starts.
  const last = [...shell.matchAll(/<script src="([^"]+)"/g)].at(-1)![1];
  const stalled = link.hold((request) => request.url === last, 'before');
  await page.goto(`${url}/join/${await owner.inviteToken()}?from=mail`, { waitUntil: 'commit' });
  await stalled.reached;
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 5_000)));
  stalled.release();
  await expect(page.getByRole('button', { name: 'Create account' })).toBeVisible();
});

test('Chromium finds nothing that stops it from installing the app, whose page forbids inline scripts', async ({
  server,
  owner,
  open,
}) => {
  const device = await open(owner, { installed: true, persistent: true });
  const devtools = await device.context.newCDPSession(device.page);
  expect((await devtools.send('Page.getAppManifest')).errors).toEqual([]);
  expect((await devtools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);

  const page = await fetch(`${server.url()}/chat/anything`);
  expect(/script-src [^;]*/.exec(page.headers.get('content-security-policy')!)![0]).toMatch(
    /^script-src 'self'( 'sha256-[^']+')+$/,
  );
  expect((await fetch(`${server.url()}/_next/static/missing.js`)).status).toBe(404);
});

test('forms name what is wrong and keep what was typed, and a used link says so', async ({ owner, open }) => {
  const device = await open(null);
  const { page } = device;
  await page.getByLabel('Email').fill(owner.email);
  await page.getByLabel('Password').fill('a wrong password');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/password is not right/);
  await expect(page.getByLabel('Email')).toHaveValue(owner.email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await device.expectHeading('general');

  const invitation = await owner.inviteToken();
  await new Api(() => device.url).signUp(invitation, 'Quick', `quick.${owner.email}`);
  await page.goto(`${device.url}/join/${invitation}`);
  await device.expectHeading('This link no longer works');
});

// An import of `react-dom` in the first screen's code is enough to make the bundler ship all of React twice.
test('the shell loads one copy of React', async ({ server }) => {
  const read = async (path: string) => (await fetch(server.url() + path)).text();
  const scripts = await Promise.all(
    [...(await read('/')).matchAll(/<script src="([^"]+)"/g)].map(([, path]) => read(path!)),
  );
  expect(scripts.filter((script) => script.includes('hydrateRoot='))).toHaveLength(1);
});
