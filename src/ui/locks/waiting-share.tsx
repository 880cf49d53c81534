import { useEffect, useState, type ReactNode } from 'react';
import { clearShared, hasShared } from '@/browser/storage/shared-items';
import { Button } from '../kit/button';
import { listen } from '../kit/events';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { navigate } from '../navigation';

/** What another app has shared belongs to no account yet, so the lock screen owns up to it. */
export function WaitingShare(): ReactNode {
  const [isWaiting, setIsWaiting] = useState(false);
  useEffect(() => {
    const look = (): void => void hasShared().then(setIsWaiting, () => undefined);
    look();
    return listen(document, ['visibilitychange'], look);
  }, []);

  async function discard(): Promise<void> {
    await clearShared();
    setIsWaiting(false);
    if (location.pathname === '/share') navigate('/', { replace: true });
  }

  return (
    isWaiting && (
      <div className="mb-4 flex items-center gap-3 rounded-xl bg-ink/5 px-4 py-3">
        <p role="status" className="min-w-0 flex-1 text-sm">
          {t('lock.shareWaits')}
        </p>
        <Button onClick={() => attempt(discard())}>{t('action.discard')}</Button>
      </div>
    )
  );
}
