import { expect, test } from '../../e2e/support/fixtures';
import { file } from '../../e2e/support/samples';
import { Receiver } from '../support/integrations';
import { post, slackExport, slackUser, zipOf } from '../support/slack-export';
import { beginTour, TOURS } from './tour';

test.use({ serverEnv: { WEBHOOK_ALLOW: 'localhost' } });

const ROSTER = `Name,Email,Phone,Channels,Shoe size
Member,,,deck
سلمى عبد الله,,+44 7700 900123,"deck, general"
Maria del Carmen Fernández de la Vega,maria.del.carmen.fernandez@sample.example.org`;

for (const language of TOURS) {
  test(`administration fits a phone in ${language.name}`, async ({ owner, member, open }) => {
    const deck = await member.createChannel('deck');
    const { device, page, say, look, press, choose, peek, tour, visit } = await beginTour(open, owner, language);
    const { dialog } = device;
    const see = (key: string, values?) => expect(page.getByText(say(key, values)).first()).toBeVisible();
    const pressInDialog = (key: string) => dialog.getByRole('button', { name: say(key), exact: true }).click();

    await tour('checklist', '/admin', say('setUp.https'));
    await peek('https', () => press('setUp.httpsAction'));
    await peek('default channels', () => press('workspace.addDefault'));
    await owner.call(`mutation { setWorkspaceName(name: "Sample Marine Services")
      setDefaultChannel(channelId: "${deck}", isDefault: true) }`);
    await tour('chats', '/channels', say('setUp.title'));
    await owner.call('mutation { setChecklistDismissed(dismissed: true) }');
    await tour('workspace', '/admin', say('setUp.show'));

    await visit('/admin/people', say('roster.open'));
    await press('roster.open');
    const chooseRoster = (text: string) =>
      page.locator('input[type=file]').setInputFiles(file('staff.csv', 'text/csv', text));
    await peek(
      'roster problems',
      () => chooseRoster('Name;Phone\nAna;4,48E+11'),
      () => see('roster.mend'),
    );
    await chooseRoster(ROSTER);
    await see('roster.knownByName');
    await look('roster preview');
    await pressInDialog('roster.import');
    await see('roster.done');
    await look('roster done');
    await peek(
      'sheet',
      () => pressInDialog('roster.codes'),
      () => see('roster.cardsReady', { count: 2 }),
    );
    await look('people');
    const manage = () => press('admin.manage', { name: 'سلمى عبد الله' });
    await peek('manage', manage);
    await peek('role', manage, () => choose('admin.admin'));
    await peek(
      'personal link',
      manage,
      () => choose('claim.link'),
      () => see('claim.revoke'),
    );
    await peek('merge', manage, () => choose('admin.merge'));
    await peek(
      'merge confirmation',
      manage,
      () => choose('admin.merge'),
      () => dialog.getByRole('option').first().click(),
    );

    await visit('/admin/invitations', say('invite.new'));
    await peek(
      'invitation',
      () => press('invite.new'),
      () => pressInDialog('invite.make'),
      () => see('invite.another'),
    );
    await look('invitations');

    await tour('import', '/admin/import', say('import.title'));
    const upload = async (name: string, files) =>
      page.getByTestId('import-input').setInputFiles({ name, buffer: await zipOf(files), mimeType: 'application/zip' });
    const boss = slackUser('U1', 'Boss', { profile: { real_name: 'Boss', email: owner.email } });
    await upload('Sample.zip', slackExport([post(1, 'Sample')], { 'users.json': [boss] }));
    await page.getByText(say('import.matched')).click();
    await look('slack preview');
    await press('import.start');
    await see('import.doneTitle');
    await look('import report');
    await upload('WhatsApp Chat - Crew.zip', { '_chat.txt': '[03/04/2024, 09:30:00] Ana: Sample' });
    await see('import.whichDates');
    await look('whatsapp preview');

    const receiver = await new Receiver().start();
    await tour('integrations', '/admin/integrations', say('bot.new'));
    const made = { incoming: 'Alerts', bot: 'Deploys', outgoing: receiver.url.replace('127.0.0.1', 'localhost') };
    for (const [kind, text] of Object.entries(made)) {
      await press(`${kind}.new`);
      await dialog.getByRole('textbox').first().fill(text);
      await look(`new ${kind}`);
      await peek(
        `${kind} secret`,
        () => pressInDialog('action.create'),
        () => see('action.copy'),
      );
    }
    await look('integrations in use');
    receiver.stop();

    await visit('/settings', say('profile.title'));
    await peek('login', () => press('profile.changeLogin'));
    await visit('/admin/people', say('roster.open'));
    await device.goOffline();
    await see('admin.offline');
    await look('offline');
    await device.goOnline();
    const [{ name, token }] = await owner.call('mutation { createPersonalLinks { name token } }');
    await tour('claim', `/claim/${token}`, say('claim.title', { name }));

    const visitor = await beginTour(open, member, language);
    await visitor.tour('not an admin', '/admin/people', say('admin.onlyAdmins'));
  });
}
