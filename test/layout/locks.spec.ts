import { expect, test } from '../../e2e/support/fixtures';
import { PASSWORD } from '../support/api';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`locks fit a phone in ${language.name}`, async ({ owner, general, open }) => {
    const colleague = await owner.invite('Marie-Christine Okonkwo-Delacroix');
    const { device, page, say, look, press, peek, visit } = await beginTour(open, owner, language);
    const choose = async (screen: string) => {
      for (const name of ['secret', 'again']) await page.locator(`[name=${name}]`).fill('2580');
      await look(screen);
      await page.keyboard.press('Enter');
    };
    await visit('/settings', say('lock.isOff'));
    await press('lock.turnOnTitle');
    await choose('turning on');
    await device.button(say('lock.turnOffTitle')).scrollIntoViewIfNeeded();
    await expect(page.getByRole('status').getByText(say('lock.turnedOn'))).toBeHidden();
    await look('settings');
    await peek('changing', () => press('lock.changeTitle'));
    await peek('turning off', () => press('lock.turnOffTitle'));

    await press('lock.addPerson');
    await page.locator('[name=email]').fill(colleague.email);
    await page.locator('[name=password]').fill(PASSWORD);
    await look('signing in');
    await page.keyboard.press('Enter');
    await choose('newcomer');
    await device.expectInSync();
    await visit(`/chat/${general}`, 'general');
    await device.goOffline();
    await device.input.fill('Sample note');
    await device.id('send-button').click();
    await visit('/channels', say('chats.all'));
    await look('chats');

    await press('lock.now');
    await expect(page.getByText(say('lock.waiting', { count: 1 }))).toBeVisible();
    await look('people');
    await device.id('locked-person').first().click();
    await page.getByRole('textbox').fill('1111');
    await look('PIN');
    await press('lock.forgotPin');
    await look('forgotten');
    await press('lock.remove');
    await look('removing');
  });
}
