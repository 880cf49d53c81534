import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setUp } from '@/browser/admin/set-up';
import { useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Link } from '../navigation';

/** Leads an owner to the checklist, until that is dismissed. */
export function SetUpOffer(): ReactNode {
  const isDue = useView(
    ({ workspace, people, accountId }) => workspace && !workspace.isSetUp && people.get(accountId)?.role === 'owner',
  );
  return (
    isDue && (
      <div className="m-2 flex shrink-0 items-start gap-1 rounded-xl border py-1.5 ps-3 pe-1 text-[0.8125rem]">
        <Link href="/admin" className="group touch-target flex-1 py-1 text-ink-soft">
          <span className="block font-semibold text-accent-ink group-hover:underline">{t('setUp.title')}</span>
          {t('setUp.offer')}
        </Link>
        <IconButton icon={X} label={t('setUp.hide')} onClick={() => attempt(setUp.setChecklistDismissed(true))} />
      </div>
    )
  );
}
