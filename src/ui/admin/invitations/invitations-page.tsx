import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import { InviteDialog } from '../../accounts/invite-dialog';
import { useMayBeOnline, useView } from '../../engine-context';
import { Button, onSingleClick } from '../../kit/button';
import { formatDuration } from '../../kit/format';
import { useNow } from '../../kit/hooks';
import { attempt } from '../../kit/toast';
import { callServer, useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { openOverlay, useIsOverlayOpen } from '../../overlays/overlay-host';
import { nameOf } from '../../people/names';
import { Item, Section } from '../../settings/layout';

export function InvitationsPage(): ReactNode {
  const people = useView((view) => view.people);
  const now = useNow(MINUTE);
  // A dialog that closes may have made one, and a person who joins has used one up.
  const trigger = [useMayBeOnline(), useIsOverlayOpen(), people.size].join();
  const { value, error, reload } = useRemote((accounts) => accounts.invites(), trigger);
  return (
    <Section title={t('invite.open')}>
      {value?.map(({ id, createdBy, expiresAt }) => (
        <Item
          key={id}
          title={createdBy ? t('invite.from', { name: nameOf({ people }, createdBy) }) : t('invite.fromOperator')}
          note={t('invite.expires', { duration: formatDuration(expiresAt - now) })}
        >
          <Button
            small
            aria-label={t('invite.revoke')}
            onClick={onSingleClick(() => attempt(callServer((accounts) => accounts.revokeInvite(id)).then(reload)))}
          >
            {t('token.revoke')}
          </Button>
        </Item>
      ))}
      <Item note={error ?? (value?.length === 0 ? t('invite.none') : undefined)}>
        <Button small onClick={() => openOverlay(() => <InviteDialog />)}>
          {t('invite.new')}
        </Button>
      </Item>
    </Section>
  );
}
