import { useState, type ReactNode } from 'react';
import type { RowOf } from '@/domain/rows/row';
import { VirtualList } from '../kit/virtual-list';
import { t } from '../language/translate';
import { findPeople } from './find-people';
import { PeopleSearch } from './people-search';
import { PersonLabel } from './person-label';
import { AvatarWithPresence, usePresenceLabel } from './presence';
import { showPerson } from './show-person';

type Person = RowOf<'person'>;

function PersonRow({ person, children }: { person: Person; children: ReactNode }): ReactNode {
  const { id: userId, unclaimed } = person;
  const presence = usePresenceLabel(userId);
  return (
    <div className="flex items-center rounded-lg pe-1 hover:bg-ink/5">
      <button
        type="button"
        aria-haspopup="dialog"
        className="flex min-h-14 min-w-0 flex-1 items-center gap-3 rounded-lg px-2 text-start -outline-offset-2"
        onClick={({ currentTarget }) => showPerson(userId, currentTarget.getBoundingClientRect())}
      >
        <AvatarWithPresence userId={userId} className="size-9" />
        <PersonLabel userId={userId} />
        <span className="shrink-0 text-xs text-ink-soft @max-md:sr-only">{!unclaimed && presence}</span>
      </button>
      {children}
    </div>
  );
}

interface PeopleListProps {
  label: string;
  /** In the order to show. */
  people: Person[];
  /** Under the list. */
  note?: string | false;
  /** Beside the search field. */
  action: ReactNode;
  actionFor: (person: Person) => ReactNode;
}

/** A searchable list, in which each person opens their card. Only the rows in sight are drawn. */
export function PeopleList({ label, people, note, action, actionFor }: PeopleListProps): ReactNode {
  const [query, setQuery] = useState('');
  const found = findPeople(people, query);
  return (
    <section aria-label={label} className="@container flex min-h-0 flex-1 flex-col">
      <div className="mx-auto w-full max-w-3xl px-4 pt-3 pb-1">
        <div className="flex gap-2">
          <PeopleSearch query={query} onQuery={setQuery} />
          {action}
        </div>
        <p role="status" className="mt-2 text-[0.8125rem] text-ink-soft">
          {found.length === 0 && query ? t('people.noMatch') : t('people.count', { count: found.length })}
        </p>
      </div>
      <div key={query} className="min-h-0 flex-1 overflow-y-auto px-[max(0.5rem,50%-23.5rem)] pb-3">
        <VirtualList items={found} keyOf={({ id }) => id} wholeUpTo={0}>
          {(person) => <PersonRow person={person}>{actionFor(person)}</PersonRow>}
        </VirtualList>
        {note && <p className="px-2 pt-2 text-[0.8125rem] wrap-anywhere text-ink-soft">{note}</p>}
      </div>
    </section>
  );
}
