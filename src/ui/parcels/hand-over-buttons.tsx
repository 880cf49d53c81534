import { Download, QrCode, Share2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Bytes } from '@/domain/parcels/bytes';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { openOverlay } from '../overlays/overlay-host';
import { FrameLoop } from './camera/frame-loop';
import { canShareFiles, saveAsFile, shareAsFile } from './parcel-file';

export type Way = 'screen' | 'share' | 'save';

export interface Handing {
  bytes: Bytes;
  /** Heads the code on the screen. */
  title: string;
  note?: string;
}

/** False if the person thought better of it. */
export async function handOver(way: Way, { bytes, title, note }: Handing): Promise<boolean> {
  if (way === 'share') return shareAsFile(bytes);
  if (way === 'save') saveAsFile(bytes);
  else
    openOverlay(() => (
      <Dialog title={title} description={t('parcel.showHint')}>
        <FrameLoop bytes={bytes} />
        {note && <p className="text-sm text-ink-soft">{note}</p>}
      </Dialog>
    ));
  return true;
}

interface HandOverButtonsProps {
  /** Ends the test ids. */
  subject: 'parcel' | 'carried';
  fitsScreen?: boolean;
  isNextStep?: boolean;
  disabled?: boolean;
  onChoose: (way: Way) => Promise<unknown>;
}

export function HandOverButtons({
  subject,
  fitsScreen = true,
  isNextStep = true,
  disabled,
  onChoose,
}: HandOverButtonsProps): ReactNode {
  const [isBusy, setIsBusy] = useState(false);
  const ways = [
    { way: 'screen', icon: QrCode, label: t('parcel.show'), testId: `show-${subject}`, isOffered: fitsScreen },
    { way: 'share', icon: Share2, label: t('parcel.share'), testId: `share-${subject}`, isOffered: canShareFiles() },
    { way: 'save', icon: Download, label: t('parcel.save'), testId: `save-${subject}`, isOffered: true },
  ] as const;
  // The buttons stay enabled meanwhile, since a disabled one loses the focus.
  const choose = (way: Way): void => {
    if (isBusy) return;
    setIsBusy(true);
    attempt(onChoose(way).finally(() => setIsBusy(false)));
  };
  return (
    <div aria-busy={isBusy} className="flex flex-wrap gap-2 aria-busy:opacity-60">
      {ways
        .filter(({ isOffered }) => isOffered)
        .map(({ way, icon: Icon, label, testId }, index) => (
          <Button
            key={way}
            look={index === 0 && isNextStep ? 'primary' : 'plain'}
            data-testid={testId}
            disabled={disabled}
            className={index === 0 && isNextStep ? 'max-sm:w-full' : 'max-sm:grow'}
            onClick={() => choose(way)}
          >
            <Icon className="size-4 shrink-0" />
            {label}
          </Button>
        ))}
    </div>
  );
}
