import { readFileSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import type { Screen } from './screen';

/** Presses a button that saves a parcel or an answer, and returns the file's text. */
export async function saveWith(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  expect(download.suggestedFilename()).toMatch(/^waypost-(parcel|answer)-\w+\.txt$/);
  return readFileSync(await download.path(), 'utf8');
}

export function openAsFile(screen: Screen, text: string) {
  const file = { name: 'parcel.txt', mimeType: 'text/plain', buffer: Buffer.from(text) };
  return screen.id('parcel-input').setInputFiles(file);
}
