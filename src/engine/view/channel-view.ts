import type { LanguageSetting } from '@/domain/language/languages';
import { groupBy } from '@/domain/primitives/group-by';
import type { MessageRow, RowOf } from '@/domain/rows/row';
import { byNameIn } from '@/domain/text/by-name';
import { joinNames } from '@/domain/text/direction';
import { limits } from '@/domain/validation/limits';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { countPositions, coversPosition, type Span } from '../base/spans';
import { unreadOf } from '../reading/unread';
import { UNKNOWN_NAME, type Directory } from './directory';
import { distinctNamesOf } from './namesakes';
import type { Overlay } from './overlay';
import type { ReplicaData } from './replica-data';

type Description = Omit<RowOf<'channel'>, 'kind' | 'seq' | 'operationId'>;

/** A direct conversation is named after the other people in it. */
export interface ChannelView extends Description {
  /** Its name without what `name` adds to tell it from a namesake. */
  ownName: string;
  joined: boolean;
  muted: boolean;
  /** False until the device knows what has been written in it. */
  hasHistory: boolean;
  latest: MessageRow | null;
  readPosition: number;
  deliveredPosition: number;
  /** The positions that the person has yet to see. */
  unread: Span[];
  /** It stops at `limits.unreadPositions`. */
  unreadCount: number;
  unreadMentionPositions: number[];
  hasUnreadMention: boolean;
  firstUnreadPosition: number | null;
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

export function channelViewsOf(
  accountId: string,
  directory: Directory,
  states: ReplicaData['channels'],
  overlay: Overlay,
  opened: string[][],
  language: LanguageSetting,
): ChannelView[] {
  const byName = byNameIn(language === 'auto' ? undefined : language);
  const descriptions = unconfirmed(accountId, overlay, opened);
  const local = new Set(descriptions.keys());
  for (const row of directory.channel.values()) descriptions.set(row.id, row);
  const members = [...directory.member.values()].filter(({ active }) => active);
  const membersByChannel = groupBy(members, ({ channelId }) => channelId);

  const views = Array.from(descriptions.values(), (description): Omit<ChannelView, 'ownName'> => {
    const { id, participants } = description;
    const membership = directory.membership.get(id);
    const state = states.get(id);
    const readPosition = Math.max(membership?.readPosition ?? 0, overlay.readPositions.get(id) ?? 0);
    const unread = state ? unreadOf(state, readPosition) : [];
    const unreadMentionPositions =
      state?.mentionPositions?.filter((position) => coversPosition(unread, position)) ?? [];
    const others = participants
      ?.filter((userId) => userId !== accountId)
      .map((userId) => directory.person.get(userId) ?? { name: UNKNOWN_NAME })
      .sort(byName);
    const founders = local.has(id)
      ? (participants ?? [accountId]).map((userId) => ({ userId, readPosition: null }))
      : [];
    return {
      ...description,
      name: others ? joinNames(others.map(({ name }) => name)) : description.name,
      muted: membership?.muted ?? false,
      ...overlay.channelChanges.get(id),
      joined: overlay.joined.get(id) ?? membership?.active ?? participants !== null,
      hasHistory: state?.hasSnapshot ?? local.has(id),
      latest: state?.latest ?? null,
      readPosition,
      deliveredPosition: membership?.deliveredPosition ?? 0,
      unread,
      unreadCount: Math.min(countPositions(unread), limits.unreadPositions),
      unreadMentionPositions,
      hasUnreadMention: unreadMentionPositions.length > 0,
      firstUnreadPosition: unread[0]?.[0] ?? null,
      members: membersOf(membersByChannel.get(id) ?? founders, overlay.memberChanges.get(id)),
    };
  });
  const distinctNames = distinctNamesOf(views, directory.person);
  return views
    .map((view) => ({ ...view, ownName: view.name, name: distinctNames.get(view.id) ?? view.name }))
    .sort((first, second) => Number(second.general) - Number(first.general) || byName(first, second));
}

/** What the title and the app's badge show. Of a muted channel they count the mentions, which do notify. */
export function totalUnread(channels: ChannelView[]): number {
  const countOf = ({ muted, archived, unreadCount, unreadMentionPositions }: ChannelView): number =>
    archived ? 0 : muted ? unreadMentionPositions.length : unreadCount;
  return channels.reduce((sum, channel) => sum + countOf(channel), 0);
}
