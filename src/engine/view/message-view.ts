import { rulesOf } from '@/domain/actions/action';
import { messageSubject } from '@/domain/actions/subjects';
import { emojiKey, joinSpellings, type Reaction } from '@/domain/messages/reactions';
import { plainMessage } from '@/domain/rows/plain-message';
import type { MessageRow } from '@/domain/rows/row';
import type { EntryOf } from '../outbox/entry';
import type { Draft } from '../store/schema';
import type { ChannelView } from './channel-view';
import { isInTrouble, type OutboxItem } from './outbox-view';
import { findSend, type ReactionChange } from './overlay';
import type { View } from './view';

export type MessageStatus = 'pending' | 'sending' | 'sent' | 'delivered' | 'read' | 'failed';

export interface MessageView extends Omit<MessageRow, 'kind' | 'position' | 'arrivedAt' | 'replyTo'> {
  /** Null, as is `arrivedAt`, until the server has the message. */
  position: number | null;
  arrivedAt: number | null;
  replyTo: Draft['replyTo'];
  /** Only for the person's own messages. */
  status: MessageStatus | null;
  /** The waiting or failed change to it that matters most. */
  change: OutboxItem | null;
}

type Base = Omit<MessageView, 'status' | 'change'>;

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

export function readersOf(channel: ChannelView, message: Pick<MessageView, 'authorId' | 'position'>): string[] {
  return channel.members
    .filter(
      ({ userId, readPosition }) =>
        userId !== message.authorId && (readPosition ?? 0) >= (message.position ?? Infinity),
    )
    .map(({ userId }) => userId);
}

function statusOf(view: View, channel: ChannelView, message: Base, change: OutboxItem | undefined): MessageStatus {
  if (change && change.standing !== 'conflict') {
    if (isInTrouble(change)) return 'failed';
    return change.standing === 'sending' ? 'sending' : 'pending';
  }
  if (message.position === null) return 'sent';
  const isRead = readersOf(channel, message).length > 0;
  if (isRead && view.settings['chat.showReadReceipts']) return 'read';
  return isRead || message.position <= channel.deliveredPosition ? 'delivered' : 'sent';
}

function withOverlay(view: View, channel: ChannelView, message: Base, send?: OutboxItem): MessageView {
  const { overlay, accountId } = view;
  const changes = view.outbox.bySubject.get(messageSubject(message.id)) ?? (send ? [send] : []);
  const textChange = changes.find(({ entry }) => rulesOf(entry.action).setsMessageStatus);
  const deleted = message.deleted || overlay.deleted.has(message.id);
  const edit = overlay.edits.get(message.id);
  return {
    ...message,
    deleted,
    text: deleted ? '' : (edit?.text ?? message.text),
    // A waiting edit hides the row's text, so the next one must not claim to have seen that (G6).
    version: edit?.base.version ?? message.version,
    edited: message.edited || edit !== undefined,
    reactions: withOwnReactions(message.reactions, overlay.reactions.get(message.id), accountId),
    status: message.authorId === accountId ? statusOf(view, channel, message, textChange) : null,
    change: changes.find(isInTrouble) ?? textChange ?? null,
  };
}

export function confirmedMessageView(view: View, channel: ChannelView, row: MessageRow): MessageView {
  return withOverlay(view, channel, row);
}

function unsentBase(view: View, { action, quotePosition, writtenAt }: EntryOf<'sendMessage'>): Base {
  const { messageId, replyToId } = action;
  return {
    ...plainMessage,
    // A field that the action and the row both have shows without a line here.
    ...action,
    id: messageId,
    position: null,
    seq: 0,
    authorId: view.accountId,
    replyTo: replyToId ? { id: replyToId, position: quotePosition ?? null } : null,
    writtenAt,
    arrivedAt: null,
  };
}

/** Thousands may wait, and nearly all look as their one item says, so those are not built anew at every change. */
const untouchedViews = new WeakMap<OutboxItem, MessageView>();

export function unsentMessageView(view: View, channel: ChannelView, entry: EntryOf<'sendMessage'>): MessageView {
  const item = view.outbox.itemFor(entry);
  const isTouched = view.outbox.bySubject.has(entry.subject) || view.overlay.deleted.has(entry.action.messageId);
  if (!item || isTouched) return withOverlay(view, channel, unsentBase(view, entry), item);
  let built = untouchedViews.get(item);
  if (!built) untouchedViews.set(item, (built = withOverlay(view, channel, unsentBase(view, entry), item)));
  return built;
}

/** Looks among the pages in memory and the messages that wait. */
export function findMessageView(view: View, channelId: string, messageId: string): MessageView | undefined {
  const channel = view.channels.find(({ id }) => id === channelId);
  if (!channel) return undefined;
  for (const page of view.pages.values()) {
    const row = page?.messages.find(({ id }) => id === messageId);
    if (row) return confirmedMessageView(view, channel, row);
  }
  const unsent = findSend(view.overlay, channelId, messageId);
  return unsent && unsentMessageView(view, channel, unsent);
}
