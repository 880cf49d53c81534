import type { Locator } from '@playwright/test';
import decodeQR from 'qr/decode.js';
import { expect, test } from './support/fixtures';
import { file } from './support/samples';

/** Reads it from its pixels, as a camera would. */
async function readQrCode(code: Locator) {
  const pixels = await code.evaluate(async (svg) => {
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`,
    });
    await image.decode();
    const context = new OffscreenCanvas(250, 250).getContext('2d')!;
    Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 250, 250);
    context.drawImage(image, 0, 0, 250, 250);
    return context.getImageData(0, 0, 250, 250).data.join();
  });
  return decodeQR({ width: 250, height: 250, data: Uint8Array.from(pixels.split(','), Number) });
}

test('a profile filled in offline is found by its site, tells namesakes apart, and shows local time until that is private', async ({
  owner,
  member,
  open,
}) => {
  const began = Date.now();
  const namesake = await owner.invite('Other');
  await namesake.act({ kind: 'setName', name: 'Member' });
  await namesake.setSetting('profile.job', 'Cook');
  const device = await open(member, { path: '/settings', timezoneId: 'Asia/Kathmandu' });
  await device.goOffline();
  for (const [name, value] of Object.entries({ job: 'Pilot', site: 'North pier', phone: '+47 555 01 23' }))
    await device.setting(`profile.${name}`).fill(value);
  await device.page.keyboard.press('Enter');
  await device.goOnline();

  const watcher = await open(null, { path: '/people' });
  await watcher.signIn(owner.email);
  await watcher.page.getByRole('searchbox', { name: 'Find people' }).fill('pier');
  const rows = watcher.page.getByRole('region', { name: 'People' }).getByRole('listitem');
  await expect(rows).toHaveText([/^Member.*Pilot.*North pier/]);
  await rows.getByText('Member').click();
  const card = watcher.id('person-card');
  await expect(card.getByRole('link')).toHaveAttribute('href', 'tel:+475550123');
  // Any minute since the test began will do, as the card's clock moves only every few seconds.
  const showsTimeIn = (timeZone: string) => {
    const clock = new Intl.DateTimeFormat('en-US', { timeZone, hour: 'numeric', minute: '2-digit' });
    const times = [0, 1, 2].map((minutes) => clock.format(began + minutes * 60_000).replace(/\s/, '.'));
    return expect(card).toContainText(new RegExp(`Local time\\D*(${times.join('|')})`));
  };
  await showsTimeIn('Asia/Kathmandu');

  // The newer device wins, and the older one does not answer back at its next start.
  await open(await member.again(), { timezoneId: 'America/Lima' });
  await showsTimeIn('America/Lima');
  await device.page.reload();
  await device.setting('profile.job').fill('Chief pilot');
  await device.page.keyboard.press('Enter');
  await expect(card).toContainText('Chief pilot');
  await showsTimeIn('America/Lima');
  await device.setting('privacy.showLocalTime').click();
  await expect(card).not.toContainText('Local time');

  await card.getByRole('button', { name: 'Message' }).click();
  await watcher.send('Found you');
  await expect.poll(() => member.search('found')).toEqual(['Found you']);
  await watcher.button('New message').click();
  await expect(watcher.page.getByRole('option')).toHaveCount(2);
  for (const name of [/Member.*Cook/, /Member.*Chief pilot/])
    await expect(watcher.page.getByRole('option', { name })).toBeVisible();

  await namesake.message([owner.id], 'Soup is on');
  await watcher.page.goto(`${watcher.url}/inbox`);
  await expect(watcher.id('inbox-item')).toHaveText([/Member.*Cook.*Soup is on/]);
  await watcher.button('Catch up').click();
  await expect(watcher.page.getByRole('heading', { name: /^Member \(.*Cook/ })).toBeVisible();
});

test('a new owner follows the checklist, imports a roster, and prints its codes', async ({ owner, open }) => {
  await owner.createChannel('deck');
  const device = await open(owner);
  const { page, dialog } = device;
  await page.getByRole('link', { name: /^Set up your workspace/ }).click();
  await device.button('Choose a name').click();
  await dialog.getByLabel('Name').fill('Sample Marine');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('complementary').getByText('Sample Marine')).toBeVisible();
  await expect(page.getByText('1 of 4 done')).toBeVisible();
  await device.button('Add a channel').click();
  await dialog.getByRole('option', { name: 'deck' }).click();
  await expect(device.button('Remove deck')).toBeVisible();

  await device.button('Roster').click();
  const [sample] = await Promise.all([page.waitForEvent('download'), device.button('Sample file').click()]);
  await page.locator('input[type=file]').setInputFiles(file('staff.csv', 'text/csv', 'Name;Phone\nAna;4,48E+11'));
  await expect(dialog).toContainText(/Row 2.*rounded/);
  await dialog.locator('input[type=file]').setInputFiles(await sample.path());
  await expect(dialog).toContainText('New: 4. Already here: 0.');
  await dialog.getByRole('button', { name: 'Import' }).click();
  await dialog.getByRole('button', { name: 'Sheet of QR codes' }).click();
  await expect(dialog).toContainText('4 cards are ready.');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('aside')).toBeHidden();
  const card = page.locator('article', { hasText: 'sample2' });
  const address = await card.locator('code').innerText();
  expect(await readQrCode(card.locator('svg'))).toBe(address);
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');

  await page.getByRole('searchbox').fill('sample2');
  await expect(page.getByRole('region', { name: 'People in this workspace' }).getByRole('listitem')).toHaveText([
    /Sample Person 2.*Has not joined yet.*Member.*sample2/,
  ]);
  await page.getByRole('link', { name: 'Workspace', exact: true }).click();
  await expect(page.getByText('2 of 4 done')).toBeVisible();
  await page.getByRole('main').getByRole('button', { name: 'Hide the steps' }).click();
  await expect(page.getByText('Set up your workspace')).toHaveCount(0);
});
