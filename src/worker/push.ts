import { findLockedPeople } from '@/browser/alerts/locked-people';
import { receivePush } from '@/browser/alerts/receive-push';
import { targetIn } from '@/browser/alerts/tray';
import { systemClock } from '@/browser/ports/create-ports';
import { syncTags } from '@/browser/storage/names';
import { messagePath } from '@/domain/protocol/app-paths';
import { plainSend } from '@/domain/protocol/packed-batch';
import { trimMessage } from '@/domain/text/clean';
import type { NoticeTarget } from '@/engine/alerts/withdrawal';
import { queueAction } from '@/engine/queue/actions';
import { queueSend } from '@/engine/queue/messages';
import type { Transaction } from '@/engine/store/transaction';
import { openTray, updateBadge } from './alerts';
import { currentStore } from './current-store';
import { scope } from './scope';
import { sync } from './syncing';

async function receive({ data }: PushEvent): Promise<void> {
  await receivePush(
    {
      tray: openTray(),
      clock: systemClock,
      windows: await scope.clients.matchAll({ type: 'window', includeUncontrolled: true }),
      currentStore,
      unsubscribe: async () => (await scope.registration.pushManager.getSubscription())?.unsubscribe(),
      sync: (timeBudget) => sync({ pull: true, timeBudget }),
    },
    () => data?.json(),
  );
  await updateBadge();
}

/** It is saved first, so it works offline too. */
async function answer({ accountId }: NoticeTarget, queue: (transaction: Transaction) => Promise<void>): Promise<void> {
  const store = await currentStore();
  if (store?.environment.accountId !== accountId) return;
  await store.writeDurably(queue);
  await Promise.allSettled([scope.registration.sync?.register(syncTags.messages), sync({ pull: false })]);
}

function reply(target: NoticeTarget, text: string): Promise<void> {
  const { channelId, threadId } = target;
  return answer(target, (transaction) => {
    const messageId = transaction.environment.newId();
    return queueSend(transaction, { kind: 'sendMessage', channelId, messageId, text, threadId, ...plainSend });
  });
}

function acknowledge(target: NoticeTarget, wording: number): Promise<void> {
  const { channelId, messageId } = target;
  return answer(target, (transaction) =>
    queueAction(transaction, { kind: 'acknowledge', channelId, messageId, wording }),
  );
}

async function reveal(target: NoticeTarget | undefined): Promise<void> {
  const path = target ? messagePath(target.channelId, target.messageId, target.threadId) : '/chat';
  const [window] = await scope.clients.matchAll({ type: 'window' });
  // The tab navigates by itself, since `navigate()` would reload it.
  window?.postMessage({ navigateTo: path, accountId: target?.accountId });
  if (window) return void (await window.focus());
  const isLocked = target && (await findLockedPeople())?.has(target.accountId);
  await scope.clients.openWindow(isLocked ? `${path}#for=${target.accountId}` : path);
}

export function listenForPush(): void {
  scope.addEventListener('push', (event) => event.waitUntil(receive(event)));
  scope.addEventListener('notificationclick', (event: NotificationEvent & { reply?: string | null }) => {
    const target = targetIn(event.notification);
    const text = trimMessage(event.reply ?? '');
    event.notification.close();
    if (target?.order && event.action === 'acknowledge') event.waitUntil(acknowledge(target, target.order.wording));
    else event.waitUntil(target && text ? reply(target, text) : reveal(target));
  });
}
