import { Fragment, useState, type ReactNode } from 'react';
import { remainingWait } from '@/engine/base/wait';
import { uploadsOfMessage } from '@/engine/files/upload';
import { AWAITS_TARGET, isDelivery, isEntryOf, type Entry } from '@/engine/outbox/entry';
import { findWorkNeeding } from '@/engine/queue/discard';
import type { LinkState } from '@/engine/sync/connection/link';
import { isInTrouble, type OutboxItem } from '@/engine/view/outbox-view';
import { ConflictDialog } from '../conflicts/conflict-dialog';
import { useEngine, useIsMetered, useLink, useView } from '../engine-context';
import { FileName } from '../files/file-name';
import { UploadProgress } from '../files/upload-progress';
import { Button, onSingleClick } from '../kit/button';
import { CopyButton } from '../kit/clipboard';
import { formatDuration } from '../kit/format';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { chatPath, navigate } from '../navigation';
import { openOverlay } from '../overlays/overlay-host';
import { handedOverAt } from '../parcels/handed-over';
import { HandedOverLabel } from '../parcels/handed-over-label';
import { useTabMemory } from '../tab-memory';
import { titleOf } from './action-wording';
import { DiscardWarning } from './discard-warning';
import { OutboxEditor } from './outbox-editor';
import { explainLostChannel, mayRetry, reasonOf, textOf } from './wording';

function progressOf(item: OutboxItem, awaitsFiles: boolean, link: LinkState, now: number): string {
  const { entry, standing } = item;
  if (standing === 'sending')
    return entry.attempts > 1 ? t('outbox.attempt', { count: entry.attempts }) : t('outbox.sending');
  if (entry.state === 'refused' || standing === 'blocked' || standing === 'conflict') return reasonOf(item);
  if (handedOverAt(item) !== undefined && (link.status === 'offline' || link.status === 'paused'))
    return t('outbox.waitsForAnswer');
  if (link.status === 'paused') return t('outbox.held');
  if (link.status === 'signed-out' || link.status === 'intercepted') return t('outbox.waitsForSignIn');

  if (entry.state === AWAITS_TARGET) return t('outbox.waitsForTarget');
  if (awaitsFiles) return entry.awaitsFiles ? t('status.waitingForFiles') : t('outbox.waitsForEarlierFiles');

  const reason = reasonOf(item) || (link.status === 'offline' ? t('outbox.waitsForConnection') : t('outbox.waits'));
  const wait = Math.max(remainingWait(entry, now), (link.nextTryAt ?? 0) - now);
  return wait > 0 ? t('outbox.nextTry', { reason, duration: formatDuration(wait) }) : reason;
}

/** Has each upload's controls, since after leaving a channel the outbox is the only place to resume it. */
function FileLines({ messageId, showsUploads }: { messageId: string; showsUploads: boolean }): ReactNode {
  const uploads = useView((view) => view.uploads);
  return uploadsOfMessage(uploads, messageId).map((upload) => (
    <Fragment key={upload.id}>
      <FileName name={upload.name} className="text-sm" />
      {showsUploads && (
        <div className="-mx-2.5 -mb-2">
          <UploadProgress files={[upload]} />
        </div>
      )}
    </Fragment>
  ));
}

interface OutboxRowProps {
  item: OutboxItem;
  queuePosition: number | null;
  now: number;
  /** Its entry has left the outbox while it was being edited. */
  isGone: boolean;
  isEditing: boolean;
  onEditing: (isEditing: boolean) => void;
}

export function OutboxRow({ item, queuePosition, now, isGone, isEditing, onEditing }: OutboxRowProps): ReactNode {
  const engine = useEngine();
  const { entry } = item;
  const title = useView((view) => titleOf(view, entry.action));
  const awaitsFiles = useView(({ outbox }) => outbox.awaitingFiles.has(entry));
  const progress = useLink((link) => (isGone ? t('outbox.gone') : progressOf(item, awaitsFiles, link, now)));
  const lostChannel = useView((view) =>
    entry.state === 'refused' && 'channelId' in entry.action ? explainLostChannel(view, entry.action.channelId) : null,
  );
  // Each of its files says what it waits for, and has a button that names its cost.
  const isUpToFiles = useIsMetered() && entry.awaitsFiles === true && !isInTrouble(item);
  const items = useView((view) => view.outbox.items);
  const [isWarned, setIsWarned] = useState(false);
  const findDependents = (): Entry[] =>
    findWorkNeeding(
      entry,
      items.map((other) => other.entry),
    );
  const dependents = isWarned ? findDependents() : [];
  const { edits } = useTabMemory();
  const text = textOf(entry);
  const handedOver = isGone ? undefined : handedOverAt(item);
  const isConflict = item.standing === 'conflict';

  const discard = async (): Promise<void> => {
    await engine.commands.discard(entry, dependents);
    if (handedOver !== undefined) toast(t('parcel.mayStillArrive'));
    // The page of a discarded channel would stay open, and say that the channel may yet appear.
    if (entry.action.kind === 'createChannel' && location.pathname === chatPath(entry.action.channelId))
      navigate('/chat', { replace: true });
    // An edit that is open in the timeline would be left without its message.
    for (const gone of [entry, ...dependents]) if (isEntryOf(gone, 'sendMessage')) edits.close(gone.action.messageId);
  };

  return (
    <li className="grid grid-cols-1 gap-1.5 rounded-xl border p-3">
      <div className="flex items-baseline gap-2 text-sm">
        <h3 className="min-w-0 flex-1 font-semibold wrap-anywhere">{title}</h3>
        {queuePosition !== null && !isUpToFiles && (
          <span className="shrink-0 text-xs text-ink-soft tabular-nums">
            {queuePosition === 1 ? t('outbox.next') : t('outbox.position', { position: queuePosition })}
          </span>
        )}
      </div>
      {isEntryOf(entry, 'sendMessage', 'editMessage') &&
        (isEditing ? (
          <OutboxEditor entry={entry} onDone={() => onEditing(false)} />
        ) : (
          <p className="prose-text line-clamp-4">{text}</p>
        ))}
      {(isEntryOf(entry, 'sendMessage') || isDelivery(entry)) && (
        <FileLines messageId={entry.action.messageId} showsUploads={!isInTrouble(item)} />
      )}
      {handedOver !== undefined && <HandedOverLabel time={handedOver} />}
      {!isUpToFiles && (
        <p className={`text-[0.8125rem] ${isInTrouble(item) && !isGone ? 'text-danger' : 'text-ink-soft'}`}>
          {lostChannel ?? progress}
        </p>
      )}
      {dependents.length > 0 && (
        <DiscardWarning
          dependents={dependents}
          onDiscard={() => attempt(discard())}
          onCancel={() => setIsWarned(false)}
        />
      )}
      {!isEditing && dependents.length === 0 && (
        <div className="flex flex-wrap gap-1.5">
          {isConflict ? (
            <Button small onClick={() => openOverlay(() => <ConflictDialog startWith={entry.id} />)}>
              {t('action.review')}
            </Button>
          ) : (
            mayRetry(entry) &&
            !isUpToFiles && (
              <Button small onClick={() => attempt(engine.commands.retry(entry))}>
                {t('action.retry')}
              </Button>
            )
          )}
          {text !== null && !isConflict && (
            <Button small onClick={() => onEditing(true)}>
              {t('action.edit')}
            </Button>
          )}
          {text !== null && <CopyButton text={text} />}
          {(!isEntryOf(entry, 'withdraw', 'cancelFile') || entry.state === 'refused') && !isConflict && (
            <Button
              small
              className="ms-auto text-danger"
              onClick={onSingleClick(() => (findDependents().length > 0 ? setIsWarned(true) : attempt(discard())))}
            >
              {t('action.discard')}
            </Button>
          )}
        </div>
      )}
    </li>
  );
}
