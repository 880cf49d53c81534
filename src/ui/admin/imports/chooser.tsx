import { Upload } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { ExportUpload } from '@/browser/admin/export-upload';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { explain } from '../../kit/explain';
import { formatBytes, formatProgress } from '../../kit/format';
import { useObservable } from '../../kit/hooks';
import { sentences, t } from '../../language/translate';
import { Item, Section } from '../../settings/layout';
import { Actions, Note, Problem, Progress, SOFT } from './parts';

/** Takes a file that is dropped anywhere, since a miss would make the browser leave the app. Returns whether one hovers. */
function useDroppedFile(onDrop: (file: File) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  const drop = useEffectEvent(onDrop);
  useEffect(() => {
    const listening = new AbortController();
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      const [file] = event.type === 'drop' ? event.dataTransfer.files : [];
      if (file) drop(file);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      document.addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver;
}

function TooLarge({ file, limit }: { file: File; limit: number }): ReactNode {
  const kind = /whatsapp|واتساب|\.txt$/i.test(file.name) ? 'whatsapp' : 'slack';
  // Any member of a group can change its name, and this is pasted into a shell.
  const command = `waypost import ${kind} '${file.name.replaceAll("'", String.raw`'\''`)}'`;
  return (
    <Problem>
      {t('import.tooLarge', { size: formatBytes(file.size), limit: formatBytes(limit) })}
      <code dir="ltr" className="mt-1 block text-ink select-all">
        {command}
      </code>
    </Problem>
  );
}

/** Where an export is chosen, and its upload is shown. */
export function Chooser({ upload, onChoose }: { upload: ExportUpload; onChoose: () => void }): ReactNode {
  const state = useObservable(upload.state);
  const limit = useView((view) => view.maxFileBytes);
  const input = useRef<HTMLInputElement>(null);
  const [tooLarge, setTooLarge] = useState<File>();
  function take(file: File): void {
    if (state.stage === 'sending') return;
    onChoose();
    setTooLarge(file.size > limit ? file : undefined);
    if (file.size <= limit) void upload.send(file);
  }
  const isOver = useDroppedFile(take);
  const cancel = <Actions actions={[{ label: t('upload.cancel'), run: () => upload.cancel() }]} />;

  if (state.stage === 'sending')
    return (
      <Section title={t('import.title')}>
        <Progress
          label={state.isWaiting ? t('upload.waitingForConnection') : t('upload.label', { name: state.name })}
          share={state.sent / (state.size || 1)}
          detail={formatProgress(state.sent, state.size)}
          hint={t('import.uploadHint')}
        />
        {cancel}
      </Section>
    );

  return (
    <Section title={t('import.title')} hint={t('import.hint')}>
      <Item title={t('import.slack')} note={t('import.slackHow')} />
      <Item title={t('import.whatsapp')} note={t('import.whatsappHow')} />
      <div className="p-4">
        <div
          className={`flex flex-col items-center gap-2 rounded-xl border-2 border-dashed p-5 text-center ${isOver ? 'border-accent bg-accent/10' : ''}`}
        >
          <Button look="primary" onClick={() => input.current?.click()}>
            <Upload className="size-4" />
            {t('file.choose')}
          </Button>
          <p className={SOFT}>
            <span className="pointer-coarse:hidden">{t('import.drop')} </span>
            {t('import.limit', { limit: formatBytes(limit) })}
          </p>
        </div>
        <input
          ref={input}
          hidden
          type="file"
          accept=".zip,.txt,application/zip,text/plain"
          data-testid="import-input"
          onChange={({ currentTarget }) => {
            const [file] = currentTarget.files ?? [];
            // Or choosing the same file again would go unnoticed.
            currentTarget.value = '';
            if (file) take(file);
          }}
        />
      </div>
      {tooLarge && <TooLarge file={tooLarge} limit={limit} />}
      {state.stage === 'failed' && !tooLarge && (
        <Problem>{sentences(t('import.notUploaded', { name: state.name }), explain(state.error))}</Problem>
      )}
      {state.stage === 'interrupted' && (
        <>
          <Note>{t('import.interrupted', { name: state.name })}</Note>
          {cancel}
        </>
      )}
    </Section>
  );
}
