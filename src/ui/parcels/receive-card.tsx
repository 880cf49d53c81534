import { ClipboardPaste, FolderOpen, ScanLine } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Button } from '../kit/button';
import { Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay, openOverlay } from '../overlays/overlay-host';
import { Scanner } from './camera/scanner';
import { Card } from './card';
import { Outcomes } from './outcomes';
import { findIn, takeAll, type Found, type Outcome } from './receiving';
import { useParcels } from './use-parcels';

interface SourceProps {
  onFound: (found: Found[]) => void;
}

function ScanDialog({ onFound }: SourceProps): ReactNode {
  return (
    <Dialog title={t('parcel.scan')} description={t('parcel.scanHint')}>
      <Scanner
        onScanned={(bytes) => {
          closeOverlay();
          onFound([bytes]);
        }}
      />
    </Dialog>
  );
}

function PasteDialog({ onFound }: SourceProps): ReactNode {
  async function submit(text: string): Promise<void> {
    const found = await findIn([new Blob([text])]);
    const [first] = found;
    // What was pasted stays, so that a missing end can be added.
    if (found.length === 1 && first instanceof Error) throw first;
    closeOverlay();
    onFound(found);
  }
  return (
    <Dialog title={t('parcel.paste')} description={t('parcel.pasteHint')}>
      <Form submitLabel={t('action.open')} onSubmit={(valueOf) => submit(valueOf('text'))}>
        <textarea
          name="text"
          dir="ltr"
          rows={6}
          spellCheck={false}
          data-autofocus="always"
          aria-label={t('parcel.paste')}
          className="w-full resize-none rounded-lg border border-line-strong bg-ground p-3 font-mono"
        />
      </Form>
    </Dialog>
  );
}

/** Anywhere in the window, since a miss would make the browser leave the app to show the file. */
function useDroppedFiles(onDrop: (files: File[]) => void): void {
  const drop = useEffectEvent(onDrop);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') drop([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

/** One way in for both a colleague's parcel and one's own answer, so that nobody has to know which they hold. */
export function ReceiveCard({ disabled }: { disabled: boolean }): ReactNode {
  const parcels = useParcels();
  const picker = useRef<HTMLInputElement>(null);
  const results = useRef<HTMLDivElement>(null);
  const [received, setReceived] = useState<Outcome[] | 'opening'>([]);
  // An answer that lay in the bag is opened without being asked for.
  const lastOpened = useObservable(parcels.lastOpened);
  const outcomes = received === 'opening' ? [] : [...new Set(lastOpened ? [...received, lastOpened] : received)];
  useEffect(() => {
    if (received.length > 0) results.current?.scrollIntoView({ block: 'nearest' });
  }, [received]);

  async function receive(found: Found[] | Promise<Found[]>): Promise<void> {
    setReceived('opening');
    parcels.lastOpened.set(null);
    setReceived(await takeAll(parcels, await found));
  }
  const onFound = (found: Found[]): void => attempt(receive(found));
  const onFiles = (files: File[]): void => attempt(receive(findIn(files)));
  useDroppedFiles(onFiles);

  return (
    <Card title={t('parcel.receive')} hint={t('parcel.receiveHint')}>
      <div className="flex flex-wrap gap-2">
        <Button
          look="primary"
          className="max-sm:w-full"
          data-testid="scan-parcel"
          disabled={disabled}
          onClick={() => openOverlay(() => <ScanDialog onFound={onFound} />)}
        >
          <ScanLine className="size-4 shrink-0" />
          {t('parcel.scan')}
        </Button>
        <Button className="max-sm:grow" disabled={disabled} onClick={() => picker.current?.click()}>
          <FolderOpen className="size-4 shrink-0" />
          {t('parcel.openFile')}
        </Button>
        <Button
          className="max-sm:grow"
          disabled={disabled}
          onClick={() => openOverlay(() => <PasteDialog onFound={onFound} />)}
        >
          <ClipboardPaste className="size-4 shrink-0" />
          {t('parcel.paste')}
        </Button>
      </div>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        data-testid="parcel-input"
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          target.value = '';
        }}
      />
      <div ref={results} className={`scroll-my-8 ${received.length + outcomes.length > 0 ? '' : 'sr-only'}`}>
        {received === 'opening' && <p className="text-sm text-ink-soft">{t('parcel.opening')}</p>}
        <Outcomes outcomes={outcomes} />
      </div>
    </Card>
  );
}
