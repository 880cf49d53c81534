import { SECOND } from '@/domain/primitives/time';
import { noticeSchema, type MessageNotice } from '@/domain/protocol/row-sets';
import { isWithdrawal, takePush, type Verdict } from '@/engine/alerts/pushed';
import type { Clock } from '@/engine/base/clock';
import { within } from '@/engine/base/within';
import type { Store } from '@/engine/store/store';
import { PLACEHOLDER_TAG, type Tray } from './tray';

// WebKit wants a notification within 30 seconds.
const VERDICT_TIMEOUT = 10 * SECOND;
const STORAGE_TIMEOUT = 5 * SECOND;
// Chromium ends the worker after 90 seconds of a push, and Firefox after about 60.
const SYNC_TIMEOUT = 25 * SECOND;

/** What the handling of a push needs of the service worker. */
export interface PushPorts {
  tray: Tray;
  clock: Clock;
  windows: readonly { focused: boolean }[];
  /** Null if no account is open. */
  currentStore: () => Promise<Store | null>;
  unsubscribe: () => Promise<unknown>;
  sync: (timeBudget: number) => Promise<unknown>;
}

/** Whether the browser would end the subscription over pushes like this one that show nothing. */
async function mustShowSomething({ tray, windows }: PushPorts): Promise<boolean> {
  // WebKit ends it at the third such push ever, whether or not the app is on screen.
  if (tray.engine === 'webkit') return true;
  // Firefox ends it at the sixteenth or sooner, counting those that find no tab open and leave no notification.
  if (tray.engine === 'gecko') return windows.length === 0 && (await tray.isEmpty());
  // Chromium allows a few each day, and then shows a silent notice of its own.
  return false;
}

/** Shows what the push calls for, or the least that the browser accepts. Returns the tag of the latter. */
async function present(ports: PushPorts, pushed: MessageNotice | undefined): Promise<string | undefined> {
  const { tray, clock, windows } = ports;
  const [store, locked] = await Promise.all([
    within(clock, STORAGE_TIMEOUT, ports.currentStore()),
    tray.findLockedPeople(),
  ]);
  // The server may not have heard yet that the person it is meant for has signed out here (G9).
  const own = pushed && store?.environment.accountId === pushed.accountId ? pushed : undefined;
  let verdict: Verdict = { kind: 'hidden' };
  if (store && own) {
    const isInUse = windows.some(({ focused }) => focused);
    verdict = (await within(clock, VERDICT_TIMEOUT, takePush(store, own, isInUse))) ?? { kind: 'alert', notice: own };
  } else if (pushed && locked?.has(pushed.accountId) && !isWithdrawal(pushed)) {
    // Its owner's data cannot be read now, so the server's judgement stands.
    verdict = { kind: 'alert', notice: pushed };
  }
  if (verdict.kind === 'alert') return void (await tray.show(verdict.notice));

  if (store !== undefined) await within(clock, STORAGE_TIMEOUT, tray.review(store));
  if (store === null && locked?.size === 0) void ports.unsubscribe().catch(() => undefined);
  // Where the push or the account cannot be read, a message may be waiting that the person wants to hear of.
  const isUnreadable = !pushed || store === undefined;
  if (!isUnreadable && !(await mustShowSomething(ports))) return undefined;
  if (verdict.kind === 'hidden') return tray.showPlaceholder(own).then(() => PLACEHOLDER_TAG);
  return tray.show({ ...verdict.notice, silent: true });
}

/** Ends in under a minute, whatever the link and the storage do. */
export async function receivePush(ports: PushPorts, readPayload: () => unknown): Promise<void> {
  const { tray, clock, windows } = ports;
  const pushed = await Promise.resolve()
    .then(() => noticeSchema.parse(readPayload()))
    .catch(() => undefined);
  const sparedTag = await present(ports, pushed);
  if (windows.some(({ focused }) => focused)) return;
  // The link may be gone again by now, and the next sync makes up for that.
  await within(clock, SYNC_TIMEOUT, ports.sync(SYNC_TIMEOUT));
  await within(
    clock,
    STORAGE_TIMEOUT,
    ports.currentStore().then((store) => tray.review(store, { sparedTag })),
  );
}
