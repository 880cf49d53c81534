import { Api } from '../test/support/api';
import { SampleProvider } from '../test/support/provider';
import { test as base, expect } from './support/fixtures';
import { expectOpen, PIN, turnOnLock, typePin } from './support/locks';

const test = base.extend<{ provider: SampleProvider }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  provider: async ({}, use) => {
    const provider = await new SampleProvider().start();
    await use(provider);
    provider.stop();
  },
  serverEnv: ({ provider }, use) => use({ ...provider.env, PASSWORDS: 'off', LOG_LEVEL: 'error' }),
});

test('G9: the installed app signs in through the provider, works while that is down, and reviews after a revocation', async ({
  provider,
  server,
  open,
}) => {
  // Another host name than the provider's, so that the way back is from another site.
  const device = await open(null, {
    installed: true,
    fresh: true,
    host: 'localhost',
    path: `/join/${server.ownerInvite}`,
  });
  const { page } = device;
  provider.register(device.url);
  const proceed = () => device.button('Continue with Sample ID').click();
  const answer = async (subject: string) => {
    await page.getByLabel('Subject').fill(subject);
    await device.button('Allow').click();
  };

  await expect(device.button('Continue with Sample ID')).toBeVisible();
  await expect(page.getByLabel('Password')).toHaveCount(0);
  await proceed();
  await answer('');
  await expect(page.getByRole('alert').filter({ hasText: 'cancelled' })).toBeVisible();
  await expect(page).toHaveURL(`${device.url}/sign-in`);
  await proceed();
  await answer('ana');
  await device.send('First');
  await device.expectInSync();

  provider.condition = 'down';
  await page.goto(`${device.url}/sign-in`);
  await proceed();
  await expect(page.getByText('Sample ID is not answering')).toBeVisible();
  await page.getByRole('link', { name: 'Back to' }).click();
  await device.send('Second');
  await device.expectInSync();

  // As when a sign-in has expired. The provider's own is still good, so it asks nothing.
  provider.condition = 'up';
  await device.goOffline();
  await device.send('Kept');
  await device.context.clearCookies({ domain: 'localhost' });
  await device.goOnline();
  await device.button('Sign in').click();
  await proceed();
  await device.expectInSync();

  const elsewhere = new Api(server.url);
  elsewhere.cookie = (await provider.signIn(new Api(() => device.url), 'ana')).cookie;
  await device.goOffline();
  await device.send('Third');
  await elsewhere.signOutOtherDevices();
  await device.goOnline();
  await expect(page.getByText('Some unsent work is kept')).toBeVisible();
  await proceed();
  await expect(page.getByRole('checkbox', { name: /Third/ })).toBeChecked();
  const general = await elsewhere.general();
  expect(await elsewhere.texts(general)).toEqual(['First', 'Second', 'Kept']);
  await page.getByRole('button', { name: /continue/i }).click();
  await expect.poll(() => elsewhere.texts(general)).toEqual(['First', 'Second', 'Kept', 'Third']);
});

test('G16: a locked account comes back from the provider to its PIN, with its draft and no cookie @whole @extra', async ({
  provider,
  server,
  open,
}) => {
  const device = await open(null, { host: 'localhost', path: `/join/${server.ownerInvite}` });
  const { page } = device;
  provider.register(device.url);
  const signIn = async () => {
    await device.button('Continue with Sample ID').click();
    await page.getByLabel('Subject').fill('ana');
    await device.button('Allow').click();
  };
  await signIn();
  await device.input.fill('Sample draft');
  await turnOnLock(device);

  await page.goto(`${device.url}/sign-in`);
  // The provider has to ask again, or its own cookie would let the next person in.
  await signIn();
  await expect(device.button('I forgot it')).toBeVisible();
  expect(await device.context.cookies(device.url)).toEqual([]);
  await typePin(device, PIN);
  await expectOpen(device);
  await device.expectInSync();
  await expect(device.input).toHaveValue('Sample draft');
});
