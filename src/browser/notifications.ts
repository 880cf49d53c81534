import type { MessageNotice } from '@/domain/row-sets';

export type NoticeTarget = Pick<MessageNotice, 'accountId' | 'channelId' | 'messageId'>;

/** A channel has one notification at a time. Browsers without replies show the action as a button, or not at all. */
export function showNotice(registration: ServiceWorkerRegistration, notice: MessageNotice): Promise<void> {
  const { accountId, channelId, messageId, title, body, silent } = notice;
  const options = {
    body,
    silent,
    tag: channelId,
    renotify: true,
    icon: '/icons/icon-192.png',
    data: { accountId, channelId, messageId } satisfies NoticeTarget,
    actions: [{ action: 'reply', type: 'text', title: 'Reply' }],
  };
  return registration.showNotification(title, options);
}

/** Those of one channel, or all. */
export async function closeNotices(channelId?: string): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  for (const notification of (await registration?.getNotifications?.({ tag: channelId })) ?? []) notification.close();
}

export function setBadge(count: number): void {
  // Only an installed app has one.
  if ('setAppBadge' in navigator) navigator.setAppBadge(count).catch(() => undefined);
}
