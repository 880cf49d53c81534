import { Upload } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { t } from '../language/translate';

/** Takes files dropped anywhere in the window, since a miss would make the browser leave the app to open them. */
export function DropZone({ onDrop }: { onDrop: (files: File[]) => void }): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const drop = useEffectEvent(onDrop);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void =>
      document.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event);
        },
        { signal: listening.signal },
      );
    on('dragover', () => setIsOver(true));
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setIsOver(false));
    on('drop', ({ dataTransfer }) => {
      setIsOver(false);
      drop([...(dataTransfer?.files ?? [])]);
    });
    return () => listening.abort();
  }, []);

  return (
    isOver && (
      <div className="pointer-events-none fixed inset-3 z-30 flex flex-col items-center justify-center gap-3 rounded-2xl border-2 border-dashed border-accent bg-ground/90 text-lg font-semibold">
        <Upload className="size-8 text-accent-ink" />
        {t('file.drop')}
      </div>
    )
  );
}
