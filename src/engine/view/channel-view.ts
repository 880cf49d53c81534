import type { LanguageSetting } from '@/domain/language/languages';
import { groupBy } from '@/domain/primitives/group-by';
import type { MessageRow, RowOf } from '@/domain/rows/row';
import { byNameIn } from '@/domain/text/by-name';
import { joinNames } from '@/domain/text/direction';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { levelOf, type NotificationLevel } from '@/domain/workspace/notification-level';
import { joinSpans, spansOf, type Span } from '../base/spans';
import { unreadOf, waitingOf } from '../reading/unread';
import { UNKNOWN_NAME, type Directory } from './directory';
import type { FollowView } from './follows';
import { distinctNamesOf } from './namesakes';
import type { Overlay } from './overlay';
import { pinViewsOf, type PinView } from './pointers';
import type { ReplicaData } from './replica-data';
import { unreadViewOf, type Unread } from './unread-view';

type Description = Omit<RowOf<'channel'>, 'kind' | 'seq' | 'operationId'>;

/** A direct conversation is named after the other people in it. */
export interface ChannelView extends Description, Unread {
  /** Its name without what `name` adds to tell it from a namesake. */
  ownName: string;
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
  /** The positions that were left for a better link. They count as unread. */
  waiting: Span[];
  hasUnreadMention: boolean;
  /** In the threads that the person follows. */
  unreadReplyCount: number;
  /** It counts as unread, though the read mark has passed it. */
  markedUnread: RowOf<'attention'>['markedUnread'];
  reacted: RowOf<'attention'>['reacted'];
  /** Newest first. */
  pins: PinView[];
  members: Pick<RowOf<'member'>, 'userId' | 'readPosition'>[];
}

const blank = {
  name: '',
  private: true,
  general: false,
  topic: '',
  archived: false,
  createdBy: null,
  participants: null,
};

/** Channels and conversations that the server has yet to hear of. */
function unconfirmed(accountId: string, overlay: Overlay, opened: string[][]): Map<string, Description> {
  const descriptions = new Map<string, Description>();
  for (const [id, created] of overlay.createdChannels) {
    descriptions.set(id, { ...blank, id, name: created.name, private: created.private, createdBy: accountId });
  }
  for (const participants of opened)
    descriptions.set(conversationIdOf(participants), { ...blank, id: conversationIdOf(participants), participants });
  for (const [id, sends] of overlay.sends) {
    const participants = sends.find(({ action }) => action.participants)?.action.participants;
    if (participants) descriptions.set(id, { ...blank, id, participants });
  }
  return descriptions;
}

function membersOf(
  confirmed: ChannelView['members'],
  changes: Map<string, boolean> | undefined,
): ChannelView['members'] {
  if (!changes) return confirmed;
  const added = [...changes].filter(([id, member]) => member && !confirmed.some(({ userId }) => userId === id));
  return [
    ...confirmed.filter(({ userId }) => changes.get(userId) !== false),
    ...added.map(([userId]) => ({ userId, readPosition: null })),
  ];
}

function attentionIn(
  channelId: string,
  row: RowOf<'attention'> | undefined,
  { unreadMarks, reactionsSeen, deleted }: Overlay,
): Pick<ChannelView, 'markedUnread' | 'reacted'> {
  let markedUnread = row?.markedUnread ?? null;
  for (const { messageId, position, unread } of unreadMarks.filter((mark) => mark.channelId === channelId)) {
    if (unread) markedUnread = { messageId, position };
    else if (markedUnread?.messageId === messageId) markedUnread = null;
  }
  const isNew = ({ messageId, at }: ChannelView['reacted'][number]): boolean =>
    at > (reactionsSeen.get(messageId) ?? 0) && !deleted.has(messageId);
  return { markedUnread, reacted: row?.reacted.filter(isNew) ?? [] };
}

export function channelViewsOf(
  accountId: string,
  directory: Directory,
  states: ReplicaData['channels'],
  overlay: Overlay,
  follows: ReadonlyMap<string, FollowView>,
  opened: string[][],
  language: LanguageSetting,
): ChannelView[] {
  const byName = byNameIn(language === 'auto' ? undefined : language);
  const descriptions = unconfirmed(accountId, overlay, opened);
  const local = new Set(descriptions.keys());
  for (const row of directory.channel.values()) descriptions.set(row.id, row);
  const members = [...directory.member.values()].filter(({ active }) => active);
  const membersByChannel = groupBy(members, ({ channelId }) => channelId);
  const pinsByChannel = groupBy(pinViewsOf(accountId, directory, overlay), ({ channelId }) => channelId);
  const followsByChannel = groupBy([...follows.values()], ({ channelId }) => channelId);

  const views = Array.from(descriptions.values(), (description): Omit<ChannelView, 'ownName'> => {
    const { id, participants } = description;
    const membership = directory.membership.get(id);
    const state = states.get(id);
    const readPosition = Math.max(membership?.readPosition ?? 0, overlay.readPositions.get(id) ?? 0);
    const row = state && directory.attention.get(id);
    const attention = attentionIn(id, row, overlay);
    const unread = unreadViewOf(
      readPosition,
      state ? unreadOf(state, readPosition, row?.seenMentions) : [],
      state?.mentionPositions,
    );
    const marked = spansOf(attention.markedUnread ? [attention.markedUnread.position] : []);
    const changes = overlay.channelChanges.get(id);
    const level = changes?.level ?? levelOf(membership ?? { muted: false });
    const latestShown = state?.latestShown === undefined ? (state?.latest ?? null) : state.latestShown;
    const others = participants
      ?.filter((userId) => userId !== accountId || participants.length === 1)
      .map((userId) => directory.person.get(userId) ?? { name: UNKNOWN_NAME })
      .sort(byName);
    const founders = local.has(id)
      ? (participants ?? [accountId]).map((userId) => ({ userId, readPosition: null }))
      : [];
    return {
      ...description,
      name: others ? joinNames(others.map(({ name }) => name)) : description.name,
      favourite: membership?.favourite ?? false,
      ...changes,
      level,
      muted: level !== 'everything',
      joined: overlay.joined.get(id) ?? membership?.active ?? participants !== null,
      hasHistory: state?.hasSnapshot ?? local.has(id),
      latest: state?.latest ?? null,
      latestShown,
      lastActivityAt: Math.max(
        (participants ? state?.latest : (latestShown ?? state?.latest))?.arrivedAt ?? 0,
        overlay.sends.get(id)?.at(-1)?.writtenAt ?? 0,
      ),
      waiting: state ? waitingOf(state) : [],
      deliveredPosition: membership?.deliveredPosition ?? 0,
      ...unreadViewOf(readPosition, joinSpans([...unread.unread, ...marked]), unread.unreadMentionPositions),
      hasUnreadMention: unread.unreadMentionPositions.length > 0,
      unreadReplyCount: followsByChannel.get(id)?.reduce((sum, { unreadCount }) => sum + unreadCount, 0) ?? 0,
      ...attention,
      pins: pinsByChannel.get(id) ?? [],
      members: membersOf(membersByChannel.get(id) ?? founders, overlay.memberChanges.get(id)),
    };
  });
  const distinctNames = distinctNamesOf(views, directory.person);
  return views
    .map((view) => ({ ...view, ownName: view.name, name: distinctNames.get(view.id) ?? view.name }))
    .sort((first, second) => Number(second.general) - Number(first.general) || byName(first, second));
}

/** What the title and the app's badge show: of each channel, what its level lets through. */
export function totalUnread(channels: ChannelView[]): number {
  const countOf = ({ level, archived, unreadCount, unreadMentionPositions, unreadReplyCount }: ChannelView): number =>
    archived || level === 'nothing'
      ? 0
      : unreadReplyCount + (level === 'mentions' ? unreadMentionPositions.length : unreadCount);
  return channels.reduce((sum, channel) => sum + countOf(channel), 0);
}
