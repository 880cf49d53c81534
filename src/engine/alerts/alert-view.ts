import { resolveSettings } from '@/domain/workspace/settings';
import { readEntries } from '../outbox/table';
import type { Transaction } from '../store/transaction';
import { createChannelViews } from '../view/channel-views';
import { directoryWith } from '../view/directory';
import { followViewsOf } from '../view/follows';
import { orderViewsOf } from '../view/orders';
import { overlayOf } from '../view/overlay';
import type { View } from '../view/view';

/** What alerts go by: confirmed data plus waiting operations. */
export type AlertView = Pick<
  View,
  'accountId' | 'people' | 'channels' | 'channelsById' | 'follows' | 'orders' | 'settings' | 'presence' | 'overlay'
>;

/** For the service worker, which keeps no view in memory. */
export async function readAlertView(transaction: Transaction): Promise<AlertView> {
  const { accountId } = transaction.environment;
  const [rows, states, entries] = await Promise.all([
    transaction.entries('rows'),
    transaction.entries('channels'),
    readEntries(transaction),
  ]);
  const directory = directoryWith(undefined, rows);
  const preferences = directory.preferences.get(accountId);
  const overlay = overlayOf(entries);
  const settings = resolveSettings({ ...preferences?.settings, ...overlay.settings });
  const follows = followViewsOf(directory.follow, new Map(states), overlay);
  return {
    accountId,
    overlay,
    people: directory.person,
    ...createChannelViews(accountId)(directory, new Map(states), overlay, follows, [], settings['general.language']),
    follows,
    orders: orderViewsOf(directory.order, directory.membership, overlay),
    settings,
    presence: overlay.presence ?? preferences?.presence ?? 'online',
  };
}
