import { conversationIdOf } from '@/domain/workspace/conversations';
import { expect, test } from '../../e2e/support/fixtures';
import { file, samplePhoto } from '../../e2e/support/samples';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`every screen fits a phone in ${language.name}`, async ({ owner, member, general, open }) => {
    const [deck, crew] = [await member.createChannel('deck-2'), await owner.createChannel('طاقم الليل', true)];
    await owner.join(deck);
    await member.send(deck, 'For @Owner');
    const first = await member.send(general, 'وصلنا إلى Pier 7 الساعة 14:30!\nPump #2 (aft) is off.\n- أولًا\n- second');
    const [mine, clashing] = [
      await owner.send(general, 'Mine', { replyToId: first }),
      await owner.send(general, 'At noon'),
    ];
    await member.call(`mutation { addReaction(messageId: "${mine}", emoji: "👍") { id } }`);
    await member.call(`mutation { markRead(channelId: "${general}", messageId: "${mine}") { id } }`);
    await member.delete(await member.send(general, 'Gone'));
    const direct = conversationIdOf([owner.id, member.id]);
    await member.message([owner.id], 'مرحبًا');
    const question = await member.send(direct, 'Do you have a minute?');
    const root = await owner.send(deck, '# Rota\n| Day | Crew |\n| - | - |\n| Monday | طاقم الليل |');
    await member.send(deck, 'In the office', { threadId: root });
    await member.act({ kind: 'resolveThread', channelId: deck, messageId: root, resolved: true });
    await member.call(`mutation { addReaction(messageId: "${root}", emoji: "🎉") { id } }`);
    const onFirst = { channelId: general, messageId: first, position: 1 };
    await member.act({ kind: 'pinMessage', ...onFirst, pinned: true });
    await owner.act({ kind: 'saveMessage', ...onFirst, saved: true });
    const plan = await owner.upload(Buffer.from('notes'), { filename: 'خطة الليل 2.txt' });
    await owner.send(crew, 'We sail at six', { attachmentIds: [plan] });
    for (const [field, value] of Object.entries({ job: 'Second engineer', site: 'رصيف 7', phone: '+44 20 7946 0958' }))
      await member.setSetting(`profile.${field}`, value);
    await member.act({ kind: 'setTimeZone', timeZone: 'Asia/Dubai' });
    const empty = await owner.createChannel('stores', true);
    await owner.call('mutation { createApiToken(name: "alerts") }');
    const [invitation, resetLink] = [await owner.inviteToken(), await owner.resetToken(member.id)];
    await owner.again();

    const { device, page, layer, say, look, press, peek, visit, tour, openOutbox, act, fromMenu, fromMessageMenu } =
      await beginTour(open, owner, language);

    await look('chat');
    await peek('channel menu', () => press('channel.options'));
    await peek('topic', fromMenu('channel.options', 'channel.setTopic'));
    await peek('notification level', fromMenu('channel.options', 'settings.notifications'));
    await peek('date', fromMenu('channel.options', 'goToDate.title'));
    await peek('who reacted', fromMessageMenu('Mine', 'message.whoReacted'));
    await peek('who read', fromMessageMenu('Mine', 'message.whoRead'));
    await peek('message menu', act('Mine', 'message.moreActions'));
    await peek('emoji', act('Mine', 'message.addReaction'));
    await peek('deletion', act('Mine', 'action.delete'));
    await peek('shortcuts', () => page.keyboard.press('ControlOrMeta+/'));
    await peek('switcher', () => page.keyboard.press('ControlOrMeta+K'));
    await peek('empty outbox', openOutbox);
    await tour('pins', `/chat/${general}?panel=pins`, say('pins.by', { name: 'Member' }));
    await tour('members', `/chat/${general}?panel=members`, 'Member');
    await tour('files', `/chat/${crew}?panel=files`, say('channel.files'));
    await tour('no pins', `/chat/${crew}?panel=pins`, say('pins.empty'));
    await tour('no files', `/chat/${empty}?panel=files`, say('channelFiles.none'));
    await tour('new channel', `/chat/${empty}`, say('timeline.startPrivate'));
    await peek('leave', fromMenu('channel.options', 'channel.leave'));
    await visit('/chat/none', say('channel.unavailable'));
    await look('no channel');

    await tour('chats', '/channels', 'deck-2');
    await peek('new chat', () => press('chats.new'));
    await peek('create', fromMenu('chats.new', 'channel.create'));
    await peek('browse', fromMenu('chats.new', 'channel.browse'));
    await peek('new message', fromMenu('chats.new', 'sidebar.newMessage'));
    await tour('you', '/you', say('signOut.action'));
    await peek('invite', () => press('invite.title'));
    await tour('people', '/people', 'Member');
    await peek('person', () => page.getByRole('button', { name: /^Member/ }).click());
    await tour('empty search', '/search', say('search.promptTitle'));
    await tour('search', '/search?q=office', say('search.inThread'));
    await press('search.dates');
    await look('search dates');

    await tour('saved', '/saved', 'general');
    await tour('inbox', '/inbox', 'In the office');
    await peek('mark all', () => press('inbox.markAll'));
    await press('inbox.replyInThread');
    await look('inbox reply');
    await tour('catch up', '/inbox/catch-up', 'Do you have a minute?');
    for (const number of [1, 2, 3]) {
      await expect(page.getByText(say('catchUp.progress', { number, total: 3 }))).toBeVisible();
      await press('catchUp.keep');
    }
    await expect(page.getByText(say('catchUp.end'))).toBeVisible();
    await look('catch up end');
    await tour('thread', `/chat/${deck}?thread=${root}`, 'In the office');
    await tour('root', `/chat/${deck}`, say('thread.resolved'));
    await tour('no thread', `/chat/${deck}?thread=none`, say('thread.gone'));

    await visit(`/chat/${crew}`, 'We sail at six');
    await fromMessageMenu('We sail at six', 'message.forward')();
    await expect(page.getByRole('listbox')).toBeVisible();
    await look('forward to');
    await page.getByRole('option', { name: 'Member' }).click();
    await look('forward');
    await press('forward.anyway');
    await expect(layer).toBeHidden();
    await expect(page.getByText(say('forward.sending', { channel: 'Member' }))).toBeHidden();
    await owner.call(`mutation { markRead(channelId: "${direct}", messageId: "${question}") { id } }`);
    await tour('forwarded', `/chat/${direct}`, 'We sail at six');

    await visit('/settings', 'alerts');
    await look('settings');
    await peek('password', () => press('profile.changePassword'));
    await peek('token', () => press('token.new'));
    await peek('reset settings', () => press('settings.reset'));
    await visit('/settings/diagnostics', say('diagnostics.tools'));
    await look('diagnostics');

    await visit(`/chat/${general}`, 'At noon');
    await device.goOffline();
    await act('At noon', 'action.edit')();
    await device.id('edit-input').fill('At six');
    await look('editor');
    await device.id('save-edit').click();
    await owner.edit(clashing, 'At ten');
    await peek('conflict', () => device.goOnline());
    await device.goOffline();
    await device.sendFiles(await samplePhoto(page), file('تقرير 2.txt', 'text/plain', 'notes'));
    await device.id('attach-input').setInputFiles(file('notes.txt', 'text/plain', 'notes'));
    await device.input.fill('@');
    await expect(page.getByRole('listbox')).toBeVisible();
    await device.input.fill('');
    await page.mouse.move(0, 0);
    await look('offline');
    await peek('viewer', () => press('file.view', { name: 'photo-1.jpg' }));
    await peek('outbox', openOutbox);
    await tour('chats offline', '/channels', 'deck-2');
    await tour('inbox offline', '/inbox?filter=direct', say('inbox.nothingOnDevice'));
    await visit('/you', say('signOut.action'));
    await peek('sign out', () => press('signOut.action'));
    await device.goOnline();

    await visit('/sign-in', say('signIn.title'));
    await look('sign in');
    await visit(`/join/${invitation}`, say('join.title'));
    await press('join.submit');
    await expect(page.getByText(say('refusal.nameMissing'))).toBeVisible();
    await look('join');
    await visit(`/reset/${resetLink}`, say('account.newPassword'));
    await look('reset');
    await visit('/nowhere', say('app.noSuchPage'));
    await look('not found');
  });
}
