import { Ellipsis } from 'lucide-react';
import { memo, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { readAccounts, type Account } from '@/browser/admin/people';
import type { PlainKey } from '@/domain/language/phrase';
import type { RowOf } from '@/domain/rows/row';
import { isAdmin, mayManagePerson } from '@/domain/workspace/roles';
import { backgroundOf } from '../../accounts/background';
import { useMayBeOnline, useView } from '../../engine-context';
import { IconButton } from '../../kit/button';
import { Input } from '../../kit/input';
import { matcherOf, oncePerRow, wordsOf } from '../../kit/name-search';
import { Select } from '../../kit/select';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { openOverlay, useIsOverlayOpen } from '../../overlays/overlay-host';
import { Avatar } from '../../people/avatar';
import { peopleByName, wordsOfPerson } from '../../people/find-people';
import { Section } from '../../settings/layout';
import { LongList } from '../long-list';
import { PersonLine } from './person-line';
import { PersonMenu } from './person-menu';
import { labelOfRole } from './role-wordings';

type Person = RowOf<'person'>;

const filters: { label: PlainKey; keeps: (person: Person) => boolean }[] = [
  { label: 'settings.everyone', keeps: () => true },
  { label: 'people.unclaimed', keeps: ({ active, unclaimed }) => active && Boolean(unclaimed) },
  { label: 'admin.admins', keeps: ({ active, role }) => active && isAdmin(role) },
  { label: 'people.deactivated', keeps: ({ active }) => !active },
];

const wordsOfAccount = oncePerRow(({ login, origins }: Account) => wordsOf([login, ...origins].join(' ')));

const PersonRow = memo(function PersonRow({ person, account }: { person: Person; account?: Account }): ReactNode {
  const me = useView((view) => view.people.get(view.accountId));
  const state = !person.active ? t('people.deactivated') : person.unclaimed && t('people.unclaimed');
  return (
    <PersonLine
      name={person.name}
      details={[labelOfRole(person.role), account?.login, ...backgroundOf({ ...person, ...account })]}
      badge={state}
      before={<Avatar userId={person.id} className={`size-8 ${person.active ? '' : 'opacity-50'}`} />}
    >
      {me && mayManagePerson(me, person) && (
        <IconButton
          icon={Ellipsis}
          label={t('admin.manage', { name: person.name })}
          aria-haspopup="menu"
          className="-me-2"
          onClick={({ currentTarget }) => {
            const anchor = currentTarget.getBoundingClientRect();
            openOverlay(() => <PersonMenu anchor={anchor} person={person} manager={me} />);
          }}
        />
      )}
    </PersonLine>
  );
});

export function PeopleSection(): ReactNode {
  const everyone = useView((view) => view.people);
  const people = useMemo(() => peopleByName(everyone).filter(({ bot }) => !bot), [everyone]);
  // A login comes with a new account or a claim. A roster adds those by the hundred, so its dialog is waited for.
  const counts = useIsOverlayOpen() || [people.length, people.filter(({ unclaimed }) => unclaimed).length];
  const { value: accounts, error } = useRemote(readAccounts, [useMayBeOnline(), counts].join());
  const [typed, setTyped] = useState('');
  const [filter, setFilter] = useState('0');
  const query = useDeferredValue(typed);
  const found = useMemo(() => {
    const matches = matcherOf(query);
    return people.filter((person) => {
      const account = accounts?.get(person.id);
      const words = `${wordsOfPerson(person)} ${account ? wordsOfAccount(account) : ''}`;
      return filters[Number(filter)]?.keeps(person) && matches(words);
    });
  }, [people, accounts, filter, query]);

  return (
    <Section title={t('admin.people')}>
      <div className="flex flex-wrap items-center gap-2 px-4 py-3">
        <Input
          type="search"
          autoComplete="off"
          aria-label={t('people.find')}
          placeholder={t('people.find')}
          className="h-9! min-w-0 flex-1 basis-56"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Select
          aria-label={t('action.show')}
          options={Object.fromEntries(filters.map(({ label }, index) => [index, t(label)]))}
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <p role="status" className="text-[0.8125rem] text-ink-soft sm:basis-full">
          {found.length === 0 ? t('admin.nobody') : t('people.count', { count: found.length })}
          {error && <span className="block">{t('admin.noLogins')}</span>}
        </p>
      </div>
      {found.length > 0 && (
        <LongList key={`${filter} ${query}`} items={found}>
          {(person) => <PersonRow key={person.id} person={person} account={accounts?.get(person.id)} />}
        </LongList>
      )}
    </Section>
  );
}
