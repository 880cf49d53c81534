import { Bookmark, Inbox, Search, Settings, Users, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Engine } from '@/engine/engine';
import { leaveDialogFor } from '../channels/conversations';
import { DestinationList } from '../channels/destinations';
import { useEngine } from '../engine-context';
import { hasEveryWord } from '../kit/name-search';
import type { Choice } from '../kit/pick-list';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { searchFor } from '../search/visits';

type Page = [path: string, icon: LucideIcon, label: string];

/** The pages of that name, and a search for it. */
function pagesFor(engine: Engine, typed: string): Choice[] {
  const query = typed.trim();
  if (!query) return [];
  const pages: Page[] = [
    ['/inbox', Inbox, t('inbox.title')],
    ['/saved', Bookmark, t('saved.title')],
    ['/people', Users, t('people.title')],
    ['/settings', Settings, t('settings.title')],
  ];
  const search: Page = ['/search', Search, t('keyboard.searchFor', { query })];
  return [...pages.filter(([, , label]) => hasEveryWord(label, query)), search].map(([path, Icon, label]) => ({
    key: path,
    pick: () => {
      closeOverlay();
      if (path === '/search') searchFor(engine, query);
      else navigate(path);
    },
    content: () => (
      <>
        <Icon className="mx-1 size-4 shrink-0 text-ink-soft" />
        <span className="truncate">{label}</span>
      </>
    ),
  }));
}

export function Switcher(): ReactNode {
  const engine = useEngine();
  return (
    <Dialog title={t('keyboard.goTo')}>
      <DestinationList go={leaveDialogFor} furtherChoices={(typed) => pagesFor(engine, typed)} />
    </Dialog>
  );
}
