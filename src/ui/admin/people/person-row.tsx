import { Ellipsis } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Account } from '@/browser/admin/people';
import type { RowOf } from '@/domain/rows/row';
import { mayManagePerson } from '@/domain/workspace/roles';
import { backgroundOf, Details } from '../../accounts/background';
import { useView } from '../../engine-context';
import { IconButton } from '../../kit/button';
import { t } from '../../language/translate';
import { openOverlay } from '../../overlays/overlay-host';
import { Avatar } from '../../people/avatar';
import { PersonMenu } from './person-menu';
import { showPersonSheet } from './person-sheet';
import { labelOfRole } from './role-wordings';

interface PersonRowProps {
  person: RowOf<'person'>;
  account: Account | undefined;
  lastSync: string | undefined;
  isSelected: boolean;
  onToggle: (userId: string) => void;
}

export const PersonRow = memo(function PersonRow(props: PersonRowProps): ReactNode {
  const { person, account, lastSync, isSelected, onToggle } = props;
  const { id, name } = person;
  const me = useView((view) => view.people.get(view.accountId));
  const state = !person.active ? t('people.deactivated') : person.unclaimed && t('people.unclaimed');
  return (
    <div className={`flex min-h-13 items-center border-t pe-2 ${isSelected ? 'bg-accent/8' : ''}`}>
      <label className="flex w-11 shrink-0 cursor-pointer items-center justify-center self-stretch">
        <input
          type="checkbox"
          aria-label={t('admin.select', { name })}
          checked={isSelected}
          onChange={() => onToggle(id)}
          className="size-4.5 accent-accent"
        />
      </label>
      <div className="relative flex min-w-0 flex-1 items-center gap-3 py-2">
        <Avatar userId={id} className={`size-8 max-sm:hidden ${person.active ? '' : 'opacity-50'}`} />
        <div className="min-w-0 flex-1">
          <div className="flex flex-wrap items-center gap-x-2">
            <button
              type="button"
              aria-haspopup="dialog"
              className="truncate text-sm font-medium after:absolute after:inset-0 hover:underline"
              onClick={() => showPersonSheet(id, account?.login)}
            >
              <bdi>{name}</bdi>
            </button>
            {state && <span className="rounded-md bg-ink/6 px-1.5 text-xs leading-5 text-ink-soft">{state}</span>}
          </div>
          <Details>
            {[labelOfRole(person.role), account?.login, ...backgroundOf({ ...person, ...account }), lastSync]}
          </Details>
        </div>
      </div>
      {me && mayManagePerson(me, person) && (
        <IconButton
          icon={Ellipsis}
          label={t('admin.manage', { name })}
          aria-haspopup="menu"
          onClick={({ currentTarget }) => {
            const anchor = currentTarget.getBoundingClientRect();
            openOverlay(() => <PersonMenu anchor={anchor} person={person} manager={me} />);
          }}
        />
      )}
    </div>
  );
});
