import { isLiteralElement, isPluralElement, isTagElement, parse } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import { expectNoViolations } from '../../e2e/support/axe';
import { expect, PHONE, test } from '../../e2e/support/fixtures';
import { file, samplePhoto } from '../../e2e/support/samples';
import { compiledCatalogue, translatorOf } from '../support/languages';
import { findLayoutFaults } from './layout-faults';

/** Doubles each vowel, which makes every word about two fifths longer. */
function lengthen(message: string) {
  const visit = (elements) => {
    for (const element of elements) {
      if (isLiteralElement(element)) element.value = element.value.replace(/[aeiou]/gi, '$&$&');
      if (isTagElement(element)) visit(element.children);
      if (isPluralElement(element)) for (const { value } of Object.values(element.options)) visit(value);
    }
    return elements;
  };
  return printAST(visit(parse(message)));
}

const TOURS = [
  { name: 'Arabic', locale: 'ar-EG' },
  { name: 'French', locale: 'fr-FR' },
  { name: 'a lengthened English', locale: 'en-GB', catalogue: compiledCatalogue('en', lengthen) },
];

for (const { name, locale, catalogue } of TOURS) {
  test(`every screen fits a phone in ${name}`, async ({ owner, member, general, open }) => {
    const translator = translatorOf(locale, catalogue);
    const say = (key: string, values?) => translator.text({ key, values });
    const [deck, crew] = [await member.createChannel('deck-2'), await owner.createChannel('طاقم الليل', true)];
    await owner.join(deck);
    await member.send(deck, 'For @Owner');
    const first = await member.send(general, 'وصلنا إلى Pier 7 الساعة 14:30!\nPump #2 (aft) is off.\n- أولًا\n- second');
    const [mine, clashing] = [
      await owner.send(general, 'Mine', { replyToId: first }),
      await owner.send(general, 'At noon'),
    ];
    await member.call(`mutation { addReaction(messageId: "${mine}", emoji: "👍") { id } }`);
    await member.delete(await member.send(general, 'Gone'));
    await owner.call('mutation { createApiToken(name: "alerts") }');
    const [invitation, resetLink] = [await owner.inviteToken(), await owner.resetToken(member.id)];
    await owner.again();

    const prepare = (page) =>
      catalogue && page.route('**/languages/en.*', (route) => route.fulfill({ json: catalogue }));
    const device = await open(owner, { ...PHONE, locale, prepare, fresh: true });
    const { page } = device;
    const layer = device.dialog.or(page.getByRole('menu'));
    const look = async (screen: string) => {
      await page.screenshot({ path: test.info().outputPath(`${screen}.png`) });
      expect.soft(await findLayoutFaults(page), screen).toEqual([]);
      const within = (await layer.count()) > 0 ? '[role=dialog], [role=menu]' : 'html';
      if (!catalogue) await expectNoViolations(page, screen, { themes: [], within });
    };
    const press = (key: string, values?) => device.button(say(key, values)).first().click();
    const choose = (key: string) => page.getByRole('menu').getByText(say(key), { exact: true }).click();
    const peek = async (screen: string, ...steps: (() => Promise<unknown>)[]) => {
      for (const step of steps) await step();
      await expect(layer).toBeVisible();
      await look(screen);
      await page.keyboard.press('Escape');
      await expect(layer).toBeHidden();
    };
    const visit = async (path: string, text: string) => {
      await page.evaluate((path) => (history.pushState(null, '', path), dispatchEvent(new Event('popstate'))), path);
      await expect(page.getByText(text, { exact: true }).first()).toBeVisible();
    };
    const openOutbox = () => page.getByTitle(say('outbox.open')).click();
    const act = (text: string, key: string) => () => device.act(text, say(key));

    await look('chat');
    await peek('channel menu', () => press('channel.options'));
    await peek(
      'members',
      () => press('channel.options'),
      () => choose('channel.members'),
    );
    await peek(
      'topic',
      () => press('channel.options'),
      () => choose('channel.setTopic'),
    );
    await peek('message menu', act('Mine', 'message.moreActions'));
    await peek('emoji', act('Mine', 'message.addReaction'));
    await peek('deletion', act('Mine', 'action.delete'));
    await peek('shortcuts', () => page.keyboard.press('ControlOrMeta+/'));
    await peek('switcher', () => page.keyboard.press('ControlOrMeta+K'));
    await peek('empty outbox', openOutbox);
    await visit(`/chat/${crew}`, say('timeline.startPrivate'));
    await look('new channel');
    await peek(
      'leave',
      () => press('channel.options'),
      () => choose('channel.leave'),
    );
    await visit('/chat/none', say('channel.unavailable'));
    await look('no channel');

    await visit('/channels', say('sidebar.directMessages'));
    await look('channels');
    await peek('create', () => press('channel.create'));
    await peek('browse', () => press('channel.browse'));
    await peek('new message', () => press('sidebar.newMessage'));
    await peek('invite', () => press('invite.title'));
    await peek(
      'search',
      () => press('search.title'),
      () => page.keyboard.type('pump'),
      () => page.locator('[role=option]').first().waitFor(),
    );
    await peek('account', () => press('account.menu'));

    await visit('/settings', 'alerts');
    await look('settings');
    await peek('password', () => press('profile.changePassword'));
    await peek('token', () => press('token.new'));
    await peek('reset settings', () => press('settings.reset'));
    await peek('manage', () => press('admin.manage', { name: 'Member' }));
    await peek(
      'role',
      () => press('admin.manage', { name: 'Member' }),
      () => choose('admin.admin'),
    );
    await visit('/settings/diagnostics', say('diagnostics.tools'));
    await look('diagnostics');

    await visit(`/chat/${general}`, 'At noon');
    await device.goOffline();
    await act('At noon', 'action.edit')();
    await device.id('edit-input').fill('At six');
    await look('editor');
    await device.id('save-edit').click();
    await owner.edit(clashing, 'At ten');
    await peek('conflict', () => device.goOnline());
    await device.goOffline();
    await device.sendFiles(await samplePhoto(page), file('تقرير 2.txt', 'text/plain', 'notes'));
    await device.id('attach-input').setInputFiles(file('notes.txt', 'text/plain', 'notes'));
    await device.input.fill('@');
    await expect(page.getByRole('listbox')).toBeVisible();
    await device.input.fill('');
    await page.mouse.move(0, 0);
    await look('offline');
    await peek('viewer', () => press('file.view', { name: 'photo-1.jpg' }));
    await peek('outbox', openOutbox);
    await visit('/channels', say('sidebar.directMessages'));
    await look('channels offline');
    await peek(
      'sign out',
      () => press('account.menu'),
      () => choose('signOut.action'),
    );
    await device.goOnline();

    await visit('/sign-in', say('signIn.title'));
    await look('sign in');
    await visit(`/join/${invitation}`, say('join.title'));
    await press('join.submit');
    await expect(page.getByText(say('refusal.nameMissing'))).toBeVisible();
    await look('join');
    await visit(`/reset/${resetLink}`, say('account.newPassword'));
    await look('reset');
    await visit('/nowhere', say('app.noSuchPage'));
    await look('not found');
  });
}
