import { expect, test } from '../../e2e/support/fixtures';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`the record and the export fit a phone in ${language.name}`, async ({ owner, general, open }) => {
    const messageId = await owner.send(general, 'Sample wording');
    await owner.edit(messageId, 'Gate one at six');
    await owner.call('mutation { setKeepsRecord(on: true) }');
    await owner.edit(messageId, 'Gate two at six');
    const { device, page, say, press, peek, tour } = await beginTour(open, owner, language);
    const listed = (role: string) => () => expect(device.dialog.getByRole(role).first()).toBeVisible();
    await peek('wordings', () => press('message.edited'), listed('listitem'));
    await tour('records', '/admin/records', say('export.title'));
    await peek('stopping the record', () => page.getByRole('switch', { name: say('record.start') }).click());
    await peek(
      'channel to export',
      () => page.getByText(say('export.choose'), { exact: true }).click(),
      listed('option'),
    );
  });
}
