import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Bytes } from '@/domain/parcels/bytes';
import { BLOCK_BYTES, FRAME_TIME, framesOf, MAX_SCREEN_BYTES, secondsOnScreen } from '@/domain/parcels/frames';
import { formatBytes } from '../../kit/format';
import { QrCode } from '../../kit/qr-code';
import { t } from '../../language/translate';
import { Switch } from '../../overlays/switch';
import { useAwakeScreen } from './use-awake-screen';

function Frames({ bytes, blockBytes }: { bytes: Bytes; blockBytes: number }): ReactNode {
  const frameAt = useMemo(() => framesOf(bytes, blockBytes), [bytes, blockBytes]);
  const [step, setStep] = useState(0);
  // Timed from the last drawing, so that a late frame does not cut the next one short.
  useEffect(() => {
    const timer = setTimeout(() => setStep(step + 1), FRAME_TIME);
    return () => clearTimeout(timer);
  }, [step]);
  useAwakeScreen();
  return <QrCode text={frameAt(step)} label={t('frames.label')} className="mx-auto w-full max-w-[60dvh] rounded-lg" />;
}

/** Shows bytes to another device's `Scanner`. */
export function FrameLoop({ bytes }: { bytes: Bytes }): ReactNode {
  const [isSimple, setIsSimple] = useState(false);
  if (bytes.length > MAX_SCREEN_BYTES) {
    return <p className="text-sm">{t('frames.tooLarge', { limit: formatBytes(MAX_SCREEN_BYTES) })}</p>;
  }
  const blockBytes = isSimple ? BLOCK_BYTES.simple : BLOCK_BYTES.usual;
  return (
    <div data-testid="frame-loop" className="grid gap-3 text-sm">
      <Frames bytes={bytes} blockBytes={blockBytes} />
      <p className="text-ink-soft">{t('frames.hint', { seconds: secondsOnScreen(bytes.length, blockBytes) })}</p>
      <label className="flex items-center gap-3">
        <span className="min-w-0 flex-1">
          <span className="block font-medium">{t('frames.simple')}</span>{' '}
          <span className="block text-ink-soft">{t('frames.simpleHint')}</span>
        </span>
        <Switch checked={isSimple} onCheckedChange={setIsSimple} />
      </label>
    </div>
  );
}
