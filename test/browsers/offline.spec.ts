import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../e2e/support/fixtures';
import { sha256 } from '../support/api';
import { FaultProxy, isChunk, sends } from '../support/fault-proxy';
import { browsers, byId, ENTER, expectTextsOf, signIn } from './drivers';

for (const [name, start] of Object.entries(browsers)) {
  test(`${name} starts offline, keeps its queue and a file across a reload, and sends each once`, async ({
    server,
    owner,
    member,
    general,
    folder,
  }) => {
    const browser = await start(folder);
    const link = await new FaultProxy(() => server.port).start();
    const textsOf = (selector: string) => expectTextsOf(browser, selector);
    const expectOne = (selector: string) => textsOf(selector).toHaveLength(1);
    const expectTexts = (texts: string[]) => textsOf('[data-message-text]').toEqual(texts);
    const bytes = randomBytes(3 * 1024 * 1024);
    writeFileSync(join(folder, 'survey.bin'), bytes);

    try {
      await owner.send(general, 'Before');
      await signIn(browser, link.url, member.email);
      await expectTexts(['Before']);

      link.cut();
      await browser.open(`${link.url}/chat`);
      await expectTexts(['Before']);
      await expectOne(byId('offline-indicator'));
      await browser.type(byId('message-input'), `One${ENTER}Two${ENTER}`);
      await expectTexts(['Before', 'One', 'Two']);
      await browser.chooseFile(byId('attach-input'), join(folder, 'survey.bin'));
      await expectOne('[aria-label="Remove survey.bin"]');
      await browser.type(byId('message-input'), `With a file${ENTER}`);
      await textsOf(byId('pending-count')).toEqual(['3']);
      await textsOf(byId('attachment')).toEqual([expect.not.stringContaining('Saving on this device')]);

      await browser.open(`${link.url}/chat`);
      await expectTexts(['Before', 'One', 'Two', 'With a file']);
      await textsOf(byId('pending-count')).toEqual(['3']);

      link.restore();
      link.on(sends('One'), { lose: 'answer' }, 1);
      link.on(isChunk, { lose: 'answer' }, 1);
      await textsOf(byId('pending-count')).toEqual(['0']);
      await owner.send(general, 'After');
      const texts = ['Before', 'One', 'Two', 'With a file', 'After'];
      await expectTexts(texts);

      expect(await owner.texts(general)).toEqual(texts);
      expect(await owner.fileHashes(general)).toEqual([sha256(bytes)]);
    } finally {
      writeFileSync(test.info().outputPath('screen.png'), await browser.screenshot().catch(() => ''));
      await Promise.all([browser.close(), link.stop()]);
    }
  });
}
