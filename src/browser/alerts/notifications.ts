export async function closeNotices(): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  for (const notification of (await registration?.getNotifications?.()) ?? []) notification.close();
}

export function setBadge(count: number): void {
  // Only an installed app has one.
  if ('setAppBadge' in navigator) navigator.setAppBadge(count).catch(() => undefined);
}
