import type { ReactNode } from 'react';
import type { RowOf } from '@/domain/rows/row';
import { isGuest } from '@/domain/workspace/roles';
import { Button } from '../../kit/button';
import { t } from '../../language/translate';
import { openOverlay } from '../../overlays/overlay-host';
import { useGuestEnd } from '../../people/guest-notice';
import { Item } from '../../settings/layout';
import { GuestDialog } from './guest-dialog';

/** A guest's line in their sheet. Nothing for anyone else. */
export function GuestItem({ person, mayManage }: { person: RowOf<'person'>; mayManage: boolean }): ReactNode {
  const end = useGuestEnd(person.guestUntil);
  if (!isGuest(person.role)) return null;
  return (
    <Item title={t('guest.access')} note={end ?? t('guest.noEnd')}>
      {mayManage && (
        <Button
          small
          aria-label={t('guest.accessOf', { name: person.name })}
          onClick={() => openOverlay(() => <GuestDialog person={person} />)}
        >
          {t('profile.change')}
        </Button>
      )}
    </Item>
  );
}
