import { useState, type ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import { CodedError } from '@/domain/validation/errors';
import { findHeldMessageAtTime } from '@/engine/search/held-date';
import { useChannel, useEngine, useMayBeOnline } from '../engine-context';
import { Field, Form } from '../kit/form';
import { useIsMounted } from '../kit/hooks';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { dateOf, startOfDate } from './days';

export function GoToDateDialog({ channelId }: { channelId: string }): ReactNode {
  const { store, messages } = useEngine();
  const channel = useChannel(channelId);
  const mayBeOnline = useMayBeOnline();
  const [today] = useState(() => dateOf(Date.now()));
  // Someone who has closed the dialog has given up on a slow answer.
  const isOpen = useIsMounted();

  const go = async (valueOf: (field: string) => string): Promise<void> => {
    const time = startOfDate(valueOf('date'));
    if (time === undefined) throw new CodedError('BAD_USER_INPUT', 'goToDate.missing', 'date');
    let messageId = channel && (await store.read((transaction) => findHeldMessageAtTime(transaction, channel, time)));
    if (messageId === undefined) {
      if (!mayBeOnline) throw new CodedError('NOT_FOUND', 'goToDate.offline');
      messageId = await messages.askForMessageAtTime(channelId, time);
    }
    if (messageId === null) throw new CodedError('NOT_FOUND', 'goToDate.empty');
    if (!isOpen.current) return;
    closeOverlay();
    navigate(messagePath(channelId, messageId));
  };

  return (
    <Dialog title={t('goToDate.title')}>
      <Form onSubmit={go} submitLabel={t('goToDate.go')} busyLabel={t('goToDate.looking')}>
        <Field
          type="date"
          name="date"
          label={t('goToDate.date')}
          hint={t('goToDate.hint')}
          defaultValue={today}
          max={today}
          data-autofocus
        />
      </Form>
    </Dialog>
  );
}
