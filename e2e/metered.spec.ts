import { isNamed } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';

test('G12: metered mode is offered, says what waits and what it costs, and asks the server only on request', async ({
  owner,
  member,
  general,
  open,
}) => {
  const root = await member.send(general, 'A root');
  const prepare = (page) =>
    page.addInitScript(() => Object.defineProperty(navigator, 'connection', { value: { saveData: true } }));
  const device = await open(owner, { prepare });
  const { page, link } = device;
  const times = device.id('sync-times');
  const gaps = device.id('left-gap');
  let seen = 0;
  const takeRequests = () => {
    const names = link.requests.filter(({ url }) => url.startsWith('/graphql')).map(({ name }) => name);
    return names.slice(seen, (seen = names.length));
  };

  await page.getByRole('region', { name: 'Metered mode' }).getByRole('button', { name: 'Turn on' }).click();
  await expect(device.dialog).toContainText('Even an urgent message waits for the next sync');
  await expect(times).toHaveText(/^Synced .+ Next \d/);
  await device.setting('device.syncMinutes').selectOption('Only when I send or ask');
  await device.button('All').click();
  await expect(times).toContainText('Next when you send or ask');
  await page.keyboard.press('Escape');

  // What waits spans pages, on each side of the mention.
  await member.send(general, 'A reply', { threadId: root });
  await member.sendMany(general, 160);
  await member.send(general, 'For @Owner');
  await member.sendMany(general, 200, 'Later');
  const history = await member.createChannel('history');
  await member.sendMany(history, 250);
  await owner.join(history);
  await device.id('sync-now').click();
  await expect(gaps).toHaveText([/^161 messages wait.+Fetch now \(about 1\d kB\)$/, /^200 messages wait/]);
  await expect(device.channelLink('general')).toHaveAccessibleName(
    /(?<!\d\d unread), 361 messages wait for a better link/,
  );
  await device.expectInSync();
  takeRequests();

  await page.reload();
  await expect(device.message('A root')).toBeVisible();
  await device.channelLink('Inbox').click();
  await expect(page.getByText(/As of the last sync.+361 messages wait/)).toBeVisible();
  await device.openSettings();
  await expect(device.setting('device.dataSaver')).toBeChecked();
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await page.getByRole('searchbox').fill('Later 177');
  await expect(page.getByText('Nothing found on this device')).toBeVisible();
  await device.button(/^Ask the server \(about/).click();
  await expect(device.id('search-result')).toHaveCount(1);
  await device.channelLink('history').click();
  await expect(device.message('Sample 250')).toBeVisible();
  expect(takeRequests()).toEqual(['SearchMessages']);

  await device.button(/^Fetch older messages \(about/).dispatchEvent('click');
  await expect.poll(takeRequests).toEqual(['History']);

  link.on(isNamed('Exchange'), { lose: 'connection' });
  await device.id('sync-now').click();
  await expect(times).toContainText('Last try failed');
  link.restore();
  await device.id('sync-now').click();
  await device.expectInSync();

  await device.channelLink('general').click();
  // Sending goes past what waits, and fetching a gap leads back to its start.
  await device.send('Below the gap');
  await device.expectInSync();
  await gaps.last().getByRole('button').click();
  await expect(device.channelLink('general')).toHaveAccessibleName(/161 messages wait/);
  await expect(page.getByText('Later 1', { exact: true })).toBeInViewport();
  await gaps.first().getByRole('button').click();
  await expect(device.channelLink('general')).not.toHaveAccessibleName(/better link/);
  await expect(gaps).toHaveCount(0);

  await device.openSettings();
  await device.setting('device.metered').click();
  await expect(device.setting('device.dataSaver')).not.toBeChecked();
  await expect(device.id('sync-complete')).toHaveText('Up to date');
  await expect(device.button('Turn on')).toBeHidden();
});
