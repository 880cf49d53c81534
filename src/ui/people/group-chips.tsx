import type { ReactNode } from 'react';
import { FilterChip } from '../kit/filter-chip';
import { t } from '../language/translate';

interface GroupChipsProps {
  groups: { key: string; label: string; count?: number }[];
  /** Unset for all of them. */
  chosen: string | undefined;
  onChoose: (key: string | undefined) => void;
}

/** Picks one group of a long list, where a small one would be buried under a large one. */
export function GroupChips({ groups, chosen, onChoose }: GroupChipsProps): ReactNode {
  if (groups.length < 2) return null;
  return (
    <div role="group" aria-label={t('chats.filter')} className="flex shrink-0 gap-1.5 overflow-x-auto px-5">
      <FilterChip isChosen={chosen === undefined} onClick={() => onChoose(undefined)}>
        {t('left.all')}
      </FilterChip>
      {groups.map(({ key, label, count }) => (
        <FilterChip key={key} isChosen={key === chosen} count={count} onClick={() => onChoose(key)}>
          {label}
        </FilterChip>
      ))}
    </div>
  );
}
