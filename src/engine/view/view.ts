import { DEFAULT_MAX_FILE_BYTES } from '@/domain/messages/files';
import type { RowOf } from '@/domain/rows/row';
import type { Presence } from '@/domain/workspace/presence';
import { resolveSettings, type Settings } from '@/domain/workspace/settings';
import { Observable } from '../base/observable';
import { withChanges } from '../base/slot-map';
import { createChannelViews, type ChannelViews } from './channel-views';
import type { Directory } from './directory';
import { followViewsOf, type FollowView } from './follows';
import { inboxOf, type InboxItem } from './inbox';
import { createRollCalls, orderViewsOf, type OrderView, type RollCall } from './orders';
import { outboxViewOf, type OutboxView } from './outbox-view';
import { overlayOf, type Overlay } from './overlay';
import { savedViewsOf, type SavedView } from './pointers';
import { keepingEqualValues, rememberEqual, rememberLast } from './remember';
import type { ReplicaData } from './replica-data';

/** What the screen shows: confirmed data plus waiting operations. */
export interface View extends ChannelViews, Pick<ReplicaData, 'options' | 'drafts' | 'uploads' | 'pages'> {
  accountId: string;
  recoverable: ReplicaData['shelf'];
  /** Undefined until its row has arrived. */
  workspace: RowOf<'workspace'> | undefined;
  maxFileBytes: number;
  pushKey: string | null;
  /** The device knows that the server has changes which it has yet to fetch. */
  isMidCatchUp: boolean;
  /** By channel, how many messages did not fit, if it was a parcel's answer that left the device so. */
  leftOut: [string, number][] | null;
  /** When a metered device was last level with the server. */
  exchangedAt: number | undefined;
  people: ReadonlyMap<string, RowOf<'person'>>;
  /** By channel, those that have ended too. */
  memberships: Directory['membership'];
  /** By the id of the root. */
  follows: ReadonlyMap<string, FollowView>;
  /** These two by the id of the message. Only its author and admins have an order's roll call. */
  orders: ReadonlyMap<string, OrderView>;
  rollCalls: ReadonlyMap<string, RollCall>;
  /** Who has the files of the messages that the person has pinned. */
  holders: Directory['holder'];
  inbox: InboxItem[];
  /** Newest first. */
  saved: SavedView[];
  settings: Settings;
  presence: Presence;
  outbox: OutboxView;
  overlay: Overlay;
}

/** Parts whose inputs have not changed stay the same objects, so that the screen can skip them. */
export function createViewBuilder(accountId: string): (data: ReplicaData, justOpened: string[] | null) => View {
  const channelsFor = createChannelViews(accountId);
  const followsFor = keepingEqualValues(followViewsOf);
  const ordersFor = keepingEqualValues(orderViewsOf);
  const rollCallsFor = createRollCalls();
  const inboxFor = rememberEqual(inboxOf);
  const savedFor = rememberEqual(savedViewsOf);
  const peopleFor = rememberLast(
    (people: View['people'], name: string | undefined, picture: string | null | undefined) => {
      if (name === undefined && picture === undefined) return people;
      const me = people.get(accountId);
      const changed = me && { ...me, name: name ?? me.name, picture: picture === undefined ? me.picture : picture };
      return withChanges(people, [[accountId, changed]]);
    },
  );
  const settingsFor = rememberLast((json: string) => resolveSettings(JSON.parse(json) as Overlay['settings']));
  const openedFor = rememberLast((stored: string[][], last: string[] | null) => (last ? [last, ...stored] : stored));
  const leftOutFor = rememberEqual(({ isMidCatchUp, cursor, leftOut }: ReplicaData['sync']) =>
    isMidCatchUp && leftOut?.cursor === cursor ? leftOut.counts : null,
  );
  const overlayFor = rememberLast(overlayOf);
  const outboxFor = rememberLast(outboxViewOf);

  return ({ directory, entries, channels, options, drafts, shelf, uploads, pages, sync }, justOpened) => {
    const [workspace] = directory.workspace.values();
    const preferences = directory.preferences.get(accountId);
    const overlay = overlayFor(entries);
    const settings = settingsFor(JSON.stringify({ ...preferences?.settings, ...overlay.settings }));
    const opened = openedFor(options.openedConversations, justOpened);
    const follows = followsFor(directory.follow, channels, overlay);
    const orders = ordersFor(directory.order, directory.membership, overlay);
    const shown = channelsFor(directory, channels, overlay, follows, opened, settings['general.language']);
    return {
      accountId,
      options,
      drafts,
      recoverable: shelf,
      uploads,
      workspace,
      maxFileBytes: workspace?.maxFileBytes ?? DEFAULT_MAX_FILE_BYTES,
      pages,
      isMidCatchUp: sync.isMidCatchUp ?? false,
      leftOut: leftOutFor(sync),
      exchangedAt: sync.exchangedAt,
      overlay,
      people: peopleFor(directory.person, overlay.profile.name, overlay.profile.picture),
      pushKey: workspace?.pushKey ?? null,
      ...shown,
      follows,
      orders,
      rollCalls: rollCallsFor(directory.rollCall, directory.answer),
      holders: directory.holder,
      memberships: directory.membership,
      inbox: inboxFor(shown.channels, follows, orders),
      saved: savedFor(directory.saved, overlay),
      settings,
      presence: overlay.presence ?? preferences?.presence ?? 'online',
      outbox: outboxFor(entries),
    };
  };
}

/** `justOpened` holds the people of the conversation that was opened last, which the disk may not know yet. */
export function createView(
  accountId: string,
  data: Observable<ReplicaData>,
  justOpened: Observable<string[] | null>,
): Observable<View> {
  const build = createViewBuilder(accountId);
  const view = new Observable(build(data.get(), justOpened.get()));
  for (const source of [data, justOpened]) source.subscribe(() => view.set(build(data.get(), justOpened.get())));
  return view;
}
