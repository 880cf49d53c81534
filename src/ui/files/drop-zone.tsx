import { Upload } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode, type RefObject } from 'react';
import { composerNear, paneOf } from '../kit/text-fields';

interface DropZoneProps {
  composer: RefObject<HTMLTextAreaElement | null>;
  label: string;
  onDrop: (files: File[]) => void;
}

/** How far the composer's pane is from each edge of the window, as a value for `inset`. */
function insetOf(composer: HTMLTextAreaElement): string {
  const { top, right, bottom, left } = paneOf(composer).getBoundingClientRect();
  return [top, innerWidth - right, innerHeight - bottom, left].map((gap) => `${Math.max(0, gap)}px`).join(' ');
}

/**
 * Files can be dropped anywhere in the window, since a miss would make the browser leave the app to open them. Of
 * several composers, the nearest takes them.
 */
export function DropZone({ composer, label, onDrop }: DropZoneProps): ReactNode {
  const [inset, setInset] = useState<string>();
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
    const ownFieldNear = (target: EventTarget | null): HTMLTextAreaElement | null =>
      composerNear(target) === composer.current ? composer.current : null;
    on('dragover', ({ target }) => {
      const field = ownFieldNear(target);
      setInset(field ? insetOf(field) : undefined);
    });
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setInset(undefined));
    on('drop', ({ target, dataTransfer }) => {
      setInset(undefined);
      if (ownFieldNear(target)) drop([...(dataTransfer?.files ?? [])]);
    });
    return () => listening.abort();
  }, [composer]);

  return (
    inset && (
      <div
        style={{ inset }}
        className="pointer-events-none fixed z-30 m-3 flex flex-col items-center justify-center gap-3 rounded-2xl border-2 border-dashed border-accent bg-ground/90 p-4 text-center text-lg font-semibold"
      >
        <Upload className="size-8 text-accent-ink" />
        {label}
      </div>
    )
  );
}
