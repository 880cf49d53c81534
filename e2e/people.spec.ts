import { expect, test } from './support/fixtures';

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
