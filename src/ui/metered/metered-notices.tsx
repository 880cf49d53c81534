import { useState, type ReactNode } from 'react';
import { linkSpeed } from '@/browser/api/link-speed';
import { useEngine, useIsMetered } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { BudgetWarning } from '../meter/budget-warning';
import { Banner } from '../sync/banner';
import { openMeteredDialog } from './metered-dialog';
import { mayOfferMetered, pauseMeteredOffer, setMetered } from './switching';

function asksToSaveData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

function MeteredOffer(): ReactNode {
  const engine = useEngine();
  const isSlow = useObservable(linkSpeed.isSlow);
  const [isDismissed, setIsDismissed] = useState(false);
  if (useIsMetered() || isDismissed || !(isSlow || asksToSaveData()) || !mayOfferMetered()) return null;

  const dismiss = (): void => {
    pauseMeteredOffer();
    setIsDismissed(true);
  };
  // The dialog says what changes, urgent messages included, and has the way back.
  const accept = (): void => attempt(setMetered(engine, true).then(openMeteredDialog));
  return (
    <Banner action={[t('push.turnOn'), accept]} onDismiss={dismiss}>
      {t(isSlow ? 'metered.offerSlow' : 'metered.offerSaveData')}
    </Banner>
  );
}

export function MeteredNotices(): ReactNode {
  return (
    <section aria-label={t('metered.title')} className="shrink-0 empty:hidden">
      <BudgetWarning />
      <MeteredOffer />
    </section>
  );
}
