import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Device } from './device';
import { textsOf } from './messages';
import { throttle } from './processor';

export const MESSAGE_TEXT = '[data-message-text]';

/** The times from Enter to the bubble painted. */
export async function pressEnter(device: Device, count: number) {
  const times: number[] = [];
  for (const text of textsOf(count, 500_000)) {
    await device.input.fill(text);
    await sleep(50);
    const watching = await device.page.evaluateHandle(
      ([selector, text]) => ({
        time: new Promise<number>((resolve) => {
          const watch = async ({ timeStamp }: Event) => resolve((await probes.painted(selector!, text)) - timeStamp);
          addEventListener('keydown', watch, { once: true, capture: true });
        }),
      }),
      [MESSAGE_TEXT, text],
    );
    await device.page.keyboard.press('Enter');
    times.push(await watching.evaluate(({ time }) => time));
  }
  return times;
}

/** Returns a function that loads the page's address in a new tab, with no network and no other tab of it open. */
export async function starter(opened: Page, selector: string, lastSelector = selector, slowdown = 1) {
  const [context, url] = [opened.context(), opened.url()];
  await opened.goto('about:blank');
  await context.setOffline(true);
  await context.addInitScript(`globalThis.firstPainted = new Promise((resolve) =>
    requestAnimationFrame(() => resolve(probes.painted(${JSON.stringify(selector)}))));
    globalThis.allPainted = firstPainted.then(() => probes.painted(${JSON.stringify(lastSelector)}))`);

  return async () => {
    const page = await context.newPage();
    if (slowdown > 1) await throttle(page, slowdown);
    await sleep(300);
    await page.goto(url, { waitUntil: 'commit' });
    const [time, wholeTime] = await page.evaluate<[number, number]>('Promise.all([firstPainted, allPainted])');
    await sleep(300);
    const scripts = await page.evaluate(
      (time) =>
        performance
          .getEntriesByType('resource')
          .filter(({ name, startTime }) => name.endsWith('.js') && startTime < time)
          .map(({ name }) => new URL(name).pathname),
      time,
    );
    await page.close();
    return { time, wholeTime, scripts };
  };
}
