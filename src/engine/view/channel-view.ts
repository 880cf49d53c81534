import type { MessageRow, RowOf } from '@/domain/rows/row';
import { levelOf, type NotificationLevel } from '@/domain/workspace/notification-level';
import { joinSpans, spansOf, subtractSpans, type Span } from '../base/spans';
import { unreadOf, waitingOf } from '../reading/unread';
import type { ChannelState } from '../store/schema';
import type { NamedChannel } from './channel-list';
import type { Directory } from './directory';
import type { ChannelChanges, Overlay } from './overlay';
import type { PinView } from './pointers';
import { removedOf, type Removed } from './removed';
import { unreadViewOf, type Unread } from './unread-view';

export interface ChannelView extends NamedChannel, Unread {
  joined: boolean;
  favourite: boolean;
  level: NotificationLevel;
  /** Its level is below `everything`. */
  muted: boolean;
  /** False until the device knows what has been written in it. */
  hasHistory: boolean;
  latest: MessageRow | null;
  /** The newest that is not a reply in a thread alone. */
  latestShown: MessageRow | null;
  /** When that, or a waiting message, was written. 0 if there is neither. */
  lastActivityAt: number;
  deliveredPosition: number;
  /** In a crowded channel, how far somebody else has read. */
  seenPosition: number;
  /** The positions that were left for a better link. They count as unread. */
  waiting: Span[];
  removed: Removed | undefined;
  hasUnreadMention: boolean;
  /** In the threads that the person follows. */
  unreadReplyCount: number;
  /** It counts as unread, though the read mark has passed it. */
  markedUnread: RowOf<'attention'>['markedUnread'];
  reacted: RowOf<'attention'>['reacted'];
  /** Newest first. */
  pins: PinView[];
  members: Pick<RowOf<'member'>, 'userId' | 'readPosition'>[];
  /** Without bots and deactivated accounts. */
  colleagueCount: number;
}

type Attention = Pick<ChannelView, 'markedUnread' | 'reacted'>;

/** All that one channel's view is made of. */
export interface ChannelInputs {
  accountId: string;
  channel: NamedChannel;
  isUnconfirmed: boolean;
  membership: RowOf<'membership'> | undefined;
  state: ChannelState | undefined;
  seenMentions: number[] | undefined;
  attention: Attention;
  /** The active ones. */
  memberRows: Directory['member'] | undefined;
  /** The workspace's bots and deactivated accounts. */
  uncounted: Directory['person'] | undefined;
  pins: PinView[] | undefined;
  unreadReplyCount: number | undefined;
  // The rest is the overlay's.
  waitingReadPosition: number | undefined;
  changes: ChannelChanges | undefined;
  joins: boolean | undefined;
  lastWrittenAt: number | undefined;
  memberChanges: Map<string, boolean> | undefined;
}

const memberLists = new WeakMap<Directory['member'], ChannelView['members']>();

function listOf(rows: Directory['member']): ChannelView['members'] {
  let list = memberLists.get(rows);
  if (!list) memberLists.set(rows, (list = [...rows.values()]));
  return list;
}

function membersOf(inputs: ChannelInputs): ChannelView['members'] {
  const { accountId, channel, isUnconfirmed, memberRows, memberChanges: changes } = inputs;
  const founders = isUnconfirmed ? (channel.participants ?? [accountId]) : [];
  const confirmed = memberRows ? listOf(memberRows) : founders.map((userId) => ({ userId, readPosition: null }));
  if (!changes) return confirmed;
  const added = [...changes].filter(([id, member]) => member && !confirmed.some(({ userId }) => userId === id));
  return [
    ...confirmed.filter(({ userId }) => changes.get(userId) !== false),
    ...added.map(([userId]) => ({ userId, readPosition: null })),
  ];
}

const noAttention: Attention = { markedUnread: null, reacted: [] };

/** Most channels have none, and get the same object each time. */
export function attentionIn(channelId: string, row: RowOf<'attention'> | undefined, overlay: Overlay): Attention {
  const { unreadMarks, reactionsSeen, deleted } = overlay;
  let markedUnread = row?.markedUnread ?? null;
  for (const mark of unreadMarks) {
    if (mark.channelId !== channelId) continue;
    if (mark.unread) markedUnread = { messageId: mark.messageId, position: mark.position };
    else if (markedUnread?.messageId === mark.messageId) markedUnread = null;
  }
  if (!markedUnread && !row?.reacted.length) return noAttention;
  const isNew = ({ messageId, at }: ChannelView['reacted'][number]): boolean =>
    at > (reactionsSeen.get(messageId) ?? 0) && !deleted.has(messageId);
  return { markedUnread, reacted: row?.reacted.filter(isNew) ?? [] };
}

export function channelViewOf(inputs: ChannelInputs): ChannelView {
  const { channel, membership, state, attention, changes, uncounted } = inputs;
  const { name, participants } = channel;
  const readPosition = Math.max(membership?.readPosition ?? 0, inputs.waitingReadPosition ?? 0);
  const unread = unreadViewOf(
    readPosition,
    state ? subtractSpans(unreadOf(state, readPosition, inputs.seenMentions), state.presumed?.positions ?? []) : [],
    state?.mentionPositions,
  );
  const marked = spansOf(attention.markedUnread ? [attention.markedUnread.position] : []);
  const level = changes?.level ?? levelOf(membership ?? { muted: false });
  const latestShown = state?.latestShown === undefined ? (state?.latest ?? null) : state.latestShown;
  const members = membersOf(inputs);
  return {
    ...channel,
    favourite: membership?.favourite ?? false,
    ...changes,
    name,
    level,
    muted: level !== 'everything',
    joined: inputs.joins ?? membership?.active ?? participants !== null,
    hasHistory: state?.hasSnapshot ?? inputs.isUnconfirmed,
    latest: state?.latest ?? null,
    latestShown,
    lastActivityAt: Math.max(
      (participants ? state?.latest : (latestShown ?? state?.latest))?.arrivedAt ?? 0,
      inputs.lastWrittenAt ?? 0,
    ),
    waiting: state ? waitingOf(state) : [],
    removed: removedOf(channel.retention, state),
    deliveredPosition: membership?.deliveredPosition ?? 0,
    seenPosition: membership?.seenPosition ?? 0,
    ...unreadViewOf(readPosition, joinSpans([...unread.unread, ...marked]), unread.unreadMentionPositions),
    hasUnreadMention: unread.unreadMentionPositions.length > 0,
    unreadReplyCount: inputs.unreadReplyCount ?? 0,
    ...attention,
    pins: inputs.pins ?? [],
    members,
    colleagueCount: (uncounted ? members.filter(({ userId }) => !uncounted.has(userId)) : members).length,
  };
}

/** What the title and the app's badge show: of each channel, what its level lets through. */
export function totalUnread(channels: ChannelView[]): number {
  const countOf = ({ level, archived, unreadCount, unreadMentionPositions, unreadReplyCount }: ChannelView): number =>
    archived || level === 'nothing'
      ? 0
      : unreadReplyCount + (level === 'mentions' ? unreadMentionPositions.length : unreadCount);
  return channels.reduce((sum, channel) => sum + countOf(channel), 0);
}
