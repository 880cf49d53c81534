import type { ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessagePlace } from '@/engine/keeping/inventory';
import type { MessageView } from '@/engine/view/message-view';
import type { PinView } from '@/engine/view/pointers';
import { useMessagesAt, useView } from '../engine-context';
import { Attachments } from '../files/attachments';
import { messageIn } from '../inbox/pointed-message';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { HoldersButton } from './holders';
import { useInventory } from './use-keeper';

function OutdatedCopy({ place }: { place: MessagePlace }): ReactNode {
  const message = messageIn(useMessagesAt([place])[0]);
  return (
    message && (
      <div
        data-testid="outdated-copy"
        className="grid w-full grid-cols-1 rounded-lg border border-warning px-2.5 pt-2 pb-1"
      >
        <p className="font-medium">{t('revision.outdatedCopy', { number: message.revision?.number ?? 1 })}</p>
        <Attachments message={message} />
      </div>
    )
  );
}

/** Under a pinned document: the outdated copy that stands in for it, a revision on its way, and who holds it. */
export function DocumentNotes({ pin, message }: { pin: PinView; message: MessageView }): ReactNode {
  const outdated = useInventory(
    ({ documents }) => documents.find(({ messageId }) => messageId === message.id)?.outdated,
  );
  const nextId = useInventory(
    ({ documents }) => documents.find(({ messageId }) => messageId === message.id)?.nextRevisionId,
  );
  const isOwnPin = useView(({ accountId }) => pin.pinnedBy === accountId);
  const isBeingReplaced = useView(({ outbox }) =>
    outbox.items.some(
      ({ entry: { action }, standing }) =>
        action.kind === 'sendMessage' && action.revisionOf === message.id && standing !== 'failed',
    ),
  );
  if (message.attachments.length === 0) return null;
  return (
    <div className="flex flex-col items-start gap-1.5 pt-1 text-[0.8125rem] empty:hidden">
      {outdated && <OutdatedCopy place={outdated} />}
      {nextId && (
        <p data-testid="next-revision" className="w-full rounded-lg border border-warning px-2.5 py-2 font-medium">
          {t('revision.coming')}{' '}
          <Link href={messagePath(message.channelId, nextId)} className="text-accent-ink underline underline-offset-2">
            {t('revision.seeNext')}
          </Link>
        </p>
      )}
      {isBeingReplaced && !nextId && <p className="text-ink-soft">{t('revision.queued')}</p>}
      {isOwnPin && <HoldersButton message={message} />}
    </div>
  );
}
