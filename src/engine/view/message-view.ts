import { rulesOf } from '@/domain/actions/action';
import { messageSubject } from '@/domain/actions/subjects';
import { isAwaitingFiles, type AnnouncedFile } from '@/domain/messages/files';
import { indexNamesakes, resolveMentions, type Mentioned } from '@/domain/messages/mentioned';
import { emojiKey, joinSpellings, type Reaction } from '@/domain/messages/reactions';
import { showsInChannel } from '@/domain/messages/threads';
import type { Ticks } from '@/domain/messages/ticks';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { pageOf } from '@/domain/rows/pages';
import { plainMessage } from '@/domain/rows/plain-message';
import type { MessageRow } from '@/domain/rows/row';
import { isDelivery, type EntryOf } from '../outbox/entry';
import { pageKey } from '../store/keys';
import type { Draft } from '../store/schema';
import type { ChannelView } from './channel-view';
import { attentionOf, type MessageAttention } from './message-attention';
import { isInTrouble, type OutboxItem } from './outbox-view';
import { findSend, type ReactionChange } from './overlay';
import type { MessagePointer } from './pointers';
import type { View } from './view';

export type MessageStatus = 'pending' | 'sending' | 'sent' | 'delivered' | 'read' | 'failed';

export interface MessageView extends Omit<MessageRow, 'kind' | 'position' | 'arrivedAt' | 'replyTo'>, MessageAttention {
  /** Null, as is `arrivedAt`, until the server has the message. */
  position: number | null;
  arrivedAt: number | null;
  /** Its position, except in a thread's timeline. There the root has 0, and a reply its number. */
  place: number | null;
  /** What it quotes, other than the root of its thread. */
  replyTo: Draft['replyTo'];
  /** Only for the person's own messages. */
  status: MessageStatus | null;
  /** The waiting or failed change to it that matters most. */
  change: OutboxItem | null;
}

type Base = Omit<MessageView, 'status' | 'change' | 'place' | Exclude<keyof MessageAttention, 'thread'>>;

function withOwnReactions(
  stored: Reaction[],
  intents: Map<string, ReactionChange> | undefined,
  me: string,
): Reaction[] {
  // A row from an earlier release may have an emoji in two spellings.
  const reactions = joinSpellings(stored);
  if (!intents) return reactions;
  const others = reactions.map(({ emoji, userIds }) => ({
    emoji,
    userIds: intents.has(emojiKey(emoji)) ? userIds.filter((userId) => userId !== me) : userIds,
  }));
  const added = [...intents.values()].filter(({ on }) => on).map(({ emoji }) => ({ emoji, userIds: [me] }));
  return joinSpellings([...others, ...added]).filter(({ userIds }) => userIds.length > 0);
}

/** A channel's read marks say nothing of the replies that it does not show (G12). In a crowded one there may be more. */
export function readersOf(
  channel: ChannelView,
  message: Pick<MessageView, 'authorId' | 'position' | 'threadId' | 'alsoInChannel' | 'imported'>,
): string[] {
  if (message.imported || !showsInChannel(message)) return [];
  return channel.members
    .filter(
      ({ userId, readPosition }) =>
        userId !== message.authorId && (readPosition ?? 0) >= (message.position ?? Infinity),
    )
    .map(({ userId }) => userId);
}

/** In a crowded channel a device follows nobody's read mark, and its person hears only how far they have been read. */
function hasBeenRead(channel: ChannelView, message: Base): boolean {
  const isSeenInCrowd = channel.crowded && (message.position ?? Infinity) <= channel.seenPosition;
  return isSeenInCrowd ? showsInChannel(message) : readersOf(channel, message).length > 0;
}

/** A metered device may keep files back for weeks. Words that looked unsent meanwhile would be paid for twice. */
function showsStatusOfWords({ options }: View, { text }: Base): boolean {
  return options.metered && text !== '';
}

function setsStatus(view: View, message: Base, item: OutboxItem): boolean {
  if (isDelivery(item.entry) && !isInTrouble(item) && showsStatusOfWords(view, message)) return false;
  return rulesOf(item.entry.action).setsMessageStatus === true;
}

function statusOf(view: View, channel: ChannelView, message: Base, change: OutboxItem | undefined): MessageStatus {
  if (change && change.standing !== 'conflict') {
    if (isInTrouble(change)) return 'failed';
    return change.standing === 'sending' ? 'sending' : 'pending';
  }
  // Another of the person's devices has them.
  if (isAwaitingFiles(message) && !showsStatusOfWords(view, message)) return 'pending';
  if (message.position === null || message.imported) return 'sent';
  const isRead = hasBeenRead(channel, message);
  if (isRead && view.settings['chat.showReadReceipts']) return 'read';
  return isRead || message.position <= channel.deliveredPosition ? 'delivered' : 'sent';
}

/** What the server is going to make of the mentions in a text that waits. */
function expectedMentions(view: View, text: string, picks: Mentioned[]): Mentioned[] | undefined {
  return picks.length > 0 ? resolveMentions(text, picks, indexNamesakes(view.people.values())) : undefined;
}

/** A tick that waits keeps the sequence of the one that it covers, which is what the person has seen. */
function withOwnTicks({ overlay, accountId: userId }: View, { id, ticks }: Base): Ticks | undefined {
  const waiting = overlay.ticks.get(id);
  if (!waiting) return ticks;
  const own = Array.from(
    waiting,
    ([item, { done, at, seenSeq }]) => [item, { done, userId, at, seq: seenSeq }] as const,
  );
  return { ...ticks, ...Object.fromEntries(own) };
}

function withOwnFileChanges({ overlay }: View, { id, announced }: Base): AnnouncedFile[] | undefined {
  return announced?.map((file) => {
    const change = overlay.fileChanges.get(file.id);
    if (change?.messageId !== id) return file;
    if (change.kind === 'cancelFile')
      return { ...file, state: 'cancelled', missing: change.missing, image: change.missing ? file.image : null };
    // The server gives up on a file after a week, and still takes it.
    if (file.state === 'cancelled' && !file.missing) return file;
    const image = file.image && {
      ...file.image,
      thumbnailId: overlay.previewIds.get(file.id) ?? file.image.thumbnailId,
    };
    return { ...file, state: 'coming', missing: undefined, image };
  });
}

function withOwnFiles(view: View, message: Base): Pick<Base, 'attachments' | 'announced'> {
  const announced = withOwnFileChanges(view, message);
  const delivered = announced?.filter(({ id, state }) => state === 'coming' && view.overlay.deliveredFiles.has(id));
  if (!delivered?.length) return { attachments: message.attachments, announced };
  return {
    attachments: [...message.attachments, ...delivered],
    announced: announced?.filter((file) => !delivered.includes(file)),
  };
}

/** A change that is in no parcel speaks for the message, since what was handed over is not what shows. */
function findTextChange(view: View, message: Base, changes: OutboxItem[]): OutboxItem | undefined {
  const setting = changes.filter((item) => setsStatus(view, message, item));
  return setting.find((item) => isInTrouble(item) || item.entry.parcelledAt === undefined) ?? setting[0];
}

function withOverlay(view: View, channel: ChannelView, message: Base, send?: OutboxItem): MessageView {
  const { overlay, accountId } = view;
  const changes = view.outbox.bySubject.get(messageSubject(message.id)) ?? (send ? [send] : []);
  const textChange = findTextChange(view, message, changes);
  const files = withOwnFiles(view, message);
  const deleted = message.deleted || overlay.deleted.has(message.id);
  const edit = overlay.edits.get(message.id);
  return {
    ...message,
    ...attentionOf(view, channel, message),
    place: message.position,
    ticks: withOwnTicks(view, message),
    ...files,
    remindedAt: overlay.reminders.get(message.id) ?? message.remindedAt,
    replyTo: message.replyTo?.id === message.threadId ? null : message.replyTo,
    mentions: edit
      ? expectedMentions(view, edit.text, [...(edit.mentions ?? []), ...(message.mentions ?? [])])
      : message.mentions,
    deleted,
    text: deleted ? '' : (edit?.text ?? message.text),
    // A waiting edit hides the row's text, so the next one must not claim to have seen that (G6).
    version: edit?.base.version ?? message.version,
    edited: message.edited || edit !== undefined,
    reactions: withOwnReactions(message.reactions, overlay.reactions.get(message.id), accountId),
    status: message.authorId === accountId ? statusOf(view, channel, { ...message, ...files }, textChange) : null,
    change: changes.find(isInTrouble) ?? textChange ?? null,
  };
}

export function confirmedMessageView(view: View, channel: ChannelView, row: MessageRow): MessageView {
  return withOverlay(view, channel, row);
}

function unsentBase(view: View, { action, quotePosition, writtenAt }: EntryOf<'sendMessage'>): Base {
  const { messageId, replyToId, attachments } = action;
  return {
    ...plainMessage,
    // A field that the action and the row both have shows without a line here.
    ...action,
    attachments: [],
    announced:
      attachments.length > 0 ? attachments.map((file, index) => ({ ...file, index, state: 'coming' })) : undefined,
    id: messageId,
    position: null,
    seq: 0,
    authorId: view.accountId,
    replyTo: replyToId ? { id: replyToId, position: quotePosition ?? null } : null,
    mentions: expectedMentions(view, action.text, action.mentions ?? []),
    writtenAt,
    arrivedAt: null,
  };
}

/** Thousands may wait, and nearly all look as their one item says, so those are not built anew at every change. */
const untouchedViews = new WeakMap<OutboxItem, MessageView>();

export function unsentMessageView(view: View, channel: ChannelView, entry: EntryOf<'sendMessage'>): MessageView {
  const item = view.outbox.itemFor(entry);
  const { deleted, replies } = view.overlay;
  const { messageId } = entry.action;
  const isTouched = view.outbox.bySubject.has(entry.subject) || deleted.has(messageId) || replies.has(messageId);
  if (!item || isTouched) return withOverlay(view, channel, unsentBase(view, entry), item);
  let built = untouchedViews.get(item);
  if (!built) untouchedViews.set(item, (built = withOverlay(view, channel, unsentBase(view, entry), item)));
  return built;
}

/** Looks among the pages in memory and the messages that wait. */
export function findMessageView(view: View, channelId: string, messageId: string): MessageView | undefined {
  const channel = view.channelsById.get(channelId);
  if (!channel) return undefined;
  for (const page of view.pages.values()) {
    const row = page?.messages.find(({ id }) => id === messageId);
    if (row) return confirmedMessageView(view, channel, row);
  }
  const unsent = findSend(view.overlay, channelId, messageId);
  return unsent && unsentMessageView(view, channel, unsent);
}

/** Undefined until its page, which the caller watches, has been read. */
export function messageViewAt(view: View, pointer: MessagePointer): MessageView | 'missing' | undefined {
  const { channelId, messageId, position } = pointer;
  const channel = view.channelsById.get(channelId);
  if (!channel?.joined) return 'missing';
  if (position === null) return messageId === null ? 'missing' : findMessageView(view, channelId, messageId);
  const page = view.pages.get(pageKey(channelId, pageOf(position)));
  if (page === undefined) return undefined;
  const row = page?.messages.find((message) => message.position === position);
  // After a restore of the server, a position can hold another message.
  return row && (messageId ?? row.id) === row.id ? confirmedMessageView(view, channel, row) : 'missing';
}

/** The outbox's view looks entries up by identity, so an equal copy of a change would not do. */
export function looksTheSame(before: MessageView, after: MessageView): boolean {
  return before.change === after.change && isDeepEqual(before, after);
}
