import type { ReactNode } from 'react';
import { setUp } from '@/browser/admin/set-up';
import { useMayBeOnline, useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { attempt } from '../../kit/toast';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { useIsOverlayOpen } from '../../overlays/overlay-host';
import { Checklist } from './checklist';
import { DefaultChannelsSection } from './default-channels';
import { IdentitySection } from './identity';

export function WorkspacePage(): ReactNode {
  const isSetUp = useView((view) => view.workspace?.isSetUp);
  // A dialog that closes may have made an invitation, and someone may have joined.
  const trigger = [useMayBeOnline(), useIsOverlayOpen(), useView((view) => view.people.size)].join();
  const remote = useRemote(setUp.read, trigger);
  return (
    <>
      {!isSetUp && <Checklist progress={remote.value} />}
      <IdentitySection />
      <DefaultChannelsSection saved={remote.value?.defaultChannelIds} error={remote.error} reload={remote.reload} />
      {isSetUp && (
        <Button className="justify-self-start" onClick={() => attempt(setUp.setChecklistDismissed(false))}>
          {t('setUp.show')}
        </Button>
      )}
    </>
  );
}
