import { PASSWORD } from '../test/support/api';
import { expectNoViolations } from './support/axe';
import { expect, PHONE, test } from './support/fixtures';

/** Notes each text that the page has ever held, with the direction that it had then. */
const noteEverything = (page) =>
  page.addInitScript(() => {
    const seen = (globalThis.seen = new Set());
    const note = () => document.body?.innerText.trim() && seen.add(`${document.dir} ${document.body.innerText}`);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  });

test('the way in speaks the browser’s language, refusals too, and loads no other', async ({ owner, open }) => {
  const fetched = [];
  const prepare = async (page) => page.on('request', (request) => fetched.push(request.url()));
  const device = await open(null, { locale: 'fr-CA', path: `/join/${await owner.inviteToken()}`, prepare });
  const { page } = device;
  await device.expectHeading('Bienvenue sur Waypost');
  await page.getByLabel('Nom', { exact: true }).fill('Matelot');
  await page.getByLabel('E-mail').fill(`matelot.${owner.email}`);
  await page.getByLabel('Mot de passe').fill('court');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').first()).toHaveText('Un mot de passe doit compter au moins 8 caractères.');
  await page.getByLabel('Mot de passe').fill(PASSWORD);
  await page.keyboard.press('Enter');

  await device.send('Bonjour');
  await expect(device.messages.locator('time')).toHaveText(/^\d\d\sh\s\d\d$/);
  await device.act('Bonjour', 'Ajouter une réaction');
  await page.getByRole('combobox', { name: 'Rechercher un émoji' }).fill('coeur rouge');
  await page.getByRole('option', { name: 'cœur rouge' }).click();
  await expect(device.button('❤️ de Matelot')).toBeVisible();
  await device.input.pressSequentially(':pouce');
  await expect(page.getByRole('option').first()).toHaveText('👍pouce vers le haut');
  expect(fetched.flatMap((url) => /\/languages\/([\w-]+)/.exec(url)?.[1] ?? [])).toEqual(['fr', 'emoji-fr']);
});

test('a language chosen offline shows at once, is right on the first paint, and reaches other devices', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'Hello');
  await owner.send(general, '- أولًا');
  const [device, other] = [await open(owner, { installed: true, prepare: noteEverything }), await open(owner)];
  const { page } = device;
  await expect(other.message('أولًا').locator('li')).toHaveCSS('text-align', 'right');
  await other.input.fill('Half a thought');
  await device.goOffline();
  await device.openSettings();
  await device.setting('general.language').focus();
  await device.setting('general.language').selectOption({ label: '\u2068العربية\u2069 (model-translated)' });
  await device.expectHeading('الإعدادات');
  await expect(device.setting('general.language')).toBeFocused();

  await page.goto(`${device.url}/chat`);
  await expect(device.id('offline-indicator')).toHaveText('غير متصل');
  const seen = await page.evaluate(() => [...globalThis.seen]);
  expect(seen.filter((text) => !text.startsWith('rtl') || /Offline|Channels|Today/.test(text))).toEqual([]);
  const [sidebar, message] = [await page.locator('aside').boundingBox(), await device.message('Hello').boundingBox()];
  expect(sidebar!.x).toBeGreaterThan(message!.x);
  await expectNoViolations(page, 'chat in Arabic', { themes: [] });

  await other.button('Create a channel').click();
  await other.dialog.getByLabel('Name').fill('night');
  await device.goOnline();
  await expect.poll(() => other.page.evaluate(() => Object.values(localStorage))).toContain('ar');
  await other.dialog.getByLabel('Name').pressSequentially('-shift');
  await expect(other.dialog.getByLabel('Name')).toHaveValue('night-shift');
  await other.page.keyboard.press('Escape');
  await expect(other.button('إرسال')).toBeVisible();
  await expect(other.input).toHaveValue('Half a thought');
});

test('a refusal that waits in the outbox follows the language', async ({ owner, member, open }) => {
  const deck = await owner.createChannel('deck');
  await member.join(deck);
  const device = await open(member, { ...PHONE, path: `/chat/${deck}` });
  await device.goOffline();
  await device.input.fill('Too late');
  await device.id('send-button').click();
  await owner.act({ kind: 'archiveChannel', channelId: deck, archived: true });
  await device.goOnline();
  await expect(device.message('Too late')).toContainText('This channel has been archived.');
  await member.setSetting('general.language', 'es');
  await expect(device.message('Too late')).toContainText('No se envió. Este canal se ha archivado.');
});

test('a start whose catalogue is cut off goes on by itself', async ({ owner, open }) => {
  let failures = 2;
  const prepare = (page) =>
    page.route('**/languages/es.*', (route) => (failures-- > 0 ? route.abort() : route.continue()));
  const device = await open(owner, { locale: 'es', prepare });
  await expect(device.id('sync-complete')).toHaveText('Al día');
  expect(failures).toBeLessThan(0);
});
