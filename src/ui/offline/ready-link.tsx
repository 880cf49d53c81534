import { Backpack } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCurrent } from '@/engine/keeping/inventory';
import { t } from '../language/translate';
import { PageLink } from '../overlays/page-link';
import { useInventory } from './use-keeper';

/** Leads from a dialog to the page that says whether the device is ready to leave coverage. */
export function ReadyLink(): ReactNode {
  const documents = useInventory((inventory) => inventory.documents) ?? [];
  const counts = { whole: documents.filter(isCurrent).length, count: documents.length };
  const note = documents.length > 0 ? t('ready.documents', counts) : undefined;
  return <PageLink path="/offline" icon={Backpack} title={t('ready.title')} note={note} />;
}
