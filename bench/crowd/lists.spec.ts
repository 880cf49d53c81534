import type { Locator, Page } from '@playwright/test';
import { median } from '../support/report';
import { test } from '../support/stage';
import { atBothSizes } from './company';

const ROUNDS = 5;

/** From a press until the end of the frame that shows the name in a list. */
function timeOpening(control: Locator, name: string) {
  return control.evaluate(async (element: HTMLElement, name) => {
    const startedAt = performance.now();
    element.click();
    return (await probes.painted('section:is([aria-label=Members], [aria-label=People]) li', name)) - startedAt;
  }, name);
}

/** From each key until the end of the next frame. */
function timeKeys(page: Page, text: string) {
  return page.evaluate(
    (keys) =>
      probes.timeEach(keys, (key) => (document.execCommand('insertText', false, key), probes.afterPaint()), 100),
    [...text],
  );
}

test('lists of people', ({ stage }) =>
  atBothSizes(stage, async (company) => {
    const device = await company.openDevice();
    const { page } = device;
    await company.connect();
    await device.reload();
    const [members, people, picker, switcher]: number[][] = [[], [], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      members!.push(await timeOpening(device.button(/^[\d,]+ members$/), 'Ada '));
      await page.keyboard.press('Escape');
      people!.push(await timeOpening(page.getByRole('link', { name: 'People' }), 'Ada '));
      await page.goBack();

      await device.button('New message').first().click();
      await page.getByRole('option').first().waitFor();
      picker!.push(...(await timeKeys(page, 'an k')));
      await page.keyboard.press('Escape');
      await page.keyboard.press('Control+k');
      await page.getByRole('option').first().waitFor();
      switcher!.push(...(await timeKeys(page, 'an k')));
      await page.keyboard.press('Escape');
    }
    return {
      'Open the members, the first time': { value: members![0]!, unit: 'ms', under: 200 },
      'Open the members': { value: median(members!), unit: 'ms', under: 200, growthUnder: 2 },
      'Open the page of people': { value: median(people!), unit: 'ms', under: 200, growthUnder: 2 },
      'One key in the people picker': { value: median(picker!), unit: 'ms', under: 30, growthUnder: 2 },
      'One key in the quick switcher': { value: median(switcher!), unit: 'ms' },
    };
  }));
