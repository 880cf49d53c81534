import type { ReactNode } from 'react';
import { useView } from '../engine-context';
import { t } from '../language/translate';

/** For every member's settings. */
export function RecordNotice(): ReactNode {
  if (!useView((view) => view.workspace?.keepsRecord)) return null;
  return (
    <section aria-label={t('record.isOn')} className="rounded-xl border px-4 py-3">
      <h2 className="text-sm font-medium">{t('record.isOn')}</h2>
      <p className="text-[0.8125rem] text-ink-soft">{t('record.meaning')}</p>
    </section>
  );
}
