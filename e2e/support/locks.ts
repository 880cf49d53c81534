import { expect } from '@playwright/test';
import type { Screen } from './screen';

// A test that uses a lock needs the tag @whole, since scrypt takes 15 s without optimised code.

export const PIN = '2580';

export async function choosePin(screen: Screen, pin: string) {
  await screen.page.getByLabel('New PIN').fill(pin);
  await screen.page.getByLabel('Once more').fill(pin);
  await screen.page.keyboard.press('Enter');
}

export const expectOpen = (screen: Screen) => expect(screen.button('Lock now')).toBeVisible();

export const expectLocked = (screen: Screen) => expect(screen.id('lock-screen')).toBeVisible();

/** From a wide screen with a link. It ends in the chat again. */
export async function turnOnLock(screen: Screen, pin = PIN) {
  await screen.openSettings();
  await screen.button('Turn on the lock').click();
  await choosePin(screen, pin);
  await expectOpen(screen);
  await screen.page.goBack();
  await expect(screen.input).toBeVisible();
}

export async function lockNow(screen: Screen) {
  await screen.button('Lock now').click();
  await expectLocked(screen);
}

export async function typePin(screen: Screen, pin: string) {
  await screen.page.getByRole('textbox', { name: 'PIN', exact: true }).fill(pin);
  await screen.page.keyboard.press('Enter');
}

/** The name is needed where several people share the device. */
export async function unlock(screen: Screen, pin = PIN, name?: string) {
  if (name) await screen.id('locked-person').filter({ hasText: name }).click();
  await typePin(screen, pin);
  await expectOpen(screen);
}

/** From the lock screen, with a link. It leaves the newcomer's account open. */
export async function addPerson(screen: Screen, email: string, pin: string) {
  await screen.button('Add a person').click();
  await screen.signIn(email);
  await choosePin(screen, pin);
  await screen.expectInSync();
}
