import type { ReactNode } from 'react';
import { applyUpdate } from '@/browser/pwa/updates';
import { isChannelWhole, type Inventory } from '@/engine/keeping/inventory';
import { useView } from '../engine-context';
import { useFreshness } from '../inbox/freshness';
import { useInstall } from '../install/install-offer';
import { Button } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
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
    note: files > 0 ? t('ready.outboxFiles', { count: files }) : t('ready.outboxChanges', { count: changes }),
    action: actionOf(t('action.show'), () => openOverlay(() => <OutboxPanel />)),
  };
}

function useMessagesCheck(): Check {
  const { state, asOf } = useFreshness();
  if (state === 'current') return { standing: 'good', title: t('ready.messages') };
  if (state === 'checking') return { standing: 'checking', title: t('ready.messagesChecking') };
  return { standing: asOf === t('inbox.partial') ? 'lacking' : 'risk', title: t('ready.messagesStale'), note: asOf };
}

function keptChecksOf({ documents, chosenFiles, channels }: Inventory): Check[] {
  const countedCheck = (key: 'ready.documents' | 'ready.chosen', states: boolean[]): Check => ({
    standing: states.every(Boolean) ? 'good' : 'lacking',
    title: t(key, { whole: states.filter(Boolean).length, count: states.length }),
  });
  const pinned = documents.map(({ isWhole }) => isWhole);
  const chosen = [...channels.map(isChannelWhole), ...chosenFiles.map(({ state }) => state === 'whole')];
  return [
    pinned.length > 0 ? countedCheck('ready.documents', pinned) : { standing: 'good', title: t('ready.noDocuments') },
    ...(chosen.length > 0 ? [countedCheck('ready.chosen', chosen)] : []),
  ];
}

/** What has to be so before leaving coverage. Undefined until the browser has answered. */
export function useChecks(inventory: Inventory): Check[] | undefined {
  const [device, outbox, messages] = [useDeviceChecks(), useOutboxCheck(), useMessagesCheck()];
  return device && [...keptChecksOf(inventory), messages, outbox, ...device];
}
