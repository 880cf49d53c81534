import type { ReactNode } from 'react';
import type { Engine } from '@/engine/engine';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { unsentTextByChannel } from '../outbox/unsent-text';

/** Offers the unsent text for copying. Its account may be gone, as after a restore, and no other can send it. */
export function UnsentNotice({ engine }: { engine: Engine }): ReactNode {
  const text = unsentTextByChannel(useObservable(engine.view));
  return (
    text && (
      <div className="mt-5 grid gap-2 text-sm">
        <p className="text-ink-soft">{t('account.unsentNotice')}</p>
        <textarea
          readOnly
          aria-label={t('account.unsentText')}
          rows={4}
          value={text}
          className="rounded-lg border px-3 py-2"
        />
      </div>
    )
  );
}
