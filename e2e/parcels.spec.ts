import { randomBytes } from 'node:crypto';
import { expect, test } from './support/fixtures';
import { openAsFile, saveWith } from './support/parcels';
import type { Screen } from './support/screen';

async function showParcels(screen: Screen) {
  await screen.channelLink('Parcels').click();
  await expect(screen.id('save-parcel')).toBeEnabled();
}

test('G15: a colleague carries a parcel to a signal, and its answer back', async ({ owner, member, general, open }) => {
  const author = await open(await member.again());
  const carrier = await open(owner, { installed: true });
  await showParcels(author);
  await expect(author.page.getByText('a parcel can still fetch what is new for you')).toBeVisible();
  await author.page.getByLabel('News to bring back').selectOption({ label: 'About 300 messages' });
  await author.channelLink('general').click();
  await Promise.all([author.goOffline(), carrier.goOffline()]);
  await owner.send(general, 'Fuel comes on Friday', { needsAcknowledgement: true });
  await author.send('Pump 2 is leaking', 'We need gaskets');

  await (await author.openOutbox()).getByRole('button', { name: /^Parcels/ }).click();
  await expect(author.page.getByText('It takes 2 messages and changes')).toBeVisible();
  await expect(author.page.getByLabel('News to bring back')).toHaveValue('30000');
  const parcel = await saveWith(author.id('save-parcel'));
  await openAsFile(author, parcel);
  await expect(author.id('parcel-outcome')).toContainText('This is your own parcel');
  await author.channelLink('general').click();
  await expect(author.message('Pump 2 is leaking')).toContainText(/Handed over \d/);
  await author.expectPending(2);

  await showParcels(carrier);
  await openAsFile(carrier, parcel.slice(0, -80));
  await expect(carrier.id('parcel-outcome')).toContainText('This parcel is incomplete');
  await carrier.page.evaluate((text) => {
    const share = { action: '/share', method: 'POST', enctype: 'multipart/form-data' };
    const form = Object.assign(document.body.appendChild(document.createElement('form')), share);
    Object.assign(form.appendChild(document.createElement('textarea')), { name: 'text', value: text });
    form.submit();
  }, parcel);
  await carrier.button('Receive').click();
  await expect(carrier.dialog).toContainText('You have taken a parcel from Member');
  await carrier.button('Go to Parcels').click();
  const outbox = await carrier.openOutbox();
  await expect(outbox.getByTestId('carried-parcel')).toContainText(/Parcel from Member.*Not delivered yet/);
  await carrier.page.keyboard.press('Escape');

  await expect(carrier.channelLink('Parcels, carrying 1')).toBeVisible();

  await carrier.context.route('**/parcels', (route) => route.abort());
  await carrier.goOnline();
  await expect(carrier.id('carried-parcel')).toContainText('The last try failed');
  await carrier.context.unrouteAll();
  await carrier.page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(carrier.id('carried-parcel')).toContainText(/Answer for Member.*Remove it once/);
  const answer = await saveWith(carrier.id('save-carried'));

  await showParcels(author);
  await author.button('Paste text').click();
  await author.dialog.getByRole('textbox').fill(answer.replace(/^/gm, '> '));
  await author.button('Open').click();
  await expect(author.id('parcel-outcome')).toContainText(
    /2 messages and changes of yours have arrived.*1 new message.*For you: 1 order/,
  );
  await author.channelLink('general').click();
  await author.expectTexts(['Fuel comes on Friday', 'Pump 2 is leaking', 'We need gaskets']);
  await author.expectPending(0);
  await expect(author.page.getByText('Handed over')).toBeHidden();
  await author.expectOffline();

  async function goThereAndBack(answers: number) {
    await showParcels(author);
    await openAsFile(carrier, await saveWith(author.id('save-parcel')));
    await expect(carrier.page.locator('[data-state=answered]')).toHaveCount(answers);
    await openAsFile(author, await saveWith(carrier.id('save-carried').first()));
  }
  for (let sent = 0; sent < 20; sent++) await owner.send(general, randomBytes(2400).toString('base64'));
  await goThereAndBack(2);
  await expect(carrier.id('carried-parcel').last()).toContainText('Older answer for Member');
  await expect(author.id('parcel-outcome')).toContainText('Messages left out');
  await author.channelLink('Inbox').click();
  await expect(author.page.getByText('had no room for everything')).toBeVisible();
  await author.channelLink('general').click();
  await expect(async () => {
    await author.page.getByRole('main').hover();
    await author.page.mouse.wheel(0, 5000);
    await expect(author.page.getByText('Another parcel can fetch them')).toBeVisible({ timeout: 200 });
  }).toPass();

  await member.signOutOtherDevices();
  await goThereAndBack(3);
  await expect(author.page.getByText(/did not accept your parcel.*Signing in needs a connection/)).toBeVisible();
});

test('a cancelled share hands nothing over', async ({ member, open }) => {
  const cancelSharing = () => {
    navigator.canShare = () => true;
    navigator.share = async () => {
      document.title = 'Cancelled';
      throw new DOMException('', 'AbortError');
    };
  };
  const author = await open(member, { prepare: (page) => page.addInitScript(cancelSharing) });
  await showParcels(author);
  await author.channelLink('general').click();
  await author.goOffline();
  await author.send('Not yet');
  await showParcels(author);
  await author.id('share-parcel').click();
  await expect(author.page).toHaveTitle('Cancelled');
  await expect(author.page.locator('[aria-busy=true]')).toBeHidden();
  await expect(await author.openOutbox()).toContainText('Not yet');
  await expect(author.page.getByText('Handed over')).toHaveCount(0);
});

test('without HTTPS, parcels say that they need it', async ({ member, open }) => {
  const device = await open(member, { host: 'waypost.test', path: '/parcels' });
  await expect(device.page.getByText('Parcels need HTTPS')).toBeVisible();
  await expect(device.id('save-parcel')).toBeDisabled();
});
