import { useCallback, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { readAccounts, readLastSyncs, type Account } from '@/browser/admin/people';
import type { PlainKey } from '@/domain/language/phrase';
import { MINUTE } from '@/domain/primitives/time';
import type { RowOf } from '@/domain/rows/row';
import { isAdmin, isGuest } from '@/domain/workspace/roles';
import { useMayBeOnline, useView } from '../../engine-context';
import { useNow, useObservable } from '../../kit/hooks';
import { matcherOf, oncePerRow, wordsOf } from '../../kit/name-search';
import { Select } from '../../kit/select';
import { useRemote } from '../../kit/use-remote';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { useIsOverlayOpen } from '../../overlays/overlay-host';
import { peopleByName, wordsOfPerson } from '../../people/find-people';
import { Section } from '../../settings/layout';
import { ListTools } from '../list-tools';
import { wordLastSync } from './last-sync';
import { PersonRow } from './person-row';
import { loginChanges } from './person-sheet';
import { SelectionBar } from './selection-bar';

const filters: { label: PlainKey; keeps: (person: RowOf<'person'>) => boolean }[] = [
  { label: 'settings.everyone', keeps: () => true },
  { label: 'people.unclaimed', keeps: ({ active, unclaimed }) => active && Boolean(unclaimed) },
  { label: 'admin.admins', keeps: ({ active, role }) => active && isAdmin(role) },
  { label: 'admin.onlyGuests', keeps: ({ active, role }) => active && isGuest(role) },
  { label: 'people.deactivated', keeps: ({ active }) => !active },
];

const wordsOfAccount = oncePerRow(({ login, origins }: Account) => wordsOf([login, ...origins].join(' ')));

export function PeopleSection(): ReactNode {
  const everyone = useView((view) => view.people);
  const people = useMemo(() => peopleByName(everyone).filter(({ bot }) => !bot), [everyone]);
  const mayBeOnline = useMayBeOnline();
  // A login comes with a new account or a claim. A roster adds those by the hundred, so its dialog is waited for.
  const counts = [people.length, people.filter(({ unclaimed }) => unclaimed).length].join();
  const [settledCounts, setSettledCounts] = useState(counts);
  if (!useIsOverlayOpen() && counts !== settledCounts) setSettledCounts(counts);
  const { value: accounts, error } = useRemote(
    readAccounts,
    [mayBeOnline, settledCounts, useObservable(loginChanges)].join(),
  );
  // The ages are as of the answer. Counted on from there, someone who is still syncing would seem to have stopped.
  const { value: syncs } = useRemote(
    async () => ({ times: await readLastSyncs(), askedAt: Date.now() }),
    [mayBeOnline, settledCounts, useNow(5 * MINUTE)].join(),
  );
  const [typed, setTyped] = useState('');
  const [filter, setFilter] = useState('0');
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const toggle = useCallback((id: string) => {
    setSelected((before) => {
      const after = new Set(before);
      if (!after.delete(id)) after.add(id);
      return after;
    });
  }, []);
  const query = useDeferredValue(typed);
  const found = useMemo(() => {
    const matches = matcherOf(query);
    return people.filter((person) => {
      const account = accounts?.get(person.id);
      const words = `${wordsOfPerson(person)} ${account ? wordsOfAccount(account) : ''}`;
      return filters[Number(filter)]?.keeps(person) && matches(words);
    });
  }, [people, accounts, filter, query]);

  const status = (
    <>
      {found.length === 0 ? t('admin.nobody') : t('people.count', { count: found.length })}
      {error && <span className="block">{t('admin.noLogins')}</span>}
    </>
  );
  return (
    <Section title={t('admin.people')}>
      <div>
        <ListTools label={t('people.find')} query={typed} onQuery={setTyped} status={status}>
          <Select
            aria-label={t('action.show')}
            options={Object.fromEntries(filters.map(({ label }, index) => [index, t(label)]))}
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        </ListTools>
        <SelectionBar found={found} selected={selected} onChange={setSelected} />
        <VirtualList items={found} keyOf={({ id }) => id}>
          {(person) => (
            <PersonRow
              person={person}
              account={accounts?.get(person.id)}
              lastSync={
                syncs && !person.unclaimed ? wordLastSync(syncs.times.get(person.id), syncs.askedAt) : undefined
              }
              isSelected={selected.has(person.id)}
              onToggle={toggle}
            />
          )}
        </VirtualList>
      </div>
    </Section>
  );
}
