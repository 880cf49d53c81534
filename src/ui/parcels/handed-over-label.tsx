import type { ReactNode } from 'react';
import { t } from '../language/translate';
import { useMoment } from '../use-moment';

export function HandedOverLabel({ time }: { time: number }): ReactNode {
  return <span className="text-xs text-accent-ink">{t('parcel.handedOver', { time: useMoment()(time) })}</span>;
}
