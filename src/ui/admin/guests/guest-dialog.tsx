import { useState, type ReactNode } from 'react';
import { listGuestChannelIds, setGuestAccess } from '@/browser/admin/guests';
import type { RowOf } from '@/domain/rows/row';
import { InviteChannels } from '../../accounts/invite-channels';
import { useView } from '../../engine-context';
import { Form } from '../../kit/form';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay } from '../../overlays/overlay-host';
import { TryAgain } from '../unanswered';
import { dayOf, endOf, LastDayField } from './last-day-field';

function GuestForm({ person, channelIds }: { person: RowOf<'person'>; channelIds: string[] }): ReactNode {
  // Only what is changed here is sent, so that another admin's changes of the meantime stand.
  const [before] = useState({ channelIds, until: person.guestUntil });
  const [chosen, setChosen] = useState(channelIds);
  const hidden = useView(({ channelsById }) => chosen.filter((id) => !channelsById.has(id)).length);

  async function save(valueOf: (field: string) => string): Promise<void> {
    const day = valueOf('guestUntil');
    await setGuestAccess({
      userId: person.id,
      guestUntil: day === dayOf(before.until) ? undefined : endOf(day),
      add: chosen.filter((id) => !before.channelIds.includes(id)),
      remove: before.channelIds.filter((id) => !chosen.includes(id)),
    });
    closeOverlay();
  }

  return (
    <Form onSubmit={save} submitLabel={t('action.save')} busyLabel={t('app.oneMoment')}>
      <InviteChannels isForGuest chosen={chosen} onChange={setChosen} />
      {hidden > 0 && <p className="text-[0.8125rem] text-ink-soft">{t('guest.hiddenChannels', { count: hidden })}</p>}
      <LastDayField until={before.until} />
    </Form>
  );
}

export function GuestDialog({ person }: { person: RowOf<'person'> }): ReactNode {
  const { value, error, reload } = useRemote(() => listGuestChannelIds(person.id));
  return (
    <Dialog title={t('guest.accessOf', { name: person.name })}>
      {value ? (
        <GuestForm person={person} channelIds={value} />
      ) : (
        <div role="status" className="flex items-center justify-between gap-3 text-sm text-ink-soft">
          {error ?? t('app.oneMoment')}
          {error && <TryAgain reload={reload} />}
        </div>
      )}
    </Dialog>
  );
}
