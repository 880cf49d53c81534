import { useEffect } from 'react';
import { tabCourier } from '@/browser/parcels/tab-parcels';
import { isCarried } from '@/engine/parcels/bag-item';
import { useEngine } from '../engine-context';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { formatPeople } from '../people/names';
import { carriedCount } from './carried-count';
import { revokedByAnswer } from './revoked-by-answer';
import { useCarried, useParcels } from './use-parcels';

/** Reminds a carrier of what they hold, and says when an answer has come, so that they can leave the signal again. */
export function useParcelNotices(): void {
  const { view } = useEngine();
  useParcels();
  const count = useCarried()?.length ?? 0;
  useEffect(() => carriedCount.set(count), [count]);
  useEffect(() => revokedByAnswer.set(false), []);
  useEffect(() => {
    const { items } = tabCourier().bag;
    let before = items.get();
    return items.subscribe(() => {
      const waited = new Set(before?.filter(({ state }) => state === 'waiting').map(({ key }) => key));
      before = items.get();
      const answered = before?.filter((item) => isCarried(item) && item.state === 'answered' && waited.has(item.key));
      const authors = [...new Set(answered?.map(({ label }) => label.accountId))];
      if (authors.length > 0 && location.pathname !== '/parcels')
        toast(t('carried.answerCame', { names: formatPeople(view.get(), authors) }));
    });
  }, [view]);
}
