import { LogOut, UserCheck, UserCog, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PeopleAction } from '@/browser/admin/people';
import { mayGiveRole, roles } from '@/domain/workspace/roles';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { sentences, t } from '../../language/translate';
import { Menu, MenuItem, MenuSeparator } from '../../overlays/menu';
import { openOverlay } from '../../overlays/overlay-host';
import { describeChange, roleWordings } from './role-wordings';
import { SeveralDialog } from './several-dialog';

interface SelectionBarProps {
  found: { id: string }[];
  /** It outlasts a search, so that people can be gathered from several. */
  selected: ReadonlySet<string>;
  onChange: (selected: ReadonlySet<string>) => void;
}

export function SelectionBar({ found, selected, onChange }: SelectionBarProps): ReactNode {
  const me = useView((view) => view.people.get(view.accountId));
  const hasAll = found.length > 0 && found.every(({ id }) => selected.has(id));

  function toggleFound(): void {
    const after = new Set(selected);
    for (const { id } of found) after[hasAll ? 'delete' : 'add'](id);
    onChange(after);
  }

  function openMenu(anchor: DOMRect): void {
    const item = (
      icon: typeof LogOut,
      label: string,
      hint: string,
      action: PeopleAction,
      { title, userIds } = { title: label, userIds: [...selected] },
    ): ReactNode => {
      const onEnd = (left: string[]): void => onChange(new Set(left));
      const dialog = <SeveralDialog {...{ title, label, hint, action, userIds, onEnd }} />;
      return (
        <MenuItem key={label} icon={icon} danger={icon === UserX} onSelect={() => openOverlay(() => dialog)}>
          {label}
        </MenuItem>
      );
    };
    const others = [...selected].filter((id) => id !== me?.id);
    openOverlay(() => (
      <Menu anchor={anchor} label={t('admin.actions')} subject={t('people.count', { count: selected.size })}>
        {roles
          .filter((role) => me && mayGiveRole(me, role))
          .map((role) => item(UserCog, t(roleWordings[role].make), describeChange(role), { action: 'SET_ROLE', role }))}
        <MenuSeparator />
        {item(LogOut, t('admin.signOutAll'), t('admin.signOutAllHint'), { action: 'SIGN_OUT' })}
        {item(UserCheck, t('admin.reactivate'), t('admin.reactivateHint'), { action: 'REACTIVATE' })}
        {others.length > 0 &&
          item(
            UserX,
            t('admin.deactivate'),
            sentences(t('admin.deactivateHint'), others.length < selected.size && t('admin.youAreLeftOut')),
            { action: 'DEACTIVATE' },
            { title: t('admin.deactivateSeveral', { count: others.length }), userIds: others },
          )}
      </Menu>
    ));
  }

  if (found.length === 0 && selected.size === 0) return null;
  return (
    <div className="sticky top-0 z-10 flex min-h-12 flex-wrap items-center gap-x-2 border-t bg-ground pe-3 text-sm">
      <label className="flex min-h-11 flex-1 cursor-pointer items-center">
        <span className="flex w-11 shrink-0 justify-center">
          <input
            type="checkbox"
            aria-label={t('admin.selectAll')}
            checked={hasAll}
            onChange={toggleFound}
            className="size-4.5 accent-accent"
          />
        </span>
        {selected.size > 0 ? t('admin.selected', { count: selected.size }) : t('admin.selectAll')}
      </label>
      {selected.size > 0 && (
        <span className="ms-auto flex gap-2 py-1">
          <Button small look="quiet" onClick={() => onChange(new Set())}>
            {t('action.cancel')}
          </Button>
          <Button
            small
            look="primary"
            aria-haspopup="menu"
            onClick={({ currentTarget }) => openMenu(currentTarget.getBoundingClientRect())}
          >
            {t('admin.actions')}
          </Button>
        </span>
      )}
    </div>
  );
}
