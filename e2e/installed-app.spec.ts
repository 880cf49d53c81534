import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ServerProcess } from '../test/support/server-process';
import { expect, PHONE, test } from './support/fixtures';
import { Screen } from './support/screen';

test.describe(() => {
  test.use({ serverEnv: { MAX_FILE_BYTES: '1000' } });

  test('text and a file shared from another app land in a composer, offline, past one that is too large', async ({
    owner,
    general,
    open,
  }) => {
    const device = await open(owner, { installed: true });
    await device.goOffline();
    const {
      share_target: target,
      shortcuts,
      screenshots,
    } = JSON.parse(readFileSync('out/manifest.webmanifest', 'utf8'));
    expect(screenshots.map(({ src }) => existsSync(`out${src}`))).toEqual([true, true]);

    await device.page.evaluate(({ action, method, enctype, params }) => {
      const form = Object.assign(document.body.appendChild(document.createElement('form')), {
        action,
        method,
        enctype,
      });
      const transfer = new DataTransfer();
      transfer.items.add(new File(['x'.repeat(1001)], 'large.txt'));
      transfer.items.add(new File(['1,2'], 'tides.csv'));
      const fields = [
        { name: params.text, value: 'Tides for today' },
        { name: params.files[0].name, type: 'file', files: transfer.files },
      ];
      for (const field of fields) Object.assign(form.appendChild(document.createElement('input')), field);
      form.submit();
    }, target);
    await expect(device.dialog).toContainText('2 files');
    await device.button('Close').click();
    await expect(device.input).toBeVisible();
    await device.page.goto(`${device.url}/share`);
    await device.page.getByRole('option', { name: 'general' }).click();
    await expect(device.page.getByText(/large\.txt.* was not attached/)).toBeVisible();
    await expect(device.button('Remove tides.csv')).toBeVisible();
    await device.id('send-button').click();
    await device.goOnline();
    await expect
      .poll(() => owner.messages(general))
      .toMatchObject([{ text: 'Tides for today', attachments: [{ name: 'tides.csv' }] }]);

    for (const { name, url } of shortcuts) {
      await device.page.goto(device.url + url);
      await expect(device.page.getByRole('heading', { name, exact: true })).toBeVisible();
    }
  });
});

test('installing is offered: by instructions on iOS, and by the browser’s prompt where it has one', async ({
  owner,
  open,
}) => {
  const device = await open(owner, {
    ...PHONE,
    path: '/channels',
    userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1',
  });
  await device.button('Install Waypost').tap();
  await expect(device.dialog).toContainText('Add to Home Screen');
  await device.button('Close').tap();

  await device.page.evaluate(() =>
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt: async () => (window.prompted = true) })),
  );
  await device.button('Install Waypost').tap();
  await expect(device.button('Install Waypost')).toBeHidden();
  expect(await device.page.evaluate(() => window.prompted)).toBe(true);
});

test('the demo signs two sample accounts in side by side in one browser, and leaves nothing behind', async ({
  folder,
  browser,
}) => {
  const demo = await new ServerProcess(join(folder, 'data'), { TMPDIR: folder }, ['--demo']).start();
  const context = await browser.newContext({ serviceWorkers: 'block' });
  try {
    const screens = [];
    for (const link of demo.output.match(/http\S+\/enter\/\S+/g)!) {
      const screen = new Screen(await context.newPage());
      await screen.page.goto(link);
      await expect(screen.page.getByText('Sample data.')).toBeVisible();
      screens.push(screen);
    }
    await screens[0]!.send('Across');
    await expect(screens[1]!.message('Across')).toHaveAccessibleName('Nora Sample');
  } finally {
    await context.close();
    await demo.kill('SIGTERM');
  }
  expect(readdirSync(folder)).toEqual([]);
});

test('the bot in the manual runs with a token made in Settings, until that is revoked', async ({
  server,
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'ping');
  const device = await open(owner, { path: '/settings', locale: 'de-DE', timezoneId: 'Asia/Kathmandu' });
  await device.button('New token').click();
  await device.page.getByLabel('What is it for?').fill('Sample bot');
  await device.button('Create').click();
  const env = {
    WAYPOST_URL: server.url(),
    WAYPOST_TOKEN: await device.page.getByLabel('Token', { exact: true }).inputValue(),
  };
  const [, bot] = /```js\n(.*?)```/s.exec(readFileSync('docs/api.md', 'utf8'))!;
  const runBot = () => promisify(execFile)(process.execPath, ['--input-type=module', '--eval', bot!], { env });

  for (let run = 0; run < 2; run++) await runBot();
  expect([await owner.texts(general), bot!.trim().split('\n').length]).toEqual([['ping', 'pong'], 10]);
  await device.page.keyboard.press('Escape');
  await device.button('Revoke Sample bot').click();
  await device.button('Revoke').click();
  await expect(device.page.getByText('You have none')).toBeVisible();
  await expect(runBot()).rejects.toThrow('Sign in first');

  // Dates follow the locale and the zone.
  await device.channelLink('general').click();
  const time = device.messages.first().locator('time');
  const style = {
    timeZone: 'Asia/Kathmandu',
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
  } as const;
  const expected = new Date((await time.getAttribute('datetime'))!).toLocaleString('de-DE', style);
  expect((await time.getAttribute('title'))!.replace(/\s/g, ' ')).toBe(expected.replace(/\s/g, ' '));
});
