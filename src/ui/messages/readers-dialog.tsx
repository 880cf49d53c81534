import type { ReactNode } from 'react';
import { readersOf, type MessageView } from '@/engine/view/message-view';
import { useChannel, useEngine, useIsMetered } from '../engine-context';
import { sentences, t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { FetchStatus } from './fetch-status';
import { useFetched, type KeptAnswers } from './use-fetched';
import { Readers } from './who-dialogs';

const kept: KeptAnswers<string[]> = new WeakMap();

/** The read marks that a device holds of a crowded channel are old, so they are never shown as its readers. */
function ReadersInCrowd({ messageId }: { messageId: string }): ReactNode {
  const { messages } = useEngine();
  const fetched = useFetched(kept, messageId, () => messages.askForReaders(messageId));
  const absence = { fetching: t('message.readersFetching'), offline: t('message.readersNotOnDevice') };
  return (
    <>
      <p role="status" className="text-sm text-ink-soft">
        <FetchStatus {...fetched} absence={absence} />
      </p>
      {fetched.answer && <Readers userIds={fetched.answer.value} />}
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
