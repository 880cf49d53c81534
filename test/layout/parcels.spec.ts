import { expect, test } from '../../e2e/support/fixtures';
import { openAsFile, saveWith } from '../../e2e/support/parcels';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`parcels fit a phone in ${language.name}`, async ({ owner, member, general, open }) => {
    const [author, carrier] = [await beginTour(open, member, language), await beginTour(open, owner, language)];
    const { say, device } = author;
    await author.tour('nothing to send', '/parcels', say('parcel.onlyNews'));
    await carrier.visit('/parcels', say('parcel.onlyNews'));
    await Promise.all([device.goOffline(), carrier.device.goOffline()]);
    await owner.sendMany(general, 400);
    await author.visit(`/chat/${general}`, 'general');
    await device.input.fill('Pump 2 is leaking');
    await device.sendFiles({ name: 'readings.csv', mimeType: 'text/csv', buffer: Buffer.from('1,2,3') });

    await author.tour('something to send', '/parcels', say('parcel.withFilesHint'));
    await author.peek('on screen', () => device.id('show-parcel').click());
    const parcel = await saveWith(device.id('save-parcel'));
    await author.look('handed over');
    await author.tour('handed over in a channel', `/chat/${general}`, 'Pump 2 is leaking');
    await author.peek('handed over in the outbox', author.openOutbox);

    const carried = carrier.device.id('carried-parcel');
    await carrier.press('parcel.toReceiving');
    await expect(carrier.device.id('scan-parcel')).toBeInViewport();
    await carrier.peek('paste', () => carrier.press('parcel.paste'));
    await openAsFile(carrier.device, parcel);
    await carried.getByText(say('carried.passOn')).click();
    await carrier.look('carrying');
    await carrier.peek('carrying in the outbox', carrier.openOutbox);
    await carrier.device.goOnline();
    await expect(carried).toHaveAttribute('data-state', 'answered');
    await carried.scrollIntoViewIfNeeded();
    await carrier.look('answered');

    await author.visit('/parcels', say('parcel.pitch'));
    await openAsFile(device, await saveWith(carrier.device.id('save-carried')));
    await expect(device.button(say('parcel.read'))).toBeVisible();
    await author.look('answer opened');
  });
}
