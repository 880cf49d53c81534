import type { Tray } from '@/browser/alerts/tray';
import { SECOND } from '@/domain/primitives/time';
import type { Arrival } from '@/engine/alerts/arrivals';
import { claimArrival } from '@/engine/alerts/own-notices';
import type { Engine } from '@/engine/engine';
import { chime } from './chime';
import { findTray } from './tab-tray';

// Time for a tab that has the focus to chime, or to mark the message as read.
const WAIT_FOR_OTHER_TABS = SECOND;
// WebKit has to show a push even if a tab has notified, so there the push goes first.
const WAIT_FOR_WEBKIT_PUSH = 10 * SECOND;

function waitForOthers({ view }: Engine, tray: Tray): Promise<void> {
  const wait = tray.engine === 'webkit' && view.get().options.push ? WAIT_FOR_WEBKIT_PUSH : WAIT_FOR_OTHER_TABS;
  return new Promise((resolve) => setTimeout(resolve, wait));
}

/** Chimes or notifies, as the settings allow. It does not rely on a push, whose service may be down. */
export async function callAttention(engine: Engine, arrival: Arrival): Promise<void> {
  const wantsNotification = (): boolean => engine.view.get().settings['notifications.desktop'] && !document.hasFocus();
  const tray = wantsNotification() ? await findTray() : undefined;
  if (tray) await waitForOthers(engine, tray);

  const notice = await claimArrival(engine.store, engine.view.get(), arrival);
  if (!notice) return;
  if (tray && wantsNotification()) await tray.show(notice);
  else if (!notice.silent) chime();
}
