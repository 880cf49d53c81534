import { useState, type ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';
import { VirtualList } from '../kit/virtual-list';
import { t } from '../language/translate';
import { findPeople, peopleByName } from './find-people';
import { GroupChips } from './group-chips';
import { PeopleSearch } from './people-search';

interface Group {
  key: string;
  titleOf: (count: number) => string;
  /** For its chip, if there is something shorter than the title. */
  label?: string;
  userIds: readonly string[];
}

interface PeopleGroupsProps {
  groups: Group[];
  /** One person's row. */
  children: (userId: string) => ReactNode;
}

/** By name. Anyone whose row has yet to arrive comes last, and no search finds them. */
function findAmong(people: View['people'], userIds: readonly string[], query: string): string[] {
  const wanted = new Set(userIds);
  const known = peopleByName(people).filter(({ id }) => wanted.has(id));
  const unknown = query ? [] : userIds.filter((id) => !people.has(id));
  return [...findPeople(known, query).map(({ id }) => id), ...unknown];
}

/** For the body of a dialog: people under headings, and over a crowd of them a field to find someone. */
export function PeopleGroups({ groups, children }: PeopleGroupsProps): ReactNode {
  const people = useView((view) => view.people);
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState<string>();
  const chosen = groups.find(({ key }) => key === picked)?.key;
  const isCrowd =
    query !== '' || chosen !== undefined || groups.reduce((sum, { userIds }) => sum + userIds.length, 0) > limits.crowd;
  const searched = groups.map(({ titleOf, ...group }) => {
    const userIds = findAmong(people, group.userIds, query);
    return { ...group, userIds, title: titleOf(userIds.length) };
  });
  const chips = searched.map(({ key, label, title, userIds }) =>
    label ? { key, label, count: userIds.length } : { key, label: title },
  );
  const found = searched.filter(({ key, userIds }) => key === (chosen ?? key) && (!query || userIds.length > 0));
  const lists = found.map(({ key, title, userIds }) => (
    <div key={key}>
      <h3 className="mb-1 text-sm font-semibold text-ink-soft">{title}</h3>
      <VirtualList
        aria-label={title}
        className="-mx-2"
        items={userIds}
        keyOf={(userId) => userId}
        wholeUpTo={isCrowd ? 0 : undefined}
      >
        {children}
      </VirtualList>
    </div>
  ));
  if (!isCrowd) return lists;
  return (
    <div className="-mx-5 -mb-5 flex h-[60dvh] min-h-40 shrink! grow flex-col">
      <div className="px-5">
        <PeopleSearch query={query} onQuery={setQuery} />
      </div>
      <GroupChips groups={chips} chosen={chosen} onChoose={setPicked} />
      <p role="status" className="px-5 pt-2 text-sm text-ink-soft">
        {found.length === 0 && t('people.noMatch')}
      </p>
      <div
        key={`${chosen} ${query}`}
        role="group"
        aria-label={t('app.results')}
        tabIndex={0}
        className="min-h-0 flex-1 space-y-4 overflow-y-auto px-5 pb-5 -outline-offset-2"
      >
        {lists}
      </div>
    </div>
  );
}
