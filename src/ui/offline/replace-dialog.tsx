import { FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isPhoto } from '@/browser/photos/is-photo';
import { isolateFileName } from '@/domain/text/direction';
import { CodedError } from '@/domain/validation/errors';
import { hasRight } from '@/domain/workspace/channel-rules';
import type { Engine } from '@/engine/engine';
import type { ComposerKey } from '@/engine/files/composer-key';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useEngine, useView } from '../engine-context';
import { attachPhoto } from '../files/attach-photo';
import { checkSize } from '../files/check-size';
import { emptyComposer } from '../files/empty-composer';
import { SendingCost } from '../files/sending-cost';
import { costOfUploading } from '../files/upload-cost';
import { Field, Form } from '../kit/form';
import { formatBytes, formatSeries } from '../kit/format';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

/** Whether the message is a pinned document, in a channel where the person may post. */
export function useMayReplace(message: MessageView | undefined): boolean {
  const channel = useChannel(message?.channelId);
  const person = useView(({ people, accountId }) => people.get(accountId));
  if (!message?.attachments.length || message.position === null || !channel?.joined || !person) return false;
  const isPinned = channel.pins.some(({ messageId }) => messageId === message.id);
  return isPinned && !channel.archived && hasRight(person, channel, 'posting');
}

/** A composer of its own, which leaves the channel's draft alone. */
function composerOf({ channelId }: MessageView): ComposerKey {
  return `${channelId}:revision:files`;
}

async function sendRevision(engine: Engine, replaced: MessageView, files: File[], text: string): Promise<void> {
  if (files.length === 0) throw new CodedError('BAD_USER_INPUT', 'revision.noFile');
  for (const file of files) checkSize(engine, file);

  const key = composerOf(replaced);
  // A tab that closed halfway may have left files in it.
  await emptyComposer(engine, key);
  try {
    for (const file of files)
      await (isPhoto(file) ? attachPhoto(engine, key, file) : engine.files.attach(key, file, null));
    await engine.commands.sendMessage(key, { text, replyTo: null, revisionOf: replaced.id });
  } catch (error) {
    await emptyComposer(engine, key);
    throw error;
  }
}

export function ReplaceDialog({ message }: { message: MessageView }): ReactNode {
  const engine = useEngine();
  const [files, setFiles] = useState<File[]>([]);
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  const namesOf = (named: { name: string }[]): string => formatSeries(named.map(({ name }) => isolateFileName(name)));
  // The field holds one line. Words that are left as they were offered keep their line breaks.
  const offered = message.text.replace(/\s*[\r\n]\s*/g, ' ').trim();
  const submit = async (valueOf: (field: string) => string): Promise<void> => {
    const note = valueOf('text').trim();
    await sendRevision(engine, message, files, note === offered ? message.text : note);
    closeOverlay();
    toast(t('revision.queued'));
  };
  return (
    <Dialog title={t('revision.title')} description={t('revision.hint', { names: namesOf(message.attachments) })}>
      <Form onSubmit={submit} submitLabel={t('revision.submit')}>
        <label className="relative flex min-h-16 min-w-0 cursor-pointer items-center gap-3 rounded-xl border border-dashed border-line-strong p-3 hover:bg-ink/4 has-focus-visible:outline-2">
          <FileUp className="size-10 shrink-0 rounded-lg bg-accent/12 p-2.5 text-accent-ink" />
          <span className="grid min-w-0 text-sm">
            <span className="font-medium wrap-anywhere">
              {files.length > 0 ? namesOf(files) : t('revision.choose')}
            </span>
            {files.length > 0 && <span className="text-ink-soft">{formatBytes(bytes)}</span>}
          </span>
          <input
            type="file"
            multiple
            data-testid="revision-input"
            className="sr-only"
            onChange={({ target }) => target.files?.length && setFiles([...target.files])}
          />
        </label>
        {files.length > 0 && (
          <SendingCost composerKey={composerOf(message)} bytes={costOfUploading(files.map(({ size }) => size))} />
        )}
        <Field name="text" label={t('revision.note')} defaultValue={offered} dir="auto" autoComplete="off" />
      </Form>
    </Dialog>
  );
}
