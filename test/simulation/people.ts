import { tasksOf } from '@/domain/markup/tasks';
import { pageOf } from '@/domain/rows/pages';
import type { Engine } from '@/engine/engine';
import { composerKeyOf } from '@/engine/files/composer-key';
import { localValueOf } from '@/engine/outbox/revisions';
import { gapsOf } from '@/engine/reading/unread';
import { putPiece } from '@/engine/store/pieces';
import { confirmedMessageView, unsentMessageView } from '@/engine/view/message-view';
import type { SimulatedDevice } from './device';
import { GUEST_ID } from './guests';
import { mindTheMeter } from './metered';
import { wordsOf } from './model';
import type { World } from './world';

const EMOJI = ['👍', '✅', '👀', '⚓', '🚢'];
const CHECKLIST = '\n- [ ] fuel\n- [ ] flares';
const weights = {
  send: 40,
  edit: 16,
  react: 8,
  remove: 4,
  read: 4,
  flag: 4,
  thread: 5,
  inbox: 4,
  order: 10,
  tick: 8,
  document: 4,
  color: 5,
  answer: 6,
  meddle: 2,
  strategy: 0.5,
  channel: 1,
  direct: 1,
  membership: 2,
  manage: 3,
  profile: 1,
  page: 1,
  meter: 5,
};

/** Does one thing that a person could do with what their screen shows. Returns false if there was nothing to do it to. */
export async function act(world: World, device: SimulatedDevice, tab: Engine): Promise<boolean> {
  const { chance, model } = world;
  const { commands } = tab;
  const view = tab.view.get();
  const channel = chance.pick(view.channels.filter(({ joined }) => joined));
  if (!channel) return false;
  const channelId = channel.id;
  const others = world.userIds.filter((id) => id !== device.userId);

  // Saving a draft ends with the view brought up to date.
  const lookAgain = () => commands.saveDraft(channelId, { text: '', replyTo: null });

  async function pickMessage(isWanted = (message) => Boolean(message)) {
    // Watched and then read from the view, so that rows and waiting work are of one moment, as on a screen.
    const page = pageOf(channel!.latest?.position ?? 0);
    const stopWatching = tab.messages.watchPages([
      { channelId, page },
      { channelId, page: page + 1 },
    ]);
    await lookAgain().finally(stopWatching);
    const now = tab.view.get();
    const rows = [page, page + 1].flatMap((number) => now.pages.get(`${channelId}:${number}`)?.messages ?? []);
    const unsent = [...now.overlay.sends.values()]
      .flat()
      .filter(({ action }) => action.channelId === channelId && !rows.some(({ id }) => id === action.messageId));
    const shown = [
      ...rows.slice(-8).map((row) => confirmedMessageView(now, channel!, row)),
      ...unsent.slice(-3).map((entry) => unsentMessageView(now, channel!, entry)),
    ];
    return chance.pick(shown.filter((message) => !message.deleted && isWanted(message)));
  }
  /** Mostly one that has replies already. */
  async function pickThread() {
    const message =
      (chance.happens(0.7) && (await pickMessage((each) => each.threadId ?? each.thread))) || (await pickMessage());
    return message && { id: message.threadId ?? message.id, channelId };
  }
  const isOwn = ({ authorId }) => authorId === device.userId;

  async function send({ withFile = chance.happens(0.05), revisionOf = undefined } = {}) {
    const quoted = chance.happens(0.15) ? await pickMessage() : undefined;
    const threadId = !withFile && chance.happens(0.3) ? (await pickThread())?.id : undefined;
    const mentionedId = chance.happens(0.15) ? chance.pick(others) : undefined;
    const composerKey = composerKeyOf(channelId, threadId);
    const composer = `${device.name} ${composerKey}`;
    if (withFile)
      await attachFile(tab, channelId).then(() =>
        model.attached.set(composer, (model.attached.get(composer) ?? 0) + 1),
      );
    // Of the files attached here, only those that a merge has moved name their composer.
    for (const { id, composerKey: movedTo, messageId } of tab.view.get().uploads.values()) {
      if (movedTo !== composerKey || messageId || model.movedFiles.has(id)) continue;
      model.movedFiles.add(id);
      model.attached.set(composer, (model.attached.get(composer) ?? 0) + 1);
    }
    const word = model.word('m');
    const messageId = tab.store.environment.newId();
    if (revisionOf) model.documents.add(messageId);
    await commands.sendMessage(
      composerKey,
      {
        text: `${word} one a two b and then c${mentionedId ? ' for @mate' : ''}${chance.happens(0.15) ? CHECKLIST : ''}`,
        needsAcknowledgement: chance.happens(0.12),
        urgent: chance.happens(0.04),
        revisionOf,
        mentions: mentionedId && [{ name: 'mate', userIds: [mentionedId] }],
        alsoInChannel: chance.happens(0.2),
        replyTo: quoted ? { id: quoted.id, position: quoted.position } : null,
      },
      channel!.participants ?? undefined,
      messageId,
    );
    model.sends.push({
      word,
      channelId,
      device: device.name,
      fileCount: model.attached.get(composer) ?? 0,
      threadId,
      mentionedId,
    });
    model.attached.delete(composer);
    return messageId;
  }

  async function edit(isWanted = isOwn) {
    const message = await pickMessage((each) => isOwn(each) && isWanted(each));
    if (!message) return false;
    const words = message.text.split(' ');
    // The first two places are too close to merge, and the third merges with either.
    const [replaced] = words.splice(chance.pick([2, 4, 7])!, 1, '\0');
    if (replaced?.includes('\n')) model.lostFirstItem.add(message.id);
    const word = model.word('e');
    // Editing anew is also how a person answers an edit that was refused.
    const refused = tab.view
      .get()
      .outbox.bySubject.get(`message:${message.id}`)
      ?.filter(({ entry }) => entry.state === 'refused' && entry.action.kind === 'editMessage');
    await commands.editMessage(message, words.join(' ').replace('\0', word), {
      value: message.text,
      version: message.version,
    });
    model.edits.push({ word, message: words[0]! });
    model.giveUp(replaced);
    for (const { entry } of refused ?? []) model.giveUp(entry.action.text.replace(/^m\d+/, ''));
  }

  const actions: Record<keyof typeof weights, () => Promise<unknown>> = {
    send: () => send(),
    edit: () => edit(),
    async react() {
      const message = await pickMessage();
      if (!message) return false;
      const intent = {
        messageId: message.id,
        userId: device.userId,
        emoji: EMOJI[world.devices.indexOf(device)]!,
        on: chance.happens(0.6),
      };
      await commands.react(message, intent.emoji, intent.on);
      model.reactions.set(`${device.name} ${message.id}`, intent);
    },
    async remove() {
      const message = await pickMessage((each) => isOwn(each) || device.userId === world.userIds[0]);
      if (!message) return false;
      const word = wordsOf(message.text)[0]!;
      const waiting = tab.view.get().outbox.items.filter(({ entry }) => entry.subject === `message:${message.id}`);
      await commands.deleteMessage(message);
      model.giveUp(message.text);
      for (const { entry } of waiting) model.giveUp(entry.action.text);
      model.deletions.push({ message: word, messageId: message.id });
    },
    async read() {
      if (!channel.latest) return false;
      const stored = await tab.store.read((transaction) => transaction.get('channels', channelId));
      const hasGaps = !stored?.hasSnapshot || gapsOf(stored).length > 0;
      await commands.markRead(channel.latest);
      // A guest can be taken out of `general` before the mark arrives.
      const mayLeave = world.hasGuest && device.userId === GUEST_ID;
      if (channel.general && !hasGaps && !mayLeave)
        model.marks.push({ userId: device.userId, messageId: channel.latest.id });
    },
    async flag() {
      const kind = chance.pick(['pin', 'saved'] as const)!;
      const message = await pickMessage();
      if (!message) return false;
      const on = !(kind === 'pin' ? message.isPinned : message.isSaved);
      await (kind === 'pin' ? commands.pin(message, on) : commands.save(message, on));
      const key = `${message.id} ${kind === 'pin' ? '' : device.userId}`;
      const devices = new Set(model.flags.get(key)?.devices).add(device.name);
      model.flags.set(key, { kind, messageId: message.id, userId: device.userId, on, devices });
    },
    async thread() {
      const root = await pickThread();
      if (!root) return false;
      world.scheduler.after(20_000, tab.messages.createTimeline(channelId, 'end', root.id).open());
      if (chance.happens(0.5)) return commands.markSeen(channelId, [[chance.below(3), chance.below(6) + 2]], root.id);
      return chance.happens(0.6)
        ? commands.follow(root, chance.happens(0.6))
        : commands.resolveThread(root, chance.happens(0.6));
    },
    async inbox() {
      if (chance.happens(0.05)) return commands.markAllRead();
      const item = chance.pick(view.inbox);
      if (item && chance.happens(0.8)) return commands.dismiss(item);
      const message = await pickMessage((each) => !each.threadId);
      return message ? commands.markUnread(message) : false;
    },
    async order() {
      if (chance.happens(0.25)) return edit((each) => each.wording);
      const rollCall = chance.happens(0.15) && (await pickMessage((each) => each.rollCall));
      if (rollCall) return commands.perform({ kind: 'remind', channelId, messageId: rollCall.id });
      const order = chance.pick([...view.orders.values()].filter(({ isOutstanding }) => isOutstanding));
      if (!order) return false;
      const message = { ...order, id: order.messageId, order };
      const state = message.needsAcknowledgement && chance.happens(0.7) ? 'acknowledged' : 'seen';
      await (state === 'seen' ? commands.markOrderSeen(message) : commands.acknowledge(message));
      model.answer(message, device.userId, state);
    },
    async tick() {
      if (chance.happens(0.3)) return edit((each) => each.ticks);
      const message = await pickMessage(({ text }) => tasksOf(text).length > 0);
      if (!message) return false;
      const item = chance.pick(tasksOf(message.text))!.key;
      const done = !message.ticks?.[item]?.done;
      await commands.tick(message, item, done);
      const devices = new Set(model.ticks.get(`${message.id} ${item}`)?.devices).add(device.name);
      model.ticks.set(`${message.id} ${item}`, { messageId: message.id, item, done, devices });
    },
    async document() {
      const { messageId } = chance.pick(channel.pins.filter((pin) => model.documents.has(pin.messageId))) ?? {};
      if (messageId && chance.happens(0.4)) return send({ withFile: true, revisionOf: messageId });
      if (messageId) {
        const deviceId = `00000000-0000-4000-8000-00000000000${world.devices.indexOf(device)}`;
        return commands.perform({ kind: 'markHeld', channelId, messageId, deviceId, held: chance.happens(0.8) });
      }
      const id = await send({ withFile: true });
      model.documents.add(id);
      return commands.pin({ id, channelId, position: null }, true);
    },
    async color() {
      await lookAgain();
      const [seen, word] = [tab.view.get().settings['theme.customColors.accent'], model.color()];
      await commands.setSetting('theme.customColors.accent', word);
      model.colors.push({ word, userId: device.userId });
      model.giveUp(seen);
    },
    async answer() {
      const conflict = chance.pick(view.outbox.conflicts);
      // Sending a deleted message's text anew would make its words occur twice.
      return conflict
        ? commands.resolveConflict(
            conflict,
            chance.happens(0.5) && !conflict.conflict.deleted ? localValueOf(conflict) : conflict.conflict.value,
          )
        : false;
    },
    async meddle() {
      await lookAgain();
      const { entry } =
        chance.pick(
          tab.view
            .get()
            .outbox.items.filter(({ entry }) => entry.action.kind !== 'withdraw' && entry.state !== 'conflict'),
        ) ?? {};
      if (!entry) return false;
      if (chance.happens(0.6)) return tab.commands.retry(entry);
      const { action } = entry;
      // The outbox offers no way to take back one's cancellation of a file.
      if (action.kind === 'cancelFile' && !action.missing && entry.state !== 'refused') return false;
      model.giveUp(action.kind === 'editMessage' ? action.text.replace(/^m\d+/, '') : (action.text ?? action.value));
      model.meddledWith.add(action.messageId ?? action.channelId ?? device.userId);
      await commands.discard(entry);
    },
    strategy: () => commands.setSetting('sync.onConflict', chance.pick(['ask', 'newest', 'local', 'remote'])),
    channel: async () =>
      model.channelIds.push(await commands.createChannel(`channel-${chance.below(3)}`, chance.happens(0.4))),
    direct: () => tab.commands.openConversation(chance.happens(0.7) ? [chance.pick(others)!] : others),
    async membership() {
      const open = chance.pick(view.channels.filter(({ joined, private: isPrivate }) => !joined && !isPrivate));
      if (open) return commands.perform({ kind: 'joinChannel', channelId: open.id });
      if (channel.general || channel.participants) return false;
      return chance.happens(0.25)
        ? commands.perform({ kind: 'leaveChannel', channelId })
        : commands.perform({ kind: 'setMember', channelId, userId: chance.pick(others)!, member: chance.happens(0.7) });
    },
    manage: async () =>
      !channel.participants &&
      commands.perform(
        chance.pick([
          { kind: 'setTopic', channelId, value: `topic ${chance.below(99)}`, base: channel.topic },
          { kind: 'renameChannel', channelId, value: `name-${chance.below(99)}`, base: channel.ownName },
          { kind: 'muteChannel', channelId, muted: !channel.muted },
          {
            kind: 'setNotificationLevel',
            channelId,
            level: chance.pick(['everything', 'mentions', 'nothing'] as const)!,
          },
          {
            kind: 'setChannelRules',
            channelId,
            rules: {
              posting: chance.happens(0.1),
              everyone: true,
              urgent: chance.happens(0.3),
              trustedIds: [others[1]!],
            },
          },
          { kind: 'setFavourite', channelId, favourite: !channel.favourite },
          { kind: 'setTimeZone', timeZone: chance.pick(['Europe/Oslo', 'Asia/Manila'])! },
          { kind: 'archiveChannel', channelId, archived: !channel.general && chance.happens(0.15) },
          { kind: 'setPresence', presence: chance.pick(['online', 'away', 'dnd'] as const)! },
          { kind: 'setPicture', dataUrl: chance.happens(0.5) ? 'data:image/png;base64,AAAA' : null },
        ] as const)!,
      ),
    async profile() {
      // From one device of each person, so that the last intent is known.
      if (world.devices.find(({ userId }) => userId === device.userId) !== device) return false;
      const name = `name ${chance.below(1e6)}`;
      await commands.perform({ kind: 'setName', name });
      model.names.set(device.userId, name);
    },
    meter: async () => device.paysByTheByte && mindTheMeter(world, tab),
    async page() {
      if (chance.happens(0.4)) await commands.setOptions({ cacheMegabytes: chance.pick([0, 200]) });
      const general = view.channels.find((each) => each.general)?.id ?? channelId;
      world.scheduler.after(20_000, tab.messages.watchPages([{ channelId: general, page: chance.below(3) }]));
      return false;
    },
  };

  const name = chance.weighted(weights);
  const isDone = (await actions[name]()) !== false;
  if (isDone) world.count(name);
  return isDone;
}

/** As the intake leaves it, without the real file system and its timing. */
function attachFile({ store }: Engine, channelId: string) {
  const id = store.environment.newId();
  return store.writeDurably((transaction) => {
    const file = {
      id,
      channelId,
      name: 'file',
      type: 'text/plain',
      size: 4,
      image: null,
      sha256: 'hash',
      isThumbnail: false,
      isCopied: true,
    };
    transaction.put('uploads', id, {
      ...file,
      messageId: null,
      readBytes: 4,
      sourceSeenAt: 0,
      state: 'active',
      offsets: [null],
      attempts: 0,
      mismatches: 0,
    });
    putPiece(transaction, id, 0, new ArrayBuffer(4));
  });
}
