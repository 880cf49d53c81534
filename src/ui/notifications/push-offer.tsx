import { useState, type ReactNode } from 'react';
import { canPush } from '@/browser/alerts/push-device';
import { enablePush } from '@/browser/alerts/push-subscription';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import type { View } from '@/engine/view/view';
import { useEngine, useLink, useView } from '../engine-context';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { useLocks } from '../locks/use-lock';
import { Banner } from '../sync/banner';

/** Whether the person has just written, or been written to, and so has an answer to wait for or to give. */
function isInConversation({ overlay, inbox }: View): boolean {
  return overlay.sends.size > 0 || inbox.some(({ kind }) => kind === 'mention' || kind === 'direct');
}

export function useOfferSeenKey(): string {
  const accountId = useView((view) => view.accountId);
  return useLocks() ? `waypost.${accountId}.push-offer-seen` : localKeys.pushOfferSeen;
}

function mayAsk(): boolean {
  // A subscription needs the service worker.
  return canPush() && Notification.permission !== 'denied' && navigator.serviceWorker.controller !== null;
}

/** Asks once on each device, and each person once where they have locks. After either answer, the switch in Settings is the only way. */
export function PushOffer(): ReactNode {
  const { commands } = useEngine();
  const accountId = useView((view) => view.accountId);
  const seenKey = useOfferSeenKey();
  const pushKey = useView(({ options, settings, pushKey }) =>
    !options.push && settings['notifications.enabled'] ? pushKey : null,
  );
  const isOnline = useLink(({ status }) => status === 'online');
  const [hasCome, setHasCome] = useState(false);
  if (useView(isInConversation) && !hasCome) setHasCome(true);
  const [isAnswered, setIsAnswered] = useState(false);
  if (!hasCome || !pushKey || !isOnline || isAnswered || readLocal(seenKey) || !mayAsk()) return null;

  const close = (): void => {
    writeLocal(seenKey, 'yes');
    setIsAnswered(true);
  };
  const accept = async (): Promise<void> => {
    close();
    await enablePush(accountId, pushKey);
    await commands.setOptions({ push: true });
    toast(t('push.turnedOn'));
  };
  return (
    <Banner action={[t('push.turnOn'), () => attempt(accept())]} onDismiss={close}>
      {t('push.offer')}
    </Banner>
  );
}
