import { setBadge } from '@/browser/alerts/badge';
import { findLockedPeople } from '@/browser/alerts/locked-people';
import { Tray } from '@/browser/alerts/tray';
import { readAlertView } from '@/engine/alerts/alert-view';
import { totalUnread } from '@/engine/view/channel-view';
import { currentStore } from './current-store';
import { workerTranslator } from './language';
import { scope } from './scope';

export function openTray(): Tray {
  return new Tray(scope.registration, workerTranslator, findLockedPeople);
}

export async function updateBadge(): Promise<void> {
  const view = await (await currentStore())?.read(readAlertView);
  setBadge(totalUnread(view?.channels ?? []));
}

export async function reviewNotifications(): Promise<void> {
  // Safari has no notifications outside an installed app.
  if ('getNotifications' in scope.registration) await openTray().review(await currentStore());
}
