import type { ReactNode } from 'react';
import { uploadsInComposer } from '@/engine/files/composer-key';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { CopyButton } from '../kit/clipboard';
import { formatSeries } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';

/** What was in a channel's composer before its rules took that away. */
export function StrandedDraft({ channelId }: { channelId: string }): ReactNode {
  const { commands } = useEngine();
  const text = useView(({ drafts }) => drafts.get(channelId)?.text.trim());
  const files = uploadsInComposer(useView(({ uploads }) => uploads).values(), channelId);
  if (!text && files.length === 0) return null;
  const discard = async (): Promise<void> => {
    for (const { id } of files) await commands.cancelUpload(id);
    await commands.saveDraft(channelId, { text: '', replyTo: null });
  };
  return (
    <div className="mt-2 flex items-center gap-2 border-t pt-2">
      <p className="min-w-0 flex-1 truncate text-start">
        {t('format.labelled', { label: t('chats.draft'), value: text || formatSeries(files.map(({ name }) => name)) })}
      </p>
      {text && <CopyButton text={text} />}
      <Button small onClick={() => attempt(discard())}>
        {t('action.discard')}
      </Button>
    </div>
  );
}
