import type { ReactNode } from 'react';
import { useView } from '../engine-context';
import { FilterChip } from '../kit/filter-chip';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { filterNames, filters, inboxPath, type Filter } from './filters';

function bringIntoView(button: HTMLElement | null): void {
  button?.scrollIntoView({ block: 'nearest', inline: 'center' });
}

export function FilterBar({ chosen }: { chosen: Filter }): ReactNode {
  const [inbox, channels] = [useView((view) => view.inbox), useView((view) => view.channels)];
  return (
    <ul aria-label={t('inbox.filters')} className="mx-auto flex w-full max-w-3xl gap-1.5 overflow-x-auto px-2 md:px-4">
      {filterNames.map((name) => {
        const count = inbox.filter((item) => filters[name].matches(item, channels)).length;
        // Many a team sends no orders.
        if (name === 'orders' && count === 0 && name !== chosen) return null;
        return (
          <li key={name} className="shrink-0">
            <FilterChip
              ref={name === chosen ? bringIntoView : undefined}
              isChosen={name === chosen}
              count={count || undefined}
              onClick={() => navigate(inboxPath(name), { replace: true })}
            >
              {t(filters[name].label)}
            </FilterChip>
          </li>
        );
      })}
    </ul>
  );
}
