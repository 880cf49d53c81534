import { useEffect, useState, type ReactNode } from 'react';
import { applyUpdate } from '@/browser/pwa/updates';
import { SECOND } from '@/domain/primitives/time';
import { isChannelWhole, isCurrent, type Inventory } from '@/engine/keeping/inventory';
import { countRecordings } from '@/engine/recordings/recordings';
import { useEngine, useView } from '../engine-context';
import { useFreshness } from '../inbox/freshness';
import { useInstall } from '../install/install-offer';
import { Button } from '../kit/button';
import { useNow, useObservable } from '../kit/hooks';
import { attempt, toast } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { OutboxPanel } from '../outbox/outbox-panel';
import { openOverlay } from '../overlays/overlay-host';
import { useDeviceState } from './use-device-state';

export interface Check {
  /** A `risk` does not keep the device from being ready. */
  standing: 'good' | 'checking' | 'risk' | 'lacking';
  title: string;
  note?: string;
  action?: ReactNode;
}

function actionOf(label: string, run: () => void): ReactNode {
  return (
    <Button small onClick={run}>
      {label}
    </Button>
  );
}

async function askToPersist(): Promise<void> {
  if (!(await navigator.storage.persist())) toast(t('ready.storageRefused'));
}

function useDeviceChecks(): Check[] | undefined {
  const [device, update, install] = [useDeviceState(), useObservable(applyUpdate), useInstall()];
  if (!device) return undefined;
  const app: Record<typeof device.app, Check> = {
    impossible: { standing: 'lacking', title: t('ready.appMissing'), note: t('ready.appImpossible') },
    installing: { standing: 'lacking', title: t('ready.appMissing'), note: t('ready.appInstalling') },
    installed: update
      ? { standing: 'lacking', title: t('ready.appOutdated'), action: actionOf(t('action.update'), update) }
      : { standing: 'good', title: t('ready.app'), action: install && actionOf(t('install.action'), install) },
  };
  const ask = device.isPersistent === false && actionOf(t('ready.storageAsk'), () => attempt(askToPersist()));
  const storage: Check = device.isPersistent
    ? { standing: 'good', title: t('ready.storage') }
    : { standing: 'risk', title: t('ready.storageAtRisk'), note: t('ready.storageHint'), action: ask };
  return [app[device.app], storage];
}

function useOutboxCheck(): Check {
  const changes = useView(({ outbox }) => outbox.items.length);
  const files = useView(
    ({ uploads }) => [...uploads.values()].filter(({ messageId, isThumbnail }) => messageId && !isThumbnail).length,
  );
  if (changes + files === 0) return { standing: 'good', title: t('ready.outbox') };
  return {
    standing: 'lacking',
    title: t('ready.outboxWaiting'),
    note: sentences(
      changes > 0 && t('ready.outboxChanges', { count: changes }),
      files > 0 && t('ready.outboxFiles', { count: files }),
    ),
    action: actionOf(t('action.show'), () => openOverlay(() => <OutboxPanel />)),
  };
}

/** Voice notes wait in their composers, and not in the outbox. Undefined until they are counted. */
function useRecordingChecks(): Check[] | undefined {
  const { store } = useEngine();
  const [count, setCount] = useState<number>();
  const now = useNow(SECOND);
  useEffect(() => void countRecordings(store).then(setCount, () => setCount(0)), [store, now]);
  if (count === undefined) return undefined;
  return count > 0
    ? [{ standing: 'lacking', title: t('signOut.recordings', { count }), note: t('ready.recordingsHint') }]
    : [];
}

function useMessagesCheck(): Check {
  const { state, asOf, isPartial } = useFreshness();
  if (state === 'current') return { standing: 'good', title: t('ready.messages') };
  if (state === 'checking') return { standing: 'checking', title: t('ready.messagesChecking') };
  return { standing: isPartial ? 'lacking' : 'risk', title: t('ready.messagesStale'), note: asOf };
}

function keptChecksOf({ documents, orders, chosenFiles, channels }: Inventory): Check[] {
  const countedCheck = (key: 'ready.documents' | 'ready.orders' | 'ready.chosen', states: boolean[]): Check => ({
    standing: states.every(Boolean) ? 'good' : 'lacking',
    title: t(key, { whole: states.filter(Boolean).length, count: states.length }),
  });
  const pinned = documents.map(isCurrent);
  const note = documents.some(({ nextRevisionId }) => nextRevisionId) ? t('revision.coming') : undefined;
  const ordered = orders.map(({ isWhole }) => isWhole);
  const chosen = [...channels.map(isChannelWhole), ...chosenFiles.map(({ state }) => state === 'whole')];
  return [
    pinned.length > 0
      ? { ...countedCheck('ready.documents', pinned), note }
      : { standing: 'good', title: t('ready.noDocuments') },
    ...(ordered.length > 0 ? [countedCheck('ready.orders', ordered)] : []),
    ...(chosen.length > 0 ? [countedCheck('ready.chosen', chosen)] : []),
  ];
}

/** What has to be so before leaving coverage. Undefined until the browser has answered. */
export function useChecks(inventory: Inventory): Check[] | undefined {
  const [device, outbox, messages] = [useDeviceChecks(), useOutboxCheck(), useMessagesCheck()];
  const recordings = useRecordingChecks();
  return device && recordings && [...keptChecksOf(inventory), messages, outbox, ...recordings, ...device];
}
