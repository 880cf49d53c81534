import { Bookmark, Inbox, Search, Settings, Users, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { leaveDialogFor } from '../channels/conversations';
import { DestinationList } from '../channels/destinations';
import { hasEveryWord } from '../kit/name-search';
import type { Choice } from '../kit/pick-list';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

type Page = [path: string, icon: LucideIcon, label: string];

/** The pages of that name, and a search for it. */
function pagesFor(typed: string): Choice[] {
  const query = typed.trim();
  if (!query) return [];
  const pages: Page[] = [
    ['/inbox', Inbox, t('inbox.title')],
    ['/saved', Bookmark, t('saved.title')],
    ['/people', Users, t('people.title')],
    ['/settings', Settings, t('settings.title')],
  ];
  const search: Page = [`/search?${new URLSearchParams({ q: query })}`, Search, t('keyboard.searchFor', { query })];
  return [...pages.filter(([, , label]) => hasEveryWord(label, query)), search].map(([path, Icon, label]) => ({
    key: path,
    pick: () => {
      closeOverlay();
      navigate(path);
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
  return (
    <Dialog title={t('keyboard.goTo')}>
      <DestinationList go={leaveDialogFor} furtherChoices={pagesFor} />
    </Dialog>
  );
}
