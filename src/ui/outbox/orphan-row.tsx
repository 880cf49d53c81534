import type { ReactNode } from 'react';
import { isolateFileName } from '@/domain/text/direction';
import { channelOfComposer, uploadsInComposer } from '@/engine/files/composer-key';
import type { Upload } from '@/engine/store/schema';
import { useEngine, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { CopyButton } from '../kit/clipboard';
import { formatBytes } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { useTabMemory } from '../tab-memory';
import { orphanedComposers, orphanedEditIds } from './orphans';
import { channelLabel, explainLostChannel } from './wording';

interface Orphan {
  id: string;
  channelId: string;
  title: string;
  text: string | undefined;
  files: Upload[];
  discard: () => void;
}

/** Returns the drafts and edits whose composer or editor can no longer be opened. Only the outbox still shows them. */
export function useOrphans(): Orphan[] {
  const { commands } = useEngine();
  const view = useView((view) => view);
  const { edits } = useTabMemory();
  useObservable(edits.shownIds);

  const draftIn = (id: string): Orphan => {
    const files = uploadsInComposer(view.uploads.values(), id);
    const discard = (): void =>
      attempt(
        Promise.all([
          commands.saveDraft(id, { text: '', replyTo: null }),
          ...files.map((file) => commands.cancelUpload(file.id)),
        ]),
      );
    return {
      id,
      channelId: channelOfComposer(id),
      title: t('outbox.draft', { channel: channelLabel(view, channelOfComposer(id)) }),
      text: view.drafts.get(id)?.text,
      files,
      discard,
    };
  };
  const editOf = (id: string): Orphan => {
    const { channelId = '', text } = edits.get(id) ?? {};
    const title = t('outbox.unfinishedEdit', { channel: channelLabel(view, channelId) });
    return { id, channelId, title, text, files: [], discard: () => edits.close(id) };
  };
  return [...orphanedComposers(view).map(draftIn), ...orphanedEditIds(view, edits).map(editOf)];
}

export function OrphanRow({ channelId, title, text, files, discard }: Orphan): ReactNode {
  const reason = useView((view) => explainLostChannel(view, channelId));
  return (
    <li className="grid grid-cols-1 gap-1.5 rounded-xl border border-dashed border-line-strong p-3">
      <h3 className="text-sm font-semibold wrap-anywhere">{title}</h3>
      {text && <p className="prose-text line-clamp-4">{text}</p>}
      {files.map(({ id, name, size }) => (
        <p key={id} className="text-sm wrap-anywhere">
          <bdi>{isolateFileName(name)}</bdi> <span className="text-ink-soft">{formatBytes(size)}</span>
        </p>
      ))}
      <p className="text-[0.8125rem] text-ink-soft">{reason ?? t('outbox.cannotWrite')}</p>
      <div className="flex gap-1.5">
        {text && <CopyButton text={text} />}
        <Button small className="ms-auto text-danger" onClick={onSingleClick(discard)}>
          {t('action.discard')}
        </Button>
      </div>
    </li>
  );
}
