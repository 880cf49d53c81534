import { useState, type ReactNode } from 'react';
import { isEntryOf, remainingWait } from '@/engine/outbox/entry';
import type { LinkState } from '@/engine/sync/link';
import { isInTrouble, type OutboxItem } from '@/engine/view/outbox-view';
import { ConflictDialog } from '../conflicts/conflict-dialog';
import { useEngine, useLink, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { formatDuration } from '../kit/format';
import { attempt } from '../kit/toast';
import { TextEditor } from '../messages/text-editor';
import { openOverlay } from '../overlays/overlay-host';
import { titleOf } from './titles';
import { reasonOf, textOf } from './wording';

function progressOf(item: OutboxItem, link: LinkState, now: number): string {
  const { entry, standing } = item;
  if (standing === 'sending') return entry.attempts > 1 ? `Sending, attempt ${entry.attempts}.` : 'Sending.';
  if (entry.state === 'refused' || standing === 'blocked' || standing === 'conflict') return reasonOf(item);
  if (link.status === 'paused') return 'Held while you work offline.';
  if (link.status === 'signed-out') return 'Waiting for you to sign in.';

  if (entry.state === 'parked')
    return 'The server was restored from a backup. This waits for the message it belongs to.';
  if (entry.awaitsFiles) return 'Waiting for its files.';

  const reason = reasonOf(item) || (link.status === 'offline' ? 'Waiting for a connection.' : 'Waiting.');
  const wait = Math.max(remainingWait(entry, now), (link.nextTryAt ?? 0) - now);
  return wait > 0 ? `${reason} Next try in ${formatDuration(wait)}.` : reason;
}

export function OutboxRow({ item, place, now }: { item: OutboxItem; place: number | null; now: number }): ReactNode {
  const engine = useEngine();
  const { entry } = item;
  const title = useView((view) => titleOf(view, entry.action));
  const progress = useLink((link) => progressOf(item, link, now));
  const [isEditing, setIsEditing] = useState(false);
  const text = textOf(entry);
  const isConflict = item.standing === 'conflict';

  const saveText = (edited: string): Promise<void> => {
    if (!isEntryOf(entry, 'sendMessage', 'editMessage')) return Promise.resolve();
    const { action } = entry;
    const base = { value: action.text, version: action.kind === 'editMessage' ? action.base.version : {} };
    return engine.commands.editMessage({ id: action.messageId, channelId: action.channelId }, edited, base);
  };

  return (
    <li className="grid grid-cols-1 gap-1.5 rounded-xl border p-3">
      <div className="flex items-baseline gap-2 text-sm">
        <h3 className="min-w-0 flex-1 font-semibold wrap-anywhere">{title}</h3>
        {place !== null && (
          <span className="shrink-0 text-xs text-ink-soft tabular-nums">{place === 1 ? 'Next' : `No. ${place}`}</span>
        )}
      </div>
      {text !== null &&
        (isEditing ? (
          <TextEditor original={text} onSave={saveText} onDone={() => setIsEditing(false)} />
        ) : (
          <p className="prose-text line-clamp-4">{text}</p>
        ))}
      {isEntryOf(entry, 'sendMessage') &&
        entry.action.attachments.map(({ id, name }) => (
          <bdi key={id} className="truncate text-left text-sm font-medium">
            {name}
          </bdi>
        ))}
      <p className={`text-[0.8125rem] ${isInTrouble(item) ? 'text-danger' : 'text-ink-soft'}`}>{progress}</p>
      {!isEditing && (
        <div className="flex flex-wrap gap-1.5">
          {isConflict ? (
            <Button small onClick={() => openOverlay(() => <ConflictDialog startWith={entry.id} />)}>
              Review
            </Button>
          ) : (
            <Button small onClick={() => attempt(engine.retry(entry))}>
              Retry
            </Button>
          )}
          {text !== null && !isConflict && (
            <Button small onClick={() => setIsEditing(true)}>
              Edit
            </Button>
          )}
          {text !== null && (
            <Button small onClick={() => copyText(text)}>
              Copy
            </Button>
          )}
          {(entry.action.kind !== 'withdraw' || entry.state === 'refused') && !isConflict && (
            <Button
              small
              className="ms-auto text-danger"
              onClick={onSingleClick(() => attempt(engine.commands.discard(entry)))}
            >
              Discard
            </Button>
          )}
        </div>
      )}
    </li>
  );
}
