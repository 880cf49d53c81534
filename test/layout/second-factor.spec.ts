import { expect, test } from '../../e2e/support/fixtures';
import { PASSWORD } from '../support/api';
import { codeAt, setUpSecondFactor } from '../support/authenticator';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`the second factor fits a phone in ${language.name}`, async ({ owner, member, open }) => {
    await setUpSecondFactor(owner);
    await owner.call('mutation { setRequiresSecondFactor(on: true) }');
    await owner.call(`mutation { setRole(userId: "${member.id}", role: "owner") { id } }`);
    const { device, page, say, look, press, tour, visit } = await beginTour(open, member, language);
    const signIn = async () => {
      await visit('/sign-in', say('signIn.action'));
      await page.locator('[name=email]').fill(member.email);
      await page.locator('[name=password]').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await expect(page.locator('[name=code]')).toBeVisible();
    };
    await tour('asked', '/channels', say('secondFactor.request'));
    await signIn();
    await look('set-up at sign-in');

    await tour('policy', '/admin/sign-in', say('refusal.ownSecondFactorFirst'));
    await press('secondFactor.setUp');
    await page.locator('[name=current]').fill(PASSWORD);
    await look('password');
    await press('secondFactor.continue');
    const key = (await device.id('new-key').innerText()).replaceAll(' ', '');
    await look('key');
    await page.locator('[name=code]').fill(codeAt(key, Date.now()));
    await press('secondFactor.confirm');
    await expect(device.dialog.getByRole('listitem')).toHaveCount(10);
    await look('recovery codes');
    await press('secondFactor.codesKept');
    await expect(device.dialog).toBeHidden();
    await visit('/settings', say('secondFactor.codesTitle'));
    await device.button(say('secondFactor.renew')).scrollIntoViewIfNeeded();
    await look('settings');
    await signIn();
    await look('code');
  });
}
