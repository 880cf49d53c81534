import { fromBase64 } from '@/domain/primitives/base64';
import { CodedError } from '@/domain/validation/errors';
import { RequestError } from '@/engine/base/failures';
import { Observable } from '@/engine/base/observable';
import { loadApi } from '../api/lazy-client';
import { localKeys, readLocal, writeLocal } from '../storage/local-storage';

/** Why push does not work although it is turned on. */
export const pushFault = new Observable<CodedError | RequestError | null>(null);

function decodeKey(key: string): Uint8Array<ArrayBuffer> {
  return fromBase64(key.replaceAll('-', '+').replaceAll('_', '/'));
}

async function subscribe(pushKey: string): Promise<PushSubscription> {
  const { pushManager } = await navigator.serviceWorker.ready;
  const options = { userVisibleOnly: true, applicationServerKey: decodeKey(pushKey) };
  // Subscribing fails while a subscription for another server's key exists.
  return pushManager.subscribe(options).catch(async () => {
    await (await pushManager.getSubscription())?.unsubscribe();
    return pushManager.subscribe(options);
  });
}

export async function enablePush(accountId: string, pushKey: string, onlyIfChanged = false): Promise<void> {
  if (Notification.permission !== 'granted' && (await Notification.requestPermission()) !== 'granted') {
    throw new CodedError('FORBIDDEN', 'push.blocked');
  }
  const subscription = await subscribe(pushKey).catch(() => {
    throw new CodedError('INTERNAL', 'push.unreachable');
  });
  const { endpoint = '', keys: { p256dh = '', auth = '' } = {} } = subscription.toJSON();
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const report = [accountId, endpoint, p256dh, timeZone].join();
  if (onlyIfChanged && readLocal(localKeys.reportedPush) === report) return;
  await (await loadApi()).accounts.setPushSubscription({ endpoint, p256dh, auth, timeZone });
  writeLocal(localKeys.reportedPush, report);
  pushFault.set(null);
}

/** Needs the server, since the browser's one subscription goes on for the other people who use it. */
export async function leaveSharedPush(): Promise<void> {
  await (await loadApi()).accounts.setPushSubscription(null);
  writeLocal(localKeys.reportedPush, '');
}

/** Runs with each connection, to renew a subscription that the browser ended or replaced, and its time zone. */
export async function renewPush(accountId: string, pushKey: string, isMetered: boolean): Promise<void> {
  try {
    await enablePush(accountId, pushKey, isMetered);
  } catch (error) {
    if (error instanceof CodedError) pushFault.set(new CodedError(error.code, 'push.noSubscription'));
    else if (error instanceof RequestError && error.refusal?.field === 'endpoint') pushFault.set(error);
    else throw error;
  }
}
