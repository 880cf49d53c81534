export function setBadge(count: number): void {
  // Only an installed app has a badge.
  if ('setAppBadge' in navigator) navigator.setAppBadge(count).catch(() => undefined);
}
