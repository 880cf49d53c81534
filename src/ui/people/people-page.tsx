import { MessageSquare, UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { InviteDialog } from '../accounts/invite-dialog';
import { goToConversation } from '../channels/conversations';
import { useEngine, useView } from '../engine-context';
import { Button, IconButton } from '../kit/button';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { openOverlay } from '../overlays/overlay-host';
import { colleaguesIn } from './find-people';
import { PeopleList } from './people-list';
import { useIsAdmin } from './roles';

export function PeoplePage(): ReactNode {
  const engine = useEngine();
  const people = useView((view) => view.people);
  const accountId = useView((view) => view.accountId);
  const invite = useIsAdmin() && (
    <Button onClick={() => openOverlay(() => <InviteDialog />)}>
      <UserPlus className="size-4" />
      <span className="@max-md:sr-only">{t('invite.title')}</span>
    </Button>
  );
  return (
    <>
      <PageHeader title={t('people.title')} />
      <PeopleList
        label={t('people.title')}
        people={colleaguesIn(people)}
        action={invite}
        actionFor={({ id, name }) => (
          <IconButton
            icon={MessageSquare}
            label={t('people.messageNamed', { name })}
            className={id === accountId ? 'invisible' : ''}
            onClick={() => goToConversation(engine, [id])}
          />
        )}
      />
    </>
  );
}
