import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { installOffer } from '@/browser/pwa/install';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import { IconButton, TextButton } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';

/** Null where the app is installed already, or cannot be. */
export function useInstall(): (() => void) | null {
  const offer = useObservable(installOffer);
  if (offer === 'by-hand') return () => openOverlay(({ InstallSteps }) => <InstallSteps />);
  return offer && (() => attempt(offer()));
}

/** Shown until it is dismissed. After that, the offer stays in the account menu. */
export function InstallOffer(): ReactNode {
  const install = useInstall();
  const [isDismissed, setIsDismissed] = useState(() => readLocal(localKeys.installOfferSeen) !== null);
  if (!install || isDismissed) return null;
  const dismiss = (): void => {
    writeLocal(localKeys.installOfferSeen, 'yes');
    setIsDismissed(true);
  };
  return (
    <div className="m-2 flex items-start gap-1 rounded-xl border py-1.5 ps-3 pe-1 text-[0.8125rem]">
      <p className="flex-1 py-1 text-ink-soft">
        <TextButton className="block text-accent-ink" onClick={install}>
          {t('install.action')}
        </TextButton>
        {t('install.benefit')}
      </p>
      <IconButton icon={X} label={t('install.notNow')} onClick={dismiss} />
    </div>
  );
}
