import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Fix } from '@/browser/position/locate';
import { MINUTE } from '@/domain/primitives/time';
import { useSetting } from '../engine-context';
import { formatMoment, formatNumber } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { inDecimal, inMinutes } from './coordinates';

export function formatDistance(metres: number): string {
  if (Math.round(metres) < 1000) return formatNumber(Math.round(metres), { style: 'unit', unit: 'meter' });
  const maximumFractionDigits = metres < 100_000 ? 1 : 0;
  return formatNumber(metres / 1000, { style: 'unit', unit: 'kilometer', maximumFractionDigits });
}

export function FixDetails({ fix }: { fix: Fix }): ReactNode {
  const time = formatMoment(fix.takenAt, useNow(MINUTE), useSetting('chat.timestampFormat'));
  return (
    <div className="flex min-w-0 items-start gap-2">
      <MapPin className="mt-0.5 size-4.5 shrink-0 text-accent-ink" />
      <div className="min-w-0 text-[0.8125rem] text-ink-soft tabular-nums">
        <p dir="ltr" className="text-page-start text-[0.9375rem] font-semibold text-ink">
          {inMinutes(fix)}
        </p>
        <p dir="ltr" className="text-page-start">
          {inDecimal(fix)}
        </p>
        <p>{t('position.accuracyAndTime', { accuracy: formatDistance(fix.accuracy), time })}</p>
      </div>
    </div>
  );
}
