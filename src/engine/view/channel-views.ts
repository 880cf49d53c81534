import type { LanguageSetting } from '@/domain/language/languages';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { groupBy } from '@/domain/primitives/group-by';
import type { RowOf } from '@/domain/rows/row';
import { groupingBy } from '../base/grouping';
import { haveSameItems } from '../base/same-items';
import { withChanges, type Change } from '../base/slot-map';
import { createChannelList, unconfirmedOf, type NamedChannel } from './channel-list';
import { attentionIn, channelViewOf, type ChannelInputs, type ChannelView } from './channel-view';
import type { Directory } from './directory';
import type { FollowView } from './follows';
import type { Overlay } from './overlay';
import { pinViewsOf } from './pointers';
import { keepingEqualValues, rememberLast } from './remember';
import type { ReplicaData } from './replica-data';

export interface ChannelViews {
  /** `general` first, and then by name. */
  channels: ChannelView[];
  channelsById: ReadonlyMap<string, ChannelView>;
}

type ChannelViewsBuilder = (
  directory: Directory,
  states: ReplicaData['channels'],
  overlay: Overlay,
  follows: ReadonlyMap<string, FollowView>,
  opened: string[][],
  language: LanguageSetting,
) => ChannelViews;

function countUnreadReplies(follows: ReadonlyMap<string, FollowView>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { channelId, unreadCount } of follows.values())
    counts.set(channelId, (counts.get(channelId) ?? 0) + unreadCount);
  return counts;
}

function haveSameValues<Shape extends object>(first: Shape, second: Shape): boolean {
  for (const key in first) if (first[key] !== second[key]) return false;
  return true;
}

/** Builds a channel's view again only when one of its own inputs has changed. */
function keepingViews(): (list: NamedChannel[], inputsOf: (channel: NamedChannel) => ChannelInputs) => ChannelViews {
  const known = new Map<string, { inputs: ChannelInputs; view: ChannelView }>();
  let last: ChannelViews = { channels: [], channelsById: new Map() };
  let lastList: NamedChannel[] = [];
  return (list, inputsOf) => {
    const changes: Change<ChannelView>[] = [];
    if (list !== lastList) {
      const ids = new Set(list.map(({ id }) => id));
      for (const id of known.keys()) if (!ids.has(id) && known.delete(id)) changes.push([id, undefined]);
      lastList = list;
    }
    const channels = list.map((channel) => {
      const [inputs, before] = [inputsOf(channel), known.get(channel.id)];
      if (before && haveSameValues(before.inputs, inputs)) return before.view;
      const built = channelViewOf(inputs);
      const view = before && isDeepEqual(before.view, built) ? before.view : built;
      known.set(channel.id, { inputs, view });
      changes.push([channel.id, view]);
      return view;
    });
    if (haveSameItems(last.channels, channels)) return last;
    return (last = { channels, channelsById: withChanges(last.channelsById, changes) });
  };
}

export function createChannelViews(accountId: string): ChannelViewsBuilder {
  const unconfirmedFor = keepingEqualValues(unconfirmedOf);
  const listFor = createChannelList(accountId);
  const membersFor = groupingBy<RowOf<'member'>>(({ active, channelId }) => (active ? channelId : undefined));
  const uncountedFor = groupingBy<RowOf<'person'>>(({ active, bot }) => (active && !bot ? undefined : 'uncounted'));
  const pinsFor = keepingEqualValues((rows: Directory['pin'], overlay: Overlay) =>
    groupBy(pinViewsOf(accountId, rows, overlay), ({ channelId }) => channelId),
  );
  const repliesFor = rememberLast(countUnreadReplies);
  const keepViews = keepingViews();

  const viewsFor = rememberLast(
    (
      list: NamedChannel[],
      unconfirmed: ReadonlyMap<string, unknown>,
      memberships: Directory['membership'],
      attention: Directory['attention'],
      members: ReturnType<typeof membersFor>,
      uncounted: Directory['person'] | undefined,
      pins: ReturnType<typeof pinsFor>,
      replies: ReadonlyMap<string, number>,
      states: ReplicaData['channels'],
      overlay: Overlay,
    ) =>
      keepViews(list, (channel) => {
        const { id } = channel;
        const state = states.get(id);
        const row = state && attention.get(id);
        return {
          accountId,
          channel,
          isUnconfirmed: unconfirmed.has(id),
          membership: memberships.get(id),
          state,
          seenMentions: row?.seenMentions,
          attention: attentionIn(id, row, overlay),
          memberRows: members.get(id),
          uncounted,
          pins: pins.get(id),
          unreadReplyCount: replies.get(id),
          waitingReadPosition: overlay.readPositions.get(id),
          changes: overlay.channelChanges.get(id),
          joins: overlay.joined.get(id),
          lastWrittenAt: overlay.sends.get(id)?.at(-1)?.writtenAt,
          memberChanges: overlay.memberChanges.get(id),
        };
      }),
  );

  return (directory, states, overlay, follows, opened, language) => {
    const unconfirmed = unconfirmedFor(accountId, overlay, opened);
    return viewsFor(
      listFor(directory, unconfirmed, overlay, language),
      unconfirmed,
      directory.membership,
      directory.attention,
      membersFor(directory.member),
      uncountedFor(directory.person).get('uncounted'),
      pinsFor(directory.pin, overlay),
      repliesFor(follows),
      states,
      overlay,
    );
  };
}
