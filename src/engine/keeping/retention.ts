import { DAY, MINUTE } from '@/domain/primitives/time';
import type { Clock } from '../base/clock';
import type { Observable } from '../base/observable';
import { forgetExpiredTexts } from '../outbox/sent-log';
import { dropHeldFile } from '../store/cache';
import { readCutoffs, type Cutoff } from '../store/cutoffs';
import { readDiagnostics } from '../store/diagnostics';
import { readOptions } from '../store/meta';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { TabSync } from '../sync/tab-sync';
import type { View } from '../view/view';
import { presumeExpired, takeBackPresumed } from './presumed-expiry';

/** A device removes this much later than the server, so a clock that is a little ahead costs nothing. */
const MARGIN = DAY;

interface Collaborators {
  store: Store;
  view: Observable<View>;
  sync: TabSync;
  ports: { clock: Clock };
  stopped: AbortSignal;
}

/** These can outlast the page that had their message. Each was used after that message came. */
async function dropLeftovers(transaction: Transaction, cutoffs: Map<string, Cutoff>): Promise<void> {
  const isDue = (channelId: string, time: number): boolean => time < (cutoffs.get(channelId)?.before ?? 0);
  const pinned = new Set((await readOptions(transaction)).keptDocuments.flatMap(({ fileIds }) => fileIds));
  for (const { id, channelId, usedAt } of await transaction.values('heldFiles'))
    if (isDue(channelId, usedAt) && !pinned.has(id)) dropHeldFile(transaction, id);
  for (const { id, content, shelvedAt } of await transaction.values('shelf'))
    if (content.kind === 'message' && content.versionOf && isDue(content.channelId, shelvedAt))
      transaction.delete('shelf', id);
}

/** While the device is in touch, the server alone says which messages have expired. */
async function applyRetention(transaction: Transaction, isLive: boolean): Promise<void> {
  const cutoffs = await readCutoffs(transaction, MARGIN);
  const { lastSyncAt } = await readDiagnostics(transaction);
  const isInTouch = isLive || transaction.environment.now() - (lastSyncAt ?? 0) < MARGIN;
  for (const channel of await transaction.values('channels')) {
    const cutoff = cutoffs.get(channel.channelId);
    if (isInTouch) await takeBackPresumed(transaction, channel);
    else if (cutoff) await presumeExpired(transaction, channel, cutoff);
  }
  await dropLeftovers(transaction, cutoffs);
  await forgetExpiredTexts(transaction, cutoffs);
}

/** Applies the rules of retention to what the device holds: now, every minute, and when the link returns. */
export function followRetention({ store, view, sync, ports, stopped }: Collaborators): void {
  const isLive = (): boolean => sync.link.state.get().status === 'online' && !view.get().options.metered;
  const run = (): void => {
    const { workspace, channels } = view.get();
    const matters = workspace?.retention ?? channels.some(({ retention, removed }) => retention ?? removed);
    if (matters && !stopped.aborted)
      store.inBackground(store.write((transaction) => applyRetention(transaction, isLive())));
  };
  let cancel = (): void => undefined;
  const repeat = (): void => {
    cancel = ports.clock.after(MINUTE, repeat);
    run();
  };
  let { status } = sync.link.state.get();
  sync.link.state.subscribe(() => {
    const before = status;
    ({ status } = sync.link.state.get());
    if (status !== before && status === 'online') run();
  });
  stopped.addEventListener('abort', () => cancel());
  repeat();
}
