import { useEffect, useState, type ReactNode } from 'react';
import { readersOf, type MessageView } from '@/engine/view/message-view';
import { useChannel, useEngine, useIsMetered, useLink, useMayBeOnline } from '../engine-context';
import { TextButton } from '../kit/button';
import { explain } from '../kit/explain';
import { sentences, t } from '../language/translate';
import { useMoment } from '../orders/use-moment';
import { Dialog } from '../overlays/dialog';
import { PeopleGroup } from './who-dialogs';

interface Outcome {
  fetched?: { userIds: string[]; at: number };
  error?: string;
}

function Readers({ userIds }: { userIds: string[] }): ReactNode {
  return <PeopleGroup title={t('message.readerCount', { count: userIds.length })} userIds={userIds} />;
}

/** The server's list, as soon as there is a link. One that was fetched outlasts a failure to update it. */
function useFetchedReaders(messageId: string): Outcome & { reload: () => void } {
  const { messages } = useEngine();
  const isOnline = useLink(({ status }) => status === 'online');
  const [round, setRound] = useState(0);
  const [outcome, setOutcome] = useState<Outcome>({});
  useEffect(() => {
    if (!isOnline) return;
    let isCurrent = true;
    messages.askForReaders(messageId).then(
      (userIds) => isCurrent && setOutcome({ fetched: { userIds, at: Date.now() } }),
      (failure: unknown) => isCurrent && setOutcome(({ fetched }) => ({ fetched, error: explain(failure) })),
    );
    return () => void (isCurrent = false);
  }, [messages, messageId, isOnline, round]);

  const reload = (): void => {
    setOutcome(({ fetched }) => ({ fetched }));
    setRound(round + 1);
  };
  return { ...outcome, reload };
}

/** The read marks that a device holds of a crowded channel are old, so they are never shown as its readers. */
function ReadersInCrowd({ messageId }: { messageId: string }): ReactNode {
  const { fetched, error, reload } = useFetchedReaders(messageId);
  const [mayBeOnline, moment] = [useMayBeOnline(), useMoment()];
  const absence = mayBeOnline ? !error && t('message.readersFetching') : t('message.readersNotOnDevice');
  return (
    <>
      <p role="status" className="text-sm text-ink-soft">
        {sentences(fetched ? t('rollCall.asOf', { time: moment(fetched.at) }) : absence, mayBeOnline && error)}
        {mayBeOnline && (fetched ?? error) && (
          <TextButton className="ms-2 text-accent-ink" onClick={reload}>
            {t(error ? 'action.tryAgain' : 'action.update')}
          </TextButton>
        )}
      </p>
      {fetched && <Readers userIds={fetched.userIds} />}
    </>
  );
}

export function ReadersDialog({ message }: { message: MessageView }): ReactNode {
  const channel = useChannel(message.channelId);
  const isPartial = useIsMetered() && !channel?.participants && !channel?.crowded;
  return (
    <Dialog
      title={t('message.whoRead')}
      description={sentences(isPartial && t('metered.readers'), t('message.whoReadHint'))}
    >
      {channel?.crowded ? (
        <ReadersInCrowd messageId={message.id} />
      ) : (
        <Readers userIds={channel ? readersOf(channel, message) : []} />
      )}
    </Dialog>
  );
}
