import type { ReactNode } from 'react';
import type { ComposerKey } from '@/engine/files/composer-key';
import type { Upload } from '@/engine/store/schema';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { deferred } from '../overlays/load-deferred';

interface ComposerTrayProps {
  composerKey: ComposerKey;
  uploads: Upload[];
  /** The files that have been chosen and are not among the uploads yet. */
  waitingCount: number;
}

export function ComposerTray({ composerKey, uploads, waitingCount }: ComposerTrayProps): ReactNode {
  const parts = useObservable(deferred);
  // Files in the tray go with the next message, so they are at least counted until it can be drawn.
  const preparingCount = waitingCount + (parts ? 0 : uploads.length);
  // A photo's other version takes its place among the ids, which is the order that the message will have.
  const inOrder = [...uploads].sort((first, second) => (first.id < second.id ? -1 : 1));
  return (
    <>
      {parts && uploads.length > 1 && (
        <p className="-mb-1 px-3 pt-1.5 text-xs text-ink-soft">{t('file.attachedCount', { count: uploads.length })}</p>
      )}
      {parts && uploads.length > 0 && (
        <ul aria-label={t('file.attached')} className="flex gap-2 overflow-x-auto p-2 pb-1">
          {inOrder.map((upload) => (
            <parts.TrayItem key={upload.id} upload={upload} />
          ))}
        </ul>
      )}
      {parts && uploads.length > 0 && <parts.PhotoChoice uploads={inOrder} />}
      {parts && <parts.ComposerCost composerKey={composerKey} />}
      {preparingCount > 0 && (
        <p className="px-3 pt-1.5 text-[0.8125rem] text-ink-soft">{t('file.preparing', { count: preparingCount })}</p>
      )}
    </>
  );
}
