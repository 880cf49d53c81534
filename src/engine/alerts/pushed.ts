import { HIDDEN_BODY, interestOf, tagOf, wantsOrder } from '@/domain/messages/notifications';
import type { MessageNotice } from '@/domain/protocol/row-sets';
import { levelOf, type NotificationLevel } from '@/domain/workspace/notification-level';
import type { Presence } from '@/domain/workspace/presence';
import { resolveSettings, type Settings } from '@/domain/workspace/settings';
import { readSyncState } from '../store/meta';
import { readRow } from '../store/rows';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import { storePushed } from '../sync/storing/pushed-rows';
import { claimAlert } from './alert-marks';
import { readAlertView, type AlertView } from './alert-view';
import { standingOf } from './withdrawal';

/** `quiet`: nothing is to be shown, but the notice would do no harm. `hidden`: its words must not be shown. */
export type Verdict = { kind: 'alert' | 'quiet'; notice: MessageNotice } | { kind: 'hidden' };

type Facts = NonNullable<MessageNotice['message']>;

const QUIET_HOURS = ['notifications.quietHoursEnabled', 'notifications.quietHoursStart', 'notifications.quietHoursEnd'];

/**
 * The server has judged the push by the state that it knows. If the device's confirmed state would have held the push
 * back, it is out of date, as when Do not disturb was ended elsewhere. Then only its waiting changes count.
 */
async function isSilenced(
  transaction: Transaction,
  view: AlertView,
  { channelId, threadId, order, rows }: MessageNotice,
  { seq, arrivedAt, isMention, isDirect }: Facts,
): Promise<boolean> {
  const [preferences, membership, { cursor }] = await Promise.all([
    readRow(transaction, 'preferences', view.accountId),
    readRow(transaction, 'membership', channelId),
    readSyncState(transaction),
  ]);
  // The server pushes a reply only to those who follow its thread or would hear of it anyway.
  const mayBeReply = threadId !== undefined || rows.some((row) => row.kind === 'message' && row.threadId !== undefined);
  const notifies = (settings: Settings, presence: Presence, level: NotificationLevel, now: number): boolean => {
    const interest = interestOf({ settings, presence, level, isDirect, now });
    const { inAny, inMentions, inFollowed } = interest;
    const isWanted = (isMention && inMentions) || (mayBeReply && inFollowed) || (threadId === undefined && inAny);
    return settings['notifications.desktop'] && (order ? wantsOrder(interest, order) : isWanted);
  };
  const storedLevel = levelOf(membership ?? { muted: false });

  const confirmed = resolveSettings(preferences?.settings ?? {});
  const isCurrent =
    (cursor ?? 0) >= seq || notifies(confirmed, preferences?.presence ?? 'online', storedLevel, arrivedAt);
  const { settings: changed, presence = 'online', channelChanges } = view.overlay;
  const level = channelChanges.get(channelId)?.level;
  const now = transaction.environment.now();
  if (isCurrent) return !notifies(view.settings, view.presence, level ?? storedLevel, now);

  const stored = Object.entries(preferences?.settings ?? {});
  // Quiet hours are three settings, and a change to one is meant together with the others.
  const hours = QUIET_HOURS.some((key) => key in changed) ? stored.filter(([key]) => QUIET_HOURS.includes(key)) : [];
  return !notifies(resolveSettings({ ...Object.fromEntries(hours), ...changed }), presence, level ?? 'everything', now);
}

async function judge(transaction: Transaction, notice: MessageNotice): Promise<Verdict> {
  const view = await readAlertView(transaction);
  if ((await standingOf(transaction, view, notice)).kind !== 'unread') return { kind: 'hidden' };
  if (notice.message && (await isSilenced(transaction, view, notice, notice.message))) return { kind: 'hidden' };
  const waiting = resolveSettings(view.overlay.settings);
  const body = waiting['chat.messagePreview'] ? {} : HIDDEN_BODY;
  return { kind: 'alert', notice: { ...notice, ...body, silent: notice.silent || !waiting['notifications.sound'] } };
}

export function isWithdrawal({ rows }: MessageNotice): boolean {
  return rows.some((row) => row.kind === 'message' && row.deleted);
}

/** Stores what a push carries, and says what to show. Storage that is full or failing never costs an alert. */
export async function takePush(store: Store, pushed: MessageNotice, isInUse: boolean): Promise<Verdict> {
  await store.write((transaction) => storePushed(transaction, pushed.rows)).catch(() => undefined);
  if (isWithdrawal(pushed)) return { kind: 'quiet', notice: pushed };

  const verdict = await store
    .read((transaction) => judge(transaction, pushed))
    .catch((): Verdict => ({ kind: 'alert', notice: pushed }));
  if (verdict.kind !== 'alert') return verdict;
  // The tab that has the focus sees to it.
  if (isInUse) return { ...verdict, kind: 'quiet' };
  const { order } = pushed;
  const message = pushed.message && { ...pushed.message, ...(order && { arrivedAt: order.askedAt }) };
  const isFirst =
    !message || (await store.write((transaction) => claimAlert(transaction, tagOf(pushed), message)).catch(() => true));
  return isFirst ? verdict : { kind: 'hidden' };
}
