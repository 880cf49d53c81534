import { readRegistry } from '@/browser/account/registry';
import { databaseNameOf } from '@/browser/storage/names';
import { SECOND } from '@/domain/primitives/time';
import { scope } from './scope';

const SILENCE = 2 * SECOND;
// These waits and the sync that follows have to fit in one sync event.
const MAX_WAITS = 10;

async function hasVisibleTab(): Promise<boolean> {
  const tabs = await scope.clients.matchAll({ type: 'window' });
  return tabs.some(({ visibilityState }) => visibilityState === 'visible');
}

/** Waits while a tab in view is at work. Two senders that take turns each have to read all that the other wrote. */
export async function waitForBusyTabs(): Promise<void> {
  const account = (await readRegistry())?.account;
  const peers = account && new BroadcastChannel(databaseNameOf(account.id));
  let isAtWork = true;
  peers?.addEventListener('message', () => (isAtWork = true));
  for (let waits = 0; isAtWork && waits < MAX_WAITS && (await hasVisibleTab()); waits++) {
    isAtWork = false;
    await new Promise((resolve) => setTimeout(resolve, SILENCE));
  }
  peers?.close();
}
