import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { armour, unarmour } from '@/domain/parcels/armour';
import { expect, test } from '../../e2e/support/fixtures';
import { PIN } from '../../e2e/support/locks';
import { FaultProxy } from '../support/fault-proxy';
import { browsers, byId, ENTER, expectTextsOf, signIn } from './drivers';

for (const [name, start] of Object.entries(browsers)) {
  test(`${name} makes a parcel and opens its answer, and sends a locked account’s message (G15, G16)`, async ({
    server,
    owner,
    member,
    general,
    folder,
  }) => {
    const browser = await start(folder);
    const link = await new FaultProxy(() => server.port).start();
    const textsOf = (selector: string) => expectTextsOf(browser, selector);
    const find = (selector: string) =>
      textsOf(selector)
        .not.toHaveLength(0)
        .then(() => selector);
    const writeOffline = async (text: string) => {
      link.cut();
      await browser.type(await find(byId('message-input')), text + ENTER);
      await textsOf(byId('pending-count')).toEqual(['1']);
    };

    try {
      await signIn(browser, link.url, member.email);
      await browser.open(`${link.url}/parcels`);
      await find(`${byId('save-parcel')}:enabled`);
      await browser.open(`${link.url}/chat`);
      await writeOffline('By parcel');
      await owner.send(general, 'News');
      await browser.open(`${link.url}/parcels`);
      // Neither driver gives a download.
      await browser.evaluate(
        `void (URL.createObjectURL = (file) => (file.text().then((text) => (window.saved = text)), 'javascript:'))`,
      );
      await browser.click(await find(`${byId('save-parcel')}:enabled`));
      await expect.poll(() => browser.evaluate('window.saved ?? null')).not.toBeNull();
      const [parcel] = unarmour(Buffer.from(await browser.evaluate('window.saved')));
      const answer = await fetch(`${server.url()}/parcels`, { method: 'POST', body: parcel });
      writeFileSync(join(folder, 'answer.txt'), armour(new Uint8Array(await answer.arrayBuffer())));
      await browser.chooseFile(byId('parcel-input'), join(folder, 'answer.txt'));
      await textsOf(byId('pending-count')).toEqual(['0']);

      link.restore();
      await browser.open(`${link.url}/settings`);
      await browser.click(await find('[aria-label="Turn on the lock"]'));
      await browser.type(await find('input[name=secret]'), PIN);
      await browser.type('input[name=again]', PIN + ENTER);
      await find('[aria-label="Lock now"]');
      await browser.click('nav a[href^="/chat/"]');
      await writeOffline('While locked');
      await browser.click('[aria-label="Lock now"]');
      await textsOf(byId('lock-screen')).toEqual([expect.stringContaining('1 change is waiting')]);

      link.restore();
      await browser.open(`${link.url}/chat`);
      const texts = ['News', 'By parcel', 'While locked'];
      await expect.poll(() => owner.texts(general)).toEqual(texts);
      await browser.type(await find(`${byId('lock-screen')} input`), PIN + ENTER);
      await textsOf('[data-message-text]').toEqual(texts);
    } finally {
      writeFileSync(test.info().outputPath('screen.png'), await browser.screenshot().catch(() => ''));
      await Promise.all([browser.close(), link.stop()]);
    }
  });
}
