import { Backpack, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCurrent } from '@/engine/keeping/inventory';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { closeOverlay } from '../overlays/overlay-host';
import { useInventory } from './use-keeper';

/** Leads from a dialog to the page that says whether the device is ready to leave coverage. */
export function ReadyLink(): ReactNode {
  const documents = useInventory((inventory) => inventory.documents) ?? [];
  const open = (): void => {
    closeOverlay();
    navigate('/offline');
  };
  return (
    <button
      type="button"
      onClick={open}
      className="flex min-h-12 items-center gap-3 rounded-xl border px-3 py-1.5 text-start text-sm hover:bg-ink/5"
    >
      <Backpack className="size-4.5 shrink-0 text-ink-soft" />
      <span className="grid flex-1">
        <span className="font-medium">{t('ready.title')}</span>
        {documents.length > 0 && (
          <span className="text-[0.8125rem] text-ink-soft">
            {t('ready.documents', {
              whole: documents.filter(isCurrent).length,
              count: documents.length,
            })}
          </span>
        )}
      </span>
      <ChevronRight className="size-4 shrink-0 text-ink-soft" />
    </button>
  );
}
