import { syncTags } from '@/browser/names';
import { setBadge, showNotice, type NoticeTarget } from '@/browser/notifications';
import { messagePath } from '@/domain/app-paths';
import { noticeSchema } from '@/domain/row-sets';
import { queueSend } from '@/engine/outbox/queue-messages';
import { readSyncState } from '@/engine/store/meta';
import type { Transaction } from '@/engine/store/transaction';
import { storeRows } from '@/engine/sync/store-rows';
import { channelViewsOf, totalUnread } from '@/engine/view/channel-view';
import { directoryOf } from '@/engine/view/directory';
import { overlayOf } from '@/engine/view/overlay';
import { readEntries } from '@/engine/outbox/table';
import { currentStore } from './current-store';
import { scope } from './scope';
import { sync } from './syncing';

async function countUnread(transaction: Transaction): Promise<number> {
  const directory = directoryOf(new Map(await transaction.entries('rows')));
  const states = new Map(await transaction.entries('channels'));
  return totalUnread(
    channelViewsOf(transaction.environment.accountId, directory, states, overlayOf(await readEntries(transaction)), []),
  );
}

/** The link may be gone again by now, and the next sync makes up for that. */
function trySync(options: { pull: boolean }): Promise<void> {
  return sync(options).catch(() => undefined);
}

async function receive(payload: unknown): Promise<void> {
  const notice = noticeSchema.parse(payload);
  const store = await currentStore();
  // It was meant for someone who has signed out here, and the server has not heard of that yet (G9).
  if (store?.environment.accountId !== notice.accountId) return;

  const windows = await scope.clients.matchAll({ type: 'window' });
  const isInUse = windows.some(({ focused }) => focused);
  const storing = store.write(async (transaction) => {
    if ((await readSyncState(transaction)).cursor !== null) await storeRows(transaction, notice.rows, 'feed');
  });
  // Neither may fail for the other: a full disk must not cost the notification.
  await Promise.allSettled([storing, isInUse || showNotice(scope.registration, notice)]);
  if (!isInUse) await trySync({ pull: true });
  setBadge(await store.read(countUnread));
}

async function reply({ accountId, channelId }: NoticeTarget, text: string): Promise<void> {
  const store = await currentStore();
  if (store?.environment.accountId !== accountId) return;
  const messageId = store.environment.newId();
  await store.writeDurably((transaction) =>
    queueSend(transaction, { kind: 'sendMessage', channelId, messageId, text, replyToId: null, attachments: [] }),
  );
  await Promise.allSettled([scope.registration.sync?.register(syncTags.messages), trySync({ pull: false })]);
}

async function reveal({ channelId, messageId }: NoticeTarget): Promise<void> {
  const path = messagePath(channelId, messageId);
  const [window] = await scope.clients.matchAll({ type: 'window' });
  // A message and not a navigation, which would reload the tab under whatever it is doing.
  window?.postMessage({ navigateTo: path });
  await (window ? window.focus() : scope.clients.openWindow(path));
}

export function listenForPush(): void {
  scope.addEventListener('push', (event) => event.waitUntil(receive(event.data?.json())));
  scope.addEventListener('notificationclick', (event: NotificationEvent & { reply?: string | null }) => {
    const target = event.notification.data as NoticeTarget;
    const text = event.reply?.trim();
    event.notification.close();
    event.waitUntil(text ? reply(target, text) : reveal(target));
  });
}
