import { expect, test } from '../../e2e/support/fixtures';
import { file, samplePhoto } from '../../e2e/support/samples';
import { sendAction } from '../support/api';
import { beginTour, TOURS } from './tour';

const SENSORS = {
  permissions: ['microphone', 'geolocation'],
  geolocation: { latitude: 51.50735, longitude: -0.12776, accuracy: 80 },
};

async function send(api, channelId: string, text: string, extras: object) {
  const action = { ...sendAction(channelId, text), ...extras };
  await api.act(action);
  return action.messageId;
}

for (const language of TOURS) {
  test(`orders and rules fit a phone in ${language.name}`, async ({ owner, member, general, open }) => {
    const absent = await owner.invite('Absent');
    for (const [field, value] of Object.entries({ job: 'Second engineer', site: 'رصيف 7', phone: '+44 20 7946 0958' }))
      await absent.setSetting(`profile.${field}`, value);
    const own = await send(member, general, 'Muster at six', { needsAcknowledgement: true });
    await owner.act({ kind: 'acknowledge', channelId: general, messageId: own, wording: 1 });
    const notices = await owner.createChannel('notices');
    await member.join(notices);
    const rules = { posting: true, everyone: true, urgent: true, trustedIds: [absent.id] };
    await owner.act({ kind: 'setChannelRules', channelId: notices, rules });
    await owner.edit(await send(owner, notices, 'Gale', { needsAcknowledgement: true, urgent: true }), 'Gale warning');
    const deck = await member.createChannel('deck');
    await owner.join(deck);
    const { device, page, say, look, press, peek, visit, tour, act, fromMenu } = await beginTour(
      open,
      member,
      language,
    );

    await tour('urgent order', `/chat/${notices}`, say('order.urgentIn', { channel: 'notices' }));
    await peek('rules as read', fromMenu('channel.options', 'rules.open'));
    await tour('order in chats', '/channels', 'notices');
    await tour('order in inbox', '/inbox', 'Gale warning');
    await tour('order in catch up', '/inbox/catch-up', say('catchUp.later'));
    await device.goOffline();
    await device.id('acknowledge-button').click();
    await expect(device.button(say('catchUp.next'))).toBeVisible();
    await look('acknowledged');

    await visit(`/chat/${general}`, 'Muster at six');
    await peek(
      'roll call',
      () => press('rollCall.tally', { count: 1, total: 2 }),
      () => press('rollCall.remind', { count: 1 }),
    );
    await act('Muster at six', 'action.edit')();
    await look('order editor');
    await press('action.cancel');

    await visit(`/chat/${deck}`, 'deck');
    await fromMenu('channel.options', 'rules.open')();
    await page.getByLabel(say('rules.posting')).selectOption('few');
    await look('rules');
    await peek('trust', () => press('rules.trust'));
  });

  test(`reports and documents fit a phone in ${language.name}`, async ({ owner, member, general, open }) => {
    const documents = await owner.createChannel('documents');
    await member.join(documents);
    const upload = async (name: string) => {
      const id = await owner.upload(Buffer.from('notes'), { filename: name, filetype: 'text/plain' });
      return [{ id, name, type: 'text/plain', size: 5, image: null }];
    };
    const first = await send(owner, documents, 'Lockout', { attachments: await upload('خطة الليل 1.txt') });
    await owner.act({ kind: 'pinMessage', channelId: documents, messageId: first, position: 1, pinned: true });
    await send(owner, documents, 'Step 4 changed', { attachments: await upload('خطة الليل 2.txt'), revisionOf: first });
    await member.send(general, 'Before dawn:\n- [ ] Fuel\n- [ ] افحص الزيت في المحركين وسجّله في الدفتر');
    const { device, page, say, look, press, choose, peek, visit, tour, openOutbox, fromMenu, fromMessageMenu } =
      await beginTour(open, owner, language, SENSORS);

    await page.getByRole('checkbox', { name: 'Fuel' }).click();
    await look('checklist');
    await peek('add', () => press('composer.add'));
    await fromMenu('composer.add', 'position.title')();
    await expect(device.button(say('position.send'))).toBeEnabled();
    await look('your position');
    await press('position.send');
    await press('position.distance');
    await look('position');

    await press('voice.record');
    await expect(page.getByRole('timer')).toContainText(/[2-9٢-٩]/);
    await look('recording');
    await press('voice.stop');
    await fromMenu('composer.add', 'composer.askAcknowledgement')();
    await fromMenu('composer.add', 'composer.urgent')();
    await look('recorded order');
    await device.id('send-button').click();
    await expect(device.id('voice-note')).toBeVisible();
    await look('voice note');

    await tour('revisions', `/chat/${documents}`, 'Step 4 changed');
    await peek('keeping', () => device.id('keep-state').last().click());
    await peek('new revision', fromMessageMenu('Step 4 changed', 'revision.action'));
    await tour('pinned document', `/chat/${documents}?panel=pins`, say('holders.summary', { holding: 1, count: 2 }));
    await peek('holders', () => press('holders.summary', { holding: 1, count: 2 }));
    await visit(`/chat/${documents}`, 'Step 4 changed');
    await press('channel.options');
    await choose('keep.action');
    const toast = page.getByText(say('keep.channelBegun'));
    await toast.waitFor();
    await toast.waitFor({ state: 'hidden', timeout: 30_000 });
    await tour('readiness', '/offline', say('ready.checks'));

    await visit(`/chat/${documents}`, 'Step 4 changed');
    await device.goOffline();
    const photo = await samplePhoto(page);
    const photos = ['one.jpg', 'two.jpg', 'three.jpg'].map((name) => ({ ...photo, name }));
    await device.id('attach-input').setInputFiles([...photos, file('تقرير.txt', 'text/plain', 'notes')]);
    await expect(device.button(say('action.removeNamed', { name: 'تقرير.txt' }))).toBeVisible();
    await look('photo tray');
    await device.id('send-button').click();
    await expect(device.id('picture-grid')).toBeVisible();
    await look('photo grid');
    await peek('photo viewer', () => device.id('picture-grid').getByRole('button').first().click());
    await peek('files in outbox', openOutbox);
    await tour('readiness offline', '/offline', say('ready.outboxWaiting'));
  });
}
